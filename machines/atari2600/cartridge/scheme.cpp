#include "machines/atari2600/cartridge/scheme.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "core/formats/text.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr std::size_t superchip = 128;

constexpr Scheme atari_scheme(std::string_view name, std::size_t size, u16 hot_spot, u8 bank, std::size_t ram = 0) {
    return {name, Switching::atari, size * kilobyte, size * kilobyte, 4 * kilobyte, ram, hot_spot, bank};
}

constexpr std::array all_schemes{
    Scheme{"2K", Switching::none, 128, 2 * kilobyte},
    Scheme{"4K", Switching::none, 4 * kilobyte, 4 * kilobyte},
    Scheme{"4KSC", Switching::none, 4 * kilobyte, 4 * kilobyte, 4 * kilobyte, superchip},
    atari_scheme("F8", 8, 0x1FF8, 1),
    atari_scheme("F8SC", 8, 0x1FF8, 1, superchip),
    atari_scheme("FA", 12, 0x1FF8, 2, 256),
    atari_scheme("F6", 16, 0x1FF6, 0),
    atari_scheme("F6SC", 16, 0x1FF6, 0, superchip),
    atari_scheme("F4", 32, 0x1FF4, 0),
    atari_scheme("F4SC", 32, 0x1FF4, 0, superchip),
    atari_scheme("EF", 64, 0x1FE0, 1),
    atari_scheme("EFSC", 64, 0x1FE0, 1, superchip),
    Scheme{"E0", Switching::parker, 8 * kilobyte, 8 * kilobyte, kilobyte, 0, 0x1FE0},
    Scheme{"E7", Switching::m_network, 8 * kilobyte, 16 * kilobyte, 2 * kilobyte, 2 * kilobyte, 0x1FE0},
    Scheme{"3F", Switching::tigervision, 4 * kilobyte, 512 * kilobyte, 2 * kilobyte},
    Scheme{"3E", Switching::boulder_dash, 4 * kilobyte, 512 * kilobyte, 2 * kilobyte, 32 * kilobyte},
    Scheme{"FE", Switching::activision, 8 * kilobyte, 8 * kilobyte},
};

bool is_spelling_of(std::string_view word, std::string_view name) {
    const std::string wanted = lower_case(word);
    return wanted == lower_case(name) || wanted == lower_case(name.substr(0, 3));
}

}  // namespace

bool Scheme::fits(std::size_t size) const {
    if (size < smallest || size > largest) return false;
    if (switching == Switching::none) return std::has_single_bit(size);
    return size % (switching == Switching::m_network ? 4 * kilobyte : bank_size) == 0;
}

std::span<const Scheme> schemes() {
    return all_schemes;
}

const Scheme* find_scheme(std::string_view name) {
    const auto* found =
        std::ranges::find_if(all_schemes, [&](const Scheme& s) { return is_spelling_of(name, s.name); });
    return found == all_schemes.end() ? nullptr : found;
}

std::string_view find_unemulated_scheme(std::string_view name) {
    static constexpr std::array<std::string_view, 22> known{"DPC", "DPC+", "CDF", "CDFJ", "BUS",  "CTY", "AR",  "CV",
                                                            "UA",  "0840", "SB",  "X07",  "4A50", "F0",  "FA2", "FC",
                                                            "WD",  "MDM",  "MVC", "3E+",  "DF",   "BF"};
    if (lower_case(name) == "dpp") return "DPC+";
    const auto* found = std::ranges::find_if(known, [&](std::string_view each) { return is_spelling_of(name, each); });
    return found == known.end() ? "" : *found;
}

}  // namespace spritescope::atari2600
