// The 48K ROM. It stands in for all four of the machine's ROMs.
#pragma once

#include <string>

#include "core/base/bytes.hpp"

namespace spritescope::next {

struct Rom {
    Bytes bytes;
    bool is_stub = false;

    /// The user's file if `path` is not empty (or an InputError), else OpenSE BASIC if it is installed, else the stub.
    static Rom find(const std::string& path);
    /// Returns from IM 1's interrupts, and from any other call, at once.
    static Rom stub();
    /// Whether the stub does at this address what a program expects of the ROM.
    static constexpr bool stub_serves(u16 address) { return address == im1_handler || address == im1_handler + 1; }

    static constexpr u16 im1_handler = 0x38;
};

}  // namespace spritescope::next
