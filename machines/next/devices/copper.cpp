#include "machines/next/devices/copper.hpp"

#include <algorithm>

namespace spritescope::next {
namespace {

/// From the beam being somewhere, or a write taking effect, to the copper acting on it.
constexpr int copper_latency = 3;

}  // namespace

void Copper::write_byte(u32 address, u8 value, Clock clock) {
    if (address % 2 == 0) first_half_ = value;
    memory_[address] = value;
    if (mode_ != Mode::stopped && address / 2 == pc_) next_ = std::min(next_, clock + copper_latency);
}

void Copper::write_half(u32 address, u8 value, Clock clock) {
    if (address % 2 == 0) {
        first_half_ = value;
    } else {
        memory_[address - 1] = static_cast<u8>(first_half_);
        write_byte(address, value, clock);
    }
}

void Copper::set_mode(int mode, const Tag& by) {
    if (static_cast<Mode>(mode) == mode_) return;
    mode_ = static_cast<Mode>(mode);
    if (mode_ == Mode::from_top || mode_ == Mode::each_frame) pc_ = 0;
    next_ = mode_ == Mode::stopped ? end_of_frame : by.moment().clock + copper_latency + 1;
    starter_ = by.pc;
}

std::optional<Copper::Move> Copper::step(const RasterCounter& raster) {
    const auto beam = [&] { return raster.at(next_ - copper_latency); };
    if (mode_ == Mode::each_frame && beam().line == 0 && beam().along < clocks_per_pixel) {
        pc_ = 0;
        next_ += clocks_per_pixel - beam().along;
        return std::nullopt;
    }

    const Move move{memory_[2 * pc_], memory_[2 * pc_ + 1]};
    if (bit(move.number, 7)) {
        wait(move.number << 8 | move.value, beam(), raster.timing().clocks_per_line);
        return std::nullopt;
    }
    const bool is_nop = move.number == 0;
    advance(is_nop ? 1 : 2);
    return is_nop ? std::nullopt : std::optional(move);
}

void Copper::wait(unsigned instruction, RasterCounter::Position beam, int clocks_per_line) {
    // The sum has nine bits, so column 63 comes round to the left border.
    constexpr unsigned paper_edge = 12;
    const auto target = static_cast<int>((8 * bits(instruction, 14, 9) + paper_edge) % 512 * clocks_per_pixel);
    const bool on_line = beam.line == static_cast<int>(bits(instruction, 8, 0));
    if (on_line && beam.along >= target) return advance(1);
    next_ += (on_line ? std::min(target, clocks_per_line) : clocks_per_line) - beam.along;
}

void Copper::advance(int clocks) {
    pc_ = (pc_ + 1) % (memory_size / 2);
    next_ += clocks;
}

void Copper::end_frame(Clock length) {
    next_ = in_next_frame(next_, length);
}

}  // namespace spritescope::next
