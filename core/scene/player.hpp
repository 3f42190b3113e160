// A player: the fixed part of a scene's program, assembled when spritescope is built.
#pragma once

#include "core/formats/symbols.hpp"

namespace spritescope::scene {

class Player {
public:
    /// The assembler's output and its symbol file, in static storage. `origin` is the address of the first byte.
    Player(ByteView code, ByteView symbol_file, u16 origin);

    ByteView code() const { return code_; }
    u16 address(std::string_view label) const;

    /// Overwrites a copy of `code()` from a label on.
    void patch(Bytes& copy, std::string_view label, ByteView bytes) const;

    /// The finished program, whose labels a debugger shows.
    Program program(const std::string& file_name, Bytes bytes) const;

private:
    ByteView code_;
    ByteView symbol_file_;
    Symbols symbols_;
    u16 origin_;
};

inline void append_word(Bytes& bytes, int value) {
    bytes.push_back(static_cast<u8>(value));
    bytes.push_back(static_cast<u8>(value >> 8));
}

}  // namespace spritescope::scene
