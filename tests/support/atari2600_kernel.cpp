#include "tests/support/atari2600_kernel.hpp"

#include <stdexcept>

#include "machines/atari2600/tia/addresses.hpp"
#include "machines/atari2600/tia/timing.hpp"

namespace spritescope::test {
namespace {

namespace op6502 {
constexpr u8 lda_immediate = 0xA9;
constexpr u8 ldx_immediate = 0xA2;
constexpr u8 and_immediate = 0x29;
constexpr u8 lda_zero_page = 0xA5;
constexpr u8 sta_zero_page = 0x85;
constexpr u8 bit_zero_page = 0x24;
constexpr u8 absolute = 0x08;  // turns a zero-page opcode into one that takes a cycle more
constexpr u8 txs = 0x9A;
constexpr u8 dex = 0xCA;
constexpr u8 bne = 0xD0;
constexpr u8 nop = 0xEA;
constexpr u8 jmp = 0x4C;
constexpr u8 jsr = 0x20;
constexpr u8 rts = 0x60;
}  // namespace op6502

constexpr int delay_nops = 40;

}  // namespace

Atari2600Kernel::Atari2600Kernel() : code_(delay_nops, op6502::nop) {
    using namespace atari2600;
    emit({op6502::rts}, 0);
    start_ = address();
    emit({op6502::ldx_immediate, 0xFF, op6502::txs}, 4);
    next_row().set(reg::vsync, 2).strobe(reg::vblank);
    next_row().set(reg::nusiz0, 0);
    for (u8 target = reg::nusiz1; target <= reg::pf2; ++target) strobe(target);
    next_row();
    for (u8 target = reg::grp0; target <= reg::resmp1; ++target) strobe(target);
    strobe(reg::grp0).strobe(reg::grp1).strobe(reg::cxclr);
    next_row().strobe(reg::hmove).strobe(reg::vsync);
    row_ = 0;
    set(reg::colup0, colup0).set(reg::colup1, colup1).set(reg::colupf, colupf).set(reg::colubk, colubk);
    for (u8 target = reg::resp0; target <= reg::resbl; ++target) strobe_at(cycle_ + 8, target);
    next_row();
}

Atari2600Kernel& Atari2600Kernel::emit(std::initializer_list<u8> bytes, int cycles) {
    code_.insert(code_.end(), bytes);
    cycle_ += cycles;
    row_ += cycle_ / atari2600::cycles_per_line;
    cycle_ %= atari2600::cycles_per_line;
    return *this;
}

Atari2600Kernel& Atari2600Kernel::go_to(int row) {
    using atari2600::reg::wsync;
    // A WSYNC that ends a line exactly costs nothing.
    const auto sync = [&] {
        strobe(wsync);
        if (cycle_ != 0) ++row_;
        cycle_ = 0;
    };
    if (row > row_) sync();
    if (const int looped = row - row_ - 1; looped > 2) {
        emit({op6502::ldx_immediate, static_cast<u8>(looped), op6502::sta_zero_page, wsync, op6502::dex, op6502::bne,
              0xFB},
             0);
        row_ += looped;
    }
    while (row_ < row) sync();
    return *this;
}

Atari2600Kernel& Atari2600Kernel::strobe(u8 target) {
    return emit({op6502::sta_zero_page, target}, 3);
}

Atari2600Kernel& Atari2600Kernel::set(u8 target, u8 value) {
    return emit({op6502::lda_immediate, value}, 2).strobe(target);
}

Atari2600Kernel& Atari2600Kernel::strobe_at(int cycle, u8 target) {
    access_at(cycle, op6502::sta_zero_page, target);
    return *this;
}

Atari2600Kernel& Atari2600Kernel::set_at(int cycle, u8 target, u8 value) {
    const int after_load = cycle - cycle_ - 2;
    emit({op6502::lda_immediate, value}, 2);
    return strobe_at(cycle_ + after_load, target);
}

Atari2600Kernel& Atari2600Kernel::read_at(int cycle, u8 source, u8 ram) {
    access_at(cycle, op6502::lda_zero_page, source);
    return emit({op6502::and_immediate, 0xC0}, 2).strobe(ram);
}

void Atari2600Kernel::access_at(int cycle, u8 zero_page_opcode, u8 target) {
    const int spare = cycle - cycle_ - 3;
    if (spare == 1) {
        emit({static_cast<u8>(zero_page_opcode | op6502::absolute), target, 0}, 4);
        return;
    }
    wait(spare);
    emit({zero_page_opcode, target}, 3);
}

void Atari2600Kernel::wait(int cycles) {
    constexpr int call_cycles = 12;
    if (cycles < 0 || cycles > call_cycles + 2 * delay_nops) throw std::logic_error("a kernel cannot wait that long");
    if (cycles % 2 == 1) {
        emit({op6502::bit_zero_page, 0x80}, 3);
        cycles -= 3;
    }
    if (cycles >= call_cycles) {
        emit({op6502::jsr, static_cast<u8>(delay_nops - (cycles - call_cycles) / 2), origin >> 8}, cycles);
        return;
    }
    for (; cycles > 0; cycles -= 2) emit({op6502::nop}, 2);
}

Program Atari2600Kernel::finish(int lines) {
    constexpr int sync_lines = 3;
    constexpr std::size_t size = 4096;
    const u8 low = start_ & 0xFF;
    const u8 high = start_ >> 8;
    next_row().set(atari2600::reg::vblank, 2).go_to(lines - sync_lines - 1).emit({op6502::jmp, low, high}, 3);
    if (code_.size() > size - 4) throw std::logic_error("a kernel is too long for its cartridge");
    Bytes image = code_;
    image.resize(size - 4);
    image.insert(image.end(), {low, high, low, high});
    return {.path = "kernel.a26", .name = "kernel.a26", .bytes = std::move(image)};
}

}  // namespace spritescope::test
