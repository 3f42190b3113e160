// The NMOS 6502, one bus access for each cycle, dummy accesses included. It has no interrupt inputs, as the 6507 has
// none.
#pragma once

#include <concepts>
#include <utility>

#include "core/cpu/mos6502/opcodes.hpp"
#include "core/cpu/mos6502/registers.hpp"

namespace spritescope::mos6502 {

template <class T>
concept Bus = requires(T bus, u16 address, u8 value) {
    { bus.read(address) } -> std::same_as<u8>;
    // A read like any other to the hardware, but the program never sees its value.
    bus.dummy_read(address);
    bus.write(address, value);
    // RDY holds reads only, so this is called between a write and the next read.
    bus.wait_until_ready();
};

inline constexpr u16 reset_vector = 0xFFFC;
inline constexpr u16 break_vector = 0xFFFE;

/// Holds its registers and bus by value, so that a local one can live in the host's registers.
template <Bus BusType>
class Cpu {
public:
    Cpu(Registers registers, BusType bus) : r_(registers), bus_(std::move(bus)) {}

    const Registers& registers() const { return r_; }
    BusType& bus() { return bus_; }

    /// Runs one instruction. A jam opcode leaves `pc` on itself.
    void step() {
        const u8 code = fetch();
        // A third of what a kernel runs is this one, so it is spared the two table jumps.
        if (code == sta_zero_page) {
            store(fetch(), r_.a);
        } else {
            execute(opcodes[code], operand_address(opcodes[code]));
        }
    }

private:
    static constexpr u8 sta_zero_page = 0x85;
    static constexpr u16 stack_page = 0x100;
    /// What ANE and LXA mix into the accumulator. It varies between real chips.
    static constexpr u8 unstable_bits = 0xEE;

    static constexpr u16 word(u8 low, u8 high) { return high << 8 | low; }
    static constexpr u16 in_page_of(u16 page, unsigned address) { return (page & 0xFF00) | (address & 0xFF); }

    u8 read(u16 address) { return bus_.read(address); }
    u8 fetch() { return read(r_.pc++); }

    void store(u16 address, u8 value) {
        bus_.write(address, value);
        bus_.wait_until_ready();
    }

    u16 fetch_word() {
        const u8 low = fetch();
        return word(low, fetch());
    }

    /// The second byte comes from the same page.
    u16 read_word(u16 address) {
        const u8 low = read(address);
        return word(low, read(in_page_of(address, address + 1)));
    }

    u8 zero_page_indexed(u8 index) {
        const u8 base = fetch();
        bus_.dummy_read(base);
        return base + index;
    }

    /// The first try lacks the carry into the high byte. Only a read that needed no carry can use it.
    u16 indexed(u16 base, u8 index, Operation operation) {
        const u16 address = base + index;
        const u16 first_try = in_page_of(base, address);
        if (first_try != address || writes_operand(operation)) bus_.dummy_read(first_try);
        return address;
    }

    u16 operand_address(Opcode opcode) {
        switch (opcode.mode) {
        case Mode::imp:
        case Mode::acc: bus_.dummy_read(r_.pc); return 0;
        case Mode::imm:
        case Mode::rel: return r_.pc++;
        case Mode::zp:
        case Mode::sub: return fetch();
        case Mode::zpx: return zero_page_indexed(r_.x);
        case Mode::zpy: return zero_page_indexed(r_.y);
        case Mode::izx: return read_word(zero_page_indexed(r_.x));
        case Mode::izy: return indexed(read_word(fetch()), r_.y, opcode.operation);
        case Mode::abs: return fetch_word();
        case Mode::abx: return indexed(fetch_word(), r_.x, opcode.operation);
        case Mode::aby: return indexed(fetch_word(), r_.y, opcode.operation);
        case Mode::ind: return read_word(fetch_word());
        }
        __builtin_unreachable();
    }

    /// A read-modify-write stores the old value before the new one.
    u8 begin_modify(Mode mode, u16 address) {
        if (mode == Mode::acc) return r_.a;
        const u8 old = read(address);
        bus_.write(address, old);
        return old;
    }

    u8 end_modify(Mode mode, u16 address, u8 result) {
        if (mode == Mode::acc) return r_.a = result;
        store(address, result);
        return result;
    }

    u8 shift_left(Mode mode, u16 address, unsigned incoming) {
        return end_modify(mode, address, r_.shift_left(begin_modify(mode, address), incoming));
    }

    u8 shift_right(Mode mode, u16 address, unsigned incoming) {
        return end_modify(mode, address, r_.shift_right(begin_modify(mode, address), incoming));
    }

    u8 increase(Mode mode, u16 address, int amount) {
        return end_modify(mode, address, r_.test(begin_modify(mode, address) + amount));
    }

    /// SHA, SHS, SHX and SHY: the value meets the base's high byte plus one, and replaces it if a page is crossed.
    void store_and_high(u16 address, u8 index, u8 value) {
        const u8 base_high = (address - index) >> 8;
        value &= base_high + 1;
        store(address >> 8 == base_high ? address : word(address, value), value);
    }

    void branch(u16 operand, bool taken) {
        const i8 offset = static_cast<i8>(read(operand));
        if (!taken) return;
        bus_.dummy_read(r_.pc);
        const u16 target = r_.pc + offset;
        if (const u16 first_try = in_page_of(r_.pc, target); first_try != target) bus_.dummy_read(first_try);
        r_.pc = target;
    }

    void push(u8 value) { bus_.write(stack_page | r_.s--, value); }
    u8 pull() { return read(stack_page | ++r_.s); }
    void touch_stack() { bus_.dummy_read(stack_page | r_.s); }

    void push_last(u8 value) {
        push(value);
        bus_.wait_until_ready();
    }

    u8 pull_first() {
        touch_stack();
        return pull();
    }

    void jump_to_subroutine(u8 low) {
        touch_stack();
        push(r_.pc >> 8);
        push_last(r_.pc);
        r_.pc = word(low, read(r_.pc));
    }

    void return_from_subroutine() {
        const u8 low = pull_first();
        r_.pc = word(low, pull());
        bus_.dummy_read(r_.pc++);
    }

    void force_break() {
        ++r_.pc;
        push(r_.pc >> 8);
        push(r_.pc);
        push_last(r_.p | flag::pushed);
        r_.set(flag::interrupt, true);
        r_.pc = read_word(break_vector);
    }

    void return_from_interrupt() {
        r_.p = pull_first() & ~flag::pushed;
        const u8 low = pull();
        r_.pc = word(low, pull());
    }

    void execute(Opcode opcode, u16 address) {
        using enum Operation;
        const Mode mode = opcode.mode;
        // clang-format off
        switch (opcode.operation) {
        case sta: store(address, r_.a); break;
        case stx: store(address, r_.x); break;
        case sty: store(address, r_.y); break;
        case sax: store(address, r_.a & r_.x); break;
        case sha: store_and_high(address, r_.y, r_.a & r_.x); break;
        case shs: r_.s = r_.a & r_.x; store_and_high(address, r_.y, r_.s); break;
        case shx: store_and_high(address, r_.y, r_.x); break;
        case shy: store_and_high(address, r_.x, r_.y); break;

        case asl: shift_left(mode, address, 0); break;
        case lsr: shift_right(mode, address, 0); break;
        case rol: shift_left(mode, address, r_.carry()); break;
        case ror: shift_right(mode, address, r_.carry()); break;
        case inc: increase(mode, address, 1); break;
        case dec: increase(mode, address, -1); break;
        case slo: r_.a = r_.test(r_.a | shift_left(mode, address, 0)); break;
        case sre: r_.a = r_.test(r_.a ^ shift_right(mode, address, 0)); break;
        case rla: r_.a = r_.test(r_.a & shift_left(mode, address, r_.carry())); break;
        case rra: r_.add(shift_right(mode, address, r_.carry())); break;
        case isb: r_.subtract(increase(mode, address, 1)); break;
        case dcp: r_.compare(r_.a, increase(mode, address, -1)); break;

        case lda: r_.a = r_.test(read(address)); break;
        case ldx: r_.x = r_.test(read(address)); break;
        case ldy: r_.y = r_.test(read(address)); break;
        case lax: r_.a = r_.x = r_.test(read(address)); break;
        case las: r_.a = r_.x = r_.s = r_.test(read(address) & r_.s); break;
        case lxa: r_.a = r_.x = r_.test(read(address) & (r_.a | unstable_bits)); break;
        case ora: r_.a = r_.test(r_.a | read(address)); break;
        case and_: r_.a = r_.test(r_.a & read(address)); break;
        case eor: r_.a = r_.test(r_.a ^ read(address)); break;
        case adc: r_.add(read(address)); break;
        case sbc: r_.subtract(read(address)); break;
        case cmp: r_.compare(r_.a, read(address)); break;
        case cpx: r_.compare(r_.x, read(address)); break;
        case cpy: r_.compare(r_.y, read(address)); break;
        case bit: r_.test_bits(read(address)); break;
        case anc: r_.a = r_.test(r_.a & read(address)); r_.set(flag::carry, r_.has(flag::negative)); break;
        case asr: r_.a = r_.shift_right(r_.a & read(address), 0); break;
        case arr: r_.and_rotate_right(read(address)); break;
        case ane: r_.a = r_.test(read(address) & r_.x & (r_.a | unstable_bits)); break;
        case sbx: r_.x = r_.compare(r_.a & r_.x, read(address)); break;

        case tax: r_.x = r_.test(r_.a); break;
        case tay: r_.y = r_.test(r_.a); break;
        case txa: r_.a = r_.test(r_.x); break;
        case tya: r_.a = r_.test(r_.y); break;
        case tsx: r_.x = r_.test(r_.s); break;
        case txs: r_.s = r_.x; break;
        case inx: r_.x = r_.test(r_.x + 1); break;
        case iny: r_.y = r_.test(r_.y + 1); break;
        case dex: r_.x = r_.test(r_.x - 1); break;
        case dey: r_.y = r_.test(r_.y - 1); break;
        case clc: r_.set(flag::carry, false); break;
        case sec: r_.set(flag::carry, true); break;
        case cli: r_.set(flag::interrupt, false); break;
        case sei: r_.set(flag::interrupt, true); break;
        case clv: r_.set(flag::overflow, false); break;
        case cld: r_.set(flag::decimal, false); break;
        case sed: r_.set(flag::decimal, true); break;
        case nop: if (mode != Mode::imp) bus_.dummy_read(address); break;
        case jam: --r_.pc; r_.jammed = true; break;

        case bpl: branch(address, !r_.has(flag::negative)); break;
        case bmi: branch(address, r_.has(flag::negative)); break;
        case bvc: branch(address, !r_.has(flag::overflow)); break;
        case bvs: branch(address, r_.has(flag::overflow)); break;
        case bcc: branch(address, !r_.has(flag::carry)); break;
        case bcs: branch(address, r_.has(flag::carry)); break;
        case bne: branch(address, !r_.has(flag::zero)); break;
        case beq: branch(address, r_.has(flag::zero)); break;
        case jmp: r_.pc = address; break;
        case jsr: jump_to_subroutine(address); break;
        case rts: return_from_subroutine(); break;
        case rti: return_from_interrupt(); break;
        case brk: force_break(); break;
        case pha: push_last(r_.a); break;
        case php: push_last(r_.p | flag::pushed); break;
        case pla: r_.a = r_.test(pull_first()); break;
        case plp: r_.p = pull_first() & ~flag::pushed; break;
        }
        // clang-format on
    }

    Registers r_;
    BusType bus_;
};

}  // namespace spritescope::mos6502
