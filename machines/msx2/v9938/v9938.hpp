// The Yamaha V9938. It runs behind the CPU and catches up at each access.
// Not emulated: expansion RAM, 16K RAM chips (VR = 0), the digitiser, light pen and mouse, and interlaced output.
#pragma once

#include "core/machine/machine.hpp"
#include "core/machine/program.hpp"
#include "machines/msx2/notices.hpp"
#include "machines/msx2/v9938/commands.hpp"
#include "machines/msx2/v9938/inks.hpp"
#include "machines/msx2/v9938/sprite_line.hpp"

namespace spritescope::msx2 {

inline constexpr int status_count = 10;
inline constexpr int palette_bytes = 32;
inline constexpr int collision_x_offset = 12;
inline constexpr int collision_y_offset = 7;  ///< from the screen line; 8 from the one on which sprites are examined

/// Ports $98 to $9B.
enum class VdpPort : u8 { vram, control, palette, indirect };

class V9938 {
public:
    /// `forced` overrules R#9's choice of 50 or 60 Hz.
    explicit V9938(std::optional<Tv> forced);

    // The CPU's side, in ports.cpp. A tag gives the time and the instruction.
    u8 read_port(VdpPort port, Tag tag);
    void write_port(VdpPort port, u8 value, Tag tag);
    /// From when INT is low, if the CPU leaves the chip alone: 0 if it is already, `never` if not in this frame.
    Clock interrupt_time() const;
    bool line_interrupt_pending() const { return state_.line_flag; }

    // Time, in beam.cpp.
    void advance(Clock to);
    /// Finishes the frame, and makes time start again from 0.
    void end_frame();
    /// Makes the mode and switches follow the registers, as they do by themselves when a line starts.
    void latch_setup();
    Clock frame_length() const { return standard().lines * ticks_per_line; }
    FrameNumber frame_number() const { return state_.frame; }
    const Frame& frame() const { return frame_; }
    Frame& frame() { return frame_; }

    // A debugger's side, in inspection.cpp.
    u8 peek(Location location) const;
    void poke(Location location, u8 value, Tag tag);
    Tag tag_of(Location location) const;
    void append_state(std::vector<StateBlock>& blocks);
    void state_replaced();

    void set_observer(Observer* observer) { observer_ = observer; }
    const Setup& setup() const { return state_.setup; }
    const Vram& vram() const { return vram_; }
    const PaletteEntries& palette() const { return state_.palette; }
    const CommandEngine& commands() const { return state_.commands; }
    const Notices& notices() const { return state_.notices; }
    SpriteTable sprite_table() const { return {state_.setup, vram_}; }
    u32 vram_address() const { return u32{state_.setup.r[reg::vram_bank]} << 14 | state_.pointer; }
    bool in_display_area() const { return state_.in_display_area; }
    /// `Setup::indent` on this frame's first line, which fixes where the raw frame lies.
    int raw_indent() const { return raw_indent_; }

private:
    /// The CPU's last use of port $98, which the chip serves at `slot`.
    struct VramAccess {
        Clock slot = 0;
        u16 pointer = 0;
        u8 bank = 0;
        u8 buffer = 0;  ///< what a read would get until then
    };

    struct State {
        FrameNumber frame = 1;
        Clock now = 0;
        Clock next_line_event = 0;  ///< the start of a line, or its `left_border_tick`
        Clock next_latch = never;
        Clock contested_slot = never;  ///< one that the CPU takes from the command engine
        int first_display_line = 0;
        VramAccess access;
        CommandEngine commands;
        std::array<Tag, reg::count> register_tags{};
        std::array<Tag, palette_bytes> palette_tags{};
        Tag palette_latch_tag;
        Notices notices;
        PaletteEntries palette = power_on_palette;
        u16 pointer = 0;  ///< the low 14 bits of the VRAM address
        u16 collision_x = 0;
        u16 collision_y = 0;
        Setup setup;
        u8 buffer = 0;  ///< shared by VRAM reads and writes
        u8 latch = 0;   ///< the first byte of a pair, shared by ports $99 and $9A
        u8 sprite_number = 0;
        bool control_pair_open = false;
        bool palette_pair_open = false;
        bool frame_flag = false;      ///< F
        bool overflow_flag = false;   ///< 5S
        bool collision_flag = false;  ///< C
        bool line_flag = false;       ///< FH, latched only while IE1 is set
        bool pal = false;
        bool in_display_area = false;
    };
    static_assert(std::has_unique_object_representations_v<State>);

    u8 access_vram(std::optional<u8> written, Tag tag);
    void write_control(u8 value, Tag tag);
    void write_palette(u8 value, Tag tag);
    void set_palette_entry(int entry, u8 red_blue, u8 green);
    void write_register(int number, u8 value, Tag tag);
    void control_changed(int number, u8 flipped);
    void restart_blinking();
    u8 status(int number) const;
    u8 read_status(Tag tag);

    Standard standard() const { return state_.pal ? pal_standard : ntsc_standard; }
    Clock display_start() const { return state_.first_display_line * ticks_per_line + left_border_tick; }
    Clock display_end() const { return display_start() + state_.setup.display_lines() * ticks_per_line; }
    Clock line_match_time() const;
    Traffic traffic() const { return traffic_of(state_.setup, state_.in_display_area); }
    const AccessSlots& slots() const { return access_slots(traffic()); }
    CommandContext command_context() { return {vram_, state_.setup.mode, traffic(), state_.frame, observer_}; }

    template <bool Observed>
    void run_events(Clock to);
    template <bool Observed>
    void examine_sprites(int line);
    template <bool Observed>
    void start_line(int line);
    bool depends_on_commands(Clock line_event) const;
    void run_commands(Clock to);
    void request_latch();
    void place_display();
    void end_display();
    void start_frame();

    // In picture.cpp.
    template <bool Observed>
    void draw_line(int line, int first_column);
    void redraw_from_beam();
    void describe_frame();

    State state_;
    std::optional<Tv> forced_;
    Observer* observer_ = nullptr;

    // These follow from the state, or last no longer than a frame.
    SpriteLine sprites_;
    SpriteSearch search_;
    Inks inks_;
    bool inks_stale_ = true;
    bool collided_ = false;
    bool overflowed_ = false;
    int raw_indent_ = 0;
    int raw_lines_ = 0;
    Frame frame_;

    Vram vram_;
};

}  // namespace spritescope::msx2
