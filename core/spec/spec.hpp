// A user's sprite test: a program, its inputs, and what is expected of its frames. docs/testing.md gives the format.
#pragma once

#include <functional>

#include "core/debug/session.hpp"
#include "core/formats/png.hpp"

namespace spritescope {

class TomlTable;

namespace spec {

/// Why a frame failed a check.
struct Miss {
    std::string text;  ///< what was expected and what was found, then the explanation, a line each
    Clock clock = end_of_frame;
    std::optional<Image> difference{};
};

/// Looks at the frame that the session has just finished.
using Check = std::function<std::optional<Miss>(Session&)>;

struct Expectation {
    int line = 0;
    FrameNumber first = 1;
    FrameNumber last = 1;
    bool needs_analysis = true;
    Check check;
    std::string picture;  ///< the file that it compares with, if any
};

struct Spec {
    std::string path;
    std::string name;
    Session session;  ///< at power-on, with the inputs set
    std::vector<Expectation> expectations;
    std::vector<std::string> files;  ///< all that it reads, pictures aside
};

/// Opens a program with its options and symbol files.
using Opener = std::function<Session(const std::string&, const LoadOptions&, const std::vector<std::string>&)>;

/// Throws InputError. With `update`, picture checks write their files instead of comparing with them.
Spec parse_spec(std::string_view text, const std::string& path, const Opener& open, bool update = false);

/// The check of one `[[expect]]`; its frames are left to the caller.
Expectation read_check(const TomlTable& table, const Spec& spec, bool update);

}  // namespace spec
}  // namespace spritescope
