#include "tests/fuzz/targets.hpp"

#include <array>

#include "core/base/error.hpp"

namespace spritescope::fuzz {
namespace {

// A file's name may choose a loader or a mapper.
constexpr auto atari2600_names =
    std::to_array<std::string_view>({"a.bin", "a.a26", "a.F8", "a.F6S", "a.E0", "a.3F", "a.FE", "a (PAL).bin"});
constexpr auto msx2_names = std::to_array<std::string_view>(
    {"a.rom", "a.bin", "a.sc2", "a.sc5", "a.sc8", "a [KonamiSCC].rom", "a [ASCII16].rom"});
constexpr auto next_names = std::to_array<std::string_view>({"a.nex", "a.sna", "a.snx"});

constexpr auto all_targets = std::to_array<Target>({
    {"text", fuzz_text},
    {"symbols", fuzz_symbols},
    {"input-script", fuzz_input_script},
    {"png", fuzz_png},
    {"zip", fuzz_zip},
    {"atari2600", [](ByteView input) { fuzz_program("atari2600", atari2600_names, input); }},
    {"msx2", [](ByteView input) { fuzz_program("msx2", msx2_names, input); }},
    {"next", [](ByteView input) { fuzz_program("next", next_names, input); }},
    {"breakpoint", fuzz_breakpoint},
    {"recording", fuzz_recording},
    {"spec", fuzz_spec},
    {"scene", fuzz_scene},
});

}  // namespace

std::span<const Target> targets() {
    return all_targets;
}

bool accepts(const Target& target, ByteView input) {
    try {
        target.run(input);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace spritescope::fuzz
