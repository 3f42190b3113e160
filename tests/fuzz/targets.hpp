// One fuzz target for each parser of ours. docs/fuzzing.md says how to run them.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "core/base/bytes.hpp"

namespace spritescope::fuzz {

/// Throws InputError for an input that the parser refuses. Any other exception is a fault.
struct Target {
    std::string_view name;
    void (*run)(ByteView input);
};

std::span<const Target> targets();

/// Whether the parser took the input.
bool accepts(const Target& target, ByteView input);

inline void expect(bool holds, const char* invariant) {
    if (!holds) throw std::logic_error(std::string("does not hold: ") + invariant);
}

/// Where inputs are said to lie, so that the files they name are not found.
inline const std::string nowhere = "/nonexistent/input";

void fuzz_text(ByteView input);
void fuzz_symbols(ByteView input);
void fuzz_input_script(ByteView input);
void fuzz_png(ByteView input);

void fuzz_zip(ByteView input);
void fuzz_program(std::string_view machine, std::span<const std::string_view> file_names, ByteView input);

void fuzz_breakpoint(ByteView input);
void fuzz_recording(ByteView input);
void fuzz_spec(ByteView input);
void fuzz_scene(ByteView input);

}  // namespace spritescope::fuzz
