// A program's bytes, and what the user says about them.
#pragma once

#include <optional>
#include <string>

#include "core/base/bytes.hpp"

namespace spritescope {

struct Program {
    std::string path;    ///< as the user gave it, for messages
    std::string name;    ///< the file's own name (inside a zip, the member's), which may carry hints
    std::string folder;  ///< where its assets and symbols lie; empty if it has none
    Bytes bytes;
    ByteView built_in_symbols{};  ///< a built-in example's symbol file; static storage
};

enum class Tv { ntsc, pal };

inline std::optional<Tv> parse_tv(std::string_view name) {
    if (name == "ntsc") return Tv::ntsc;
    if (name == "pal") return Tv::pal;
    return std::nullopt;
}

/// Empty values mean "detect it".
struct LoadOptions {
    std::string machine;
    std::string mapper;
    std::optional<Tv> tv;
    std::string bios;    ///< path of the user's own firmware
    std::string member;  ///< the program to take from a zip that holds several
    friend bool operator==(const LoadOptions&, const LoadOptions&) = default;
};

}  // namespace spritescope
