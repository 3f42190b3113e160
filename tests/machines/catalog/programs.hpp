// The smallest programs that the machines recognise, and a way to open them from files.
#pragma once

#include <algorithm>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "machines/catalog.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::test {

/// `size` bytes that begin with `start`.
inline Bytes padded(std::string_view start, std::size_t size) {
    Bytes bytes(std::max(size, start.size()));
    std::ranges::copy(start, bytes.begin());
    return bytes;
}

inline Bytes text_file(std::string_view text) {
    return padded(text, 0);
}

inline Bytes msx_cartridge() {
    Bytes rom = padded("AB\x10\x40", 0x4000);
    rom[0x10] = 0x18;  // jr $
    rom[0x11] = 0xFE;
    return rom;
}

/// sei; cld; sta VSYNC; sta WSYNC; sta WSYNC; jmp $F002
inline Bytes atari_cartridge() {
    Bytes rom = padded({"\x78\xD8\x85\x00\x85\x02\x85\x02\x4C\x02\xF0", 11}, 0x1000);
    rom[0xFFD] = 0xF0;
    return rom;
}

/// The id of the machine that a file opens on, or the cause for which it is refused.
inline std::string verdict_on(const std::string& name, const Bytes& bytes, const LoadOptions& options = {}) {
    const ScratchFolder folder;
    write_file(folder / name, bytes);
    try {
        return std::string(choose_machine(read_program(folder / name, options), options).id);
    } catch (const InputError& error) {
        const std::string message = error.what();
        const std::string file = folder / name + ": ";
        return message.starts_with(file) ? message.substr(file.size()) : "the file is not named";
    }
}

}  // namespace spritescope::test
