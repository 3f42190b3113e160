// The kinds of file that run on the MSX2. Each loader throws InputError for one that cannot be used.
#pragma once

#include "core/machine/machine_type.hpp"
#include "machines/msx2/cartridge.hpp"

namespace spritescope::msx2 {

class Board;

/// A file as something to put in slot 1.
struct Loaded {
    Cartridge cartridge;
    std::string description;
    std::vector<std::string> warnings{};
    u32 bank_size = 0;
    FrameNumber start_up_frames = 0;  ///< after the firmware's
};

/// In lower case, without the dot.
std::string extension_of(const Program& program);

Match match_cartridge(const Program& program);
Loaded load_cartridge(const Program& program, const LoadOptions& options);
/// A cartridge that does nothing, for ever, at `idle_loop`.
Cartridge idle_cartridge();
inline constexpr u16 idle_loop = 0x4010;

/// What BASIC's BSAVE writes: a program, or a part of VRAM.
struct BsaveFile {
    u16 first = 0;
    u16 entry = 0;
    ByteView bytes;

    u32 end() const { return first + static_cast<u32>(bytes.size()); }
};
Match match_bsave(const Program& program);
BsaveFile parse_bsave(const Program& program);

Loaded load_bload(const Program& program, const BsaveFile& file);

bool is_screen_dump(const Program& program, const BsaveFile& file);
/// The SCREEN number that the file's name gives.
std::optional<int> named_screen(const Program& program);
Loaded describe_screen_dump(const Program& program, const BsaveFile& file);
/// Sets up the V9938 and sends the CPU to `idle_loop`, in place of the firmware's start-up.
void show_screen_dump(const Program& program, const BsaveFile& file, Board& board);

}  // namespace spritescope::msx2
