// The esxDOS calls for reading files, which programs make with RST 8 and a byte. They take no time.
#pragma once

#include <array>
#include <functional>

#include "core/cpu/z80/registers.hpp"
#include "machines/next/warnings.hpp"

namespace spritescope::next {

class Folder;

/// Part of the machine's state, by handle.
struct OpenFile {
    std::array<char, 256> path{};  ///< as `Folder::find` takes it; empty while the handle is free
    u32 position = 0;
};
using OpenFiles = std::array<OpenFile, 16>;

struct EsxdosCaller {
    z80::Registers& cpu;
    std::function<u8(u16 address)> read;
    std::function<void(u16 address, u8 value)> write;
    OpenFiles& files;
    Folder& folder;
    Warnings& warnings;
};

/// Just after RST 8: serves the call and returns from it. BASIC's error reports, which come the same way, are left for
/// the ROM.
void serve_esxdos(const EsxdosCaller& caller);

/// Gives the program a handle on its own file, as the NEX loader can.
u8 open_own_file(OpenFiles& files, u32 position);

}  // namespace spritescope::next
