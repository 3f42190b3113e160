// The bank-switching schemes, as data.
#pragma once

#include <string>

#include "core/base/bytes.hpp"

namespace spritescope::atari2600 {

inline constexpr std::size_t kilobyte = 1024;

enum class Switching : u8 {
    none,
    atari,         ///< an access to one of a run of hot spots picks a 4 KB bank
    parker,        ///< E0: three windows of 1 KB
    m_network,     ///< E7: a window of 2 KB for ROM or RAM, and 256 bytes of banked RAM
    tigervision,   ///< 3F: a write to $00-$3F picks the lower 2 KB
    boulder_dash,  ///< 3E: a write to $3F picks ROM, and to $3E RAM
    activision,    ///< FE: the address that JSR or RTS moves through $01FE picks the bank
};

struct Scheme {
    std::string_view name;  ///< as `--mapper` spells it
    Switching switching = Switching::none;
    std::size_t smallest = 0;  ///< image
    std::size_t largest = 0;
    std::size_t bank_size = 4 * kilobyte;
    std::size_t ram_size = 0;
    u16 first_hot_spot = 0;
    u8 first_bank = 0;  ///< at power-on

    bool fits(std::size_t size) const;
};

std::span<const Scheme> schemes();

/// In any letter case; also by Stella's three-letter file extensions, such as "F8S". Null if there is none.
const Scheme* find_scheme(std::string_view name);

/// The proper name of a scheme that is known and not emulated; otherwise empty.
std::string_view find_unemulated_scheme(std::string_view name);

}  // namespace spritescope::atari2600
