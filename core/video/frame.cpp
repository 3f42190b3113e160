#include "core/video/frame.hpp"

#include <array>

namespace spritescope {

std::span<const Rgb> rgb333_colours() {
    static constexpr auto colours = [] {
        const auto level = [](unsigned three_bits) { return static_cast<u8>((three_bits * 255 + 3) / 7); };
        std::array<Rgb, 512> table{};
        for (unsigned code = 0; code < table.size(); ++code) {
            table[code] = {level(bits(code, 8, 6)), level(bits(code, 5, 3)), level(bits(code, 2, 0))};
        }
        return table;
    }();
    return colours;
}

}  // namespace spritescope
