#include "machines/next/devices/dma.hpp"

#include <bit>

namespace spritescope::next {
namespace {

namespace dma_command {
constexpr u8 disable = 0x83;
constexpr u8 enable = 0x87;
constexpr u8 clear_status = 0x8B;
constexpr u8 start_reading = 0xA7;
constexpr u8 read_mask_follows = 0xBB;
constexpr u8 read_status = 0xBF;
constexpr u8 reset = 0xC3;
constexpr u8 reset_a_timing = 0xC7;
constexpr u8 reset_b_timing = 0xCB;
constexpr u8 load = 0xCF;
constexpr u8 resume = 0xD3;
}  // namespace dma_command

constexpr int readable_count = 7;

/// From bits 5-4 of WR1 or WR2.
constexpr int address_step(u8 side) {
    return std::array{-1, 1, 0, 0}[bits(side, 5, 4)];
}

}  // namespace

void Dma::write(u8 value, bool zilog, const Tag& by) {
    zilog_ = zilog;
    expected_ != 0 ? write_parameter(value) : write_register(value, by);
}

void Dma::write_register(u8 value, const Tag& by) {
    const unsigned low_bits = bits(value, 1, 0);
    if (!bit(value, 7) && low_bits != 0) {  // WR0
        a_to_b_ = bit(value, 2);
        expected_ = bits(value, 6, 3) << a_low;
    } else if (!bit(value, 7)) {  // WR1, WR2
        sides_[bit(value, 2) ? 0 : 1] = value;
        expect(bit(value, 2) ? a_timing : b_timing, bit(value, 6));
    } else if (low_bits == 0) {  // WR3
        if (bit(value, 6)) enable(by);
        expected_ = bits(value, 4, 3) << unused_1;
    } else if (low_bits == 1) {  // WR4
        mode_ = bits(value, 6, 5);
        expected_ = bits(value, 3, 2) << b_low;
    } else if (low_bits == 3) {  // WR6
        command(value, by);
    } else if (!bit(value, 6) && !bit(value, 2)) {  // WR5
        auto_restart_ = bit(value, 5);
    }
}

void Dma::write_parameter(u8 value) {
    const int parameter = std::countr_zero(expected_);
    expected_ &= expected_ - 1;
    parameters_[parameter] = value;
    if (parameter == a_timing) expect(unused_1, bit(value, 5));
    if (parameter == b_timing) expect(prescaler, bit(value, 5));
    if (parameter == read_mask) seek_readable(0);
}

void Dma::command(u8 value, const Tag& by) {
    switch (value) {
    case dma_command::reset:
        running_ = ended_ = auto_restart_ = false;
        parameters_[a_timing] = parameters_[b_timing] = default_timing;
        parameters_[prescaler] = 0;
        break;
    case dma_command::reset_a_timing: parameters_[a_timing] = default_timing; break;
    case dma_command::reset_b_timing: parameters_[b_timing] = default_timing; break;
    case dma_command::load:
        load();
        ended_ = false;
        break;
    case dma_command::resume:
        restart_count();
        ended_ = false;
        break;
    case dma_command::clear_status: ended_ = moved_a_byte_ = false; break;
    case dma_command::read_status: next_read_ = 0; break;
    case dma_command::start_reading: seek_readable(0); break;
    case dma_command::read_mask_follows: expect(read_mask, true); break;
    case dma_command::enable: enable(by); break;
    case dma_command::disable: running_ = false; break;
    default: break;
    }
}

void Dma::enable(const Tag& by) {
    moved_a_byte_ = moved_a_byte_ && running_;
    running_ = true;
    block_done_ = false;
    starter_ = by.pc;
}

void Dma::load() {
    source_ = word(a_to_b_ ? a_low : b_low);
    target_ = word(a_to_b_ ? b_low : a_low);
    restart_count();
}

void Dma::restart_count() {
    count_ = zilog_ ? 0xFFFF : 0;
    block_done_ = false;
}

void Dma::seek_readable(int from) {
    next_read_ = 0;
    for (int i = readable_count - 1; i >= 0; --i) {
        const int candidate = (from + i) % readable_count;
        if (bit(parameters_[read_mask], candidate)) next_read_ = candidate;
    }
}

u8 Dma::read() {
    const int status = 0x1A | (ended_ ? 0 : 0x20) | (running_ && moved_a_byte_ ? 0x01 : 0);
    const int a = a_to_b_ ? source_ : target_;
    const int b = a_to_b_ ? target_ : source_;
    const std::array<int, readable_count> readable{status, count_, count_ >> 8, a, a >> 8, b, b >> 8};
    const auto value = static_cast<u8>(readable[next_read_]);
    seek_readable(next_read_ + 1);
    return value;
}

Dma::Access Dma::access(int side, u16 address) const {
    constexpr std::array t_states{4, 3, 2, 4};
    return {address, bit(sides_[side], 3), t_states[bits(parameters_[a_timing + side], 1, 0)]};
}

void Dma::advance() {
    source_ += address_step(sides_[a_to_b_ ? 0 : 1]);
    target_ += address_step(sides_[a_to_b_ ? 1 : 0]);
    moved_a_byte_ = true;
    block_done_ = ++count_ >= word(length_low);
}

void Dma::finish_block() {
    ended_ = true;
    running_ = auto_restart_;
    if (auto_restart_) load();
}

}  // namespace spritescope::next
