// Answers to "why?", for the position's frame of a session.
#pragma once

#include "core/debug/session.hpp"

namespace spritescope {

/// A place in the user's program.
struct CodePlace {
    CpuAddress pc;
    std::string symbol;  ///< "label" or "label+3"; may be empty
    std::optional<SourceLine> source;
    std::string text;  ///< "1:$4012 (draw+3, game.asm:12)"
};

CodePlace place_of(const Session& session, CpuAddress pc);

/// "$4012", or "1:$4012" with a bank.
std::string address_text(CpuAddress address);

/// The instruction at `address`, with symbols in its operands.
Disassembly disassemble(const Session& session, u16 address);

/// "cpu", "power-on", "loader", "user", or one of the chip's.
std::string agent_name(const ChipInfo& chip, Agent agent);

struct ExplainedWrite {
    Write write;
    std::string agent;
    std::optional<CodePlace> place;   ///< absent where no instruction was involved
    std::optional<CodePlace> caller;  ///< where the firmware wrote it: the program's call
    std::optional<Moment> moment;     ///< for `Session::seek`
    int line = 0;
    int count = 1;  ///< a run of neighbouring bytes from one instruction is given once, by its first
    std::string sentence;
};

struct PixelExplanation {
    struct Layer {
        ObjectId object = no_object;
        Colour colour = 0;
        std::vector<ExplainedWrite> writes;
        std::vector<std::string> notes;
    };

    Point pixel;
    std::string sentence;
    std::vector<Layer> layers;        ///< the winner, then what it covers
    std::vector<std::string> absent;  ///< why sprites that have a dot here take no part
};

/// Throws InputError for a pixel outside the picture.
PixelExplanation explain_pixel(Session& session, Point pixel);

/// One line for a tooltip; needs no replay.
std::string describe_pixel(const Analysis& analysis, Point pixel);

struct SpriteExplanation {
    struct Entry {
        int index = 0;  ///< into the `sprites` of `Session::analysis()`
        Appearance appearance;
        SpriteResult result;
        std::string sentence;  ///< where it is, and its state
        std::vector<ExplainedWrite> writes;
    };

    ObjectId sprite = no_object;
    std::vector<Entry> entries;
};

SpriteExplanation explain_sprite(Session& session, ObjectId sprite);

struct LineExplanation {
    struct Item {
        Clock clock = 0;
        Point beam;
        std::string_view kind;  ///< "write", "read", "strobe", "interrupt", "busy" or "sprite"
        std::string sentence;
        std::optional<CodePlace> place;
    };

    int y = 0;
    std::string sentence;     ///< the load against the limit
    std::vector<Item> items;  ///< in beam order; decisions made a line ahead come first
    std::optional<LineResult> load;
};

/// Throws InputError for a line that the frame lacks.
LineExplanation explain_line(Session& session, int y);

/// "R#5 = $EF", "read S#0 = $A0", "RESP0", "HMMM for 12 lines".
std::string describe_event(const Session& session, const Event& event, const Raster& raster);

/// The program's first look at the flag after a collision.
struct FlagRead {
    Moment moment;
    int line = 0;
    CodePlace place;
    std::string sentence;
};

/// One for each of `analysis().collisions`; empty if it is not latched, or not read in this frame or the next.
std::vector<std::optional<FlagRead>> flag_reads(Session& session);

}  // namespace spritescope
