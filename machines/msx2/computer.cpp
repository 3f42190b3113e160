#include "machines/msx2/computer.hpp"

#include <fmt/core.h>

#include "core/cpu/z80/disassembler.hpp"

namespace spritescope::msx2 {

Computer::Computer(Slots slots, std::optional<Tv> tv, std::shared_ptr<const Dossier> dossier)
    : dossier_(std::move(dossier)), board_(std::move(slots), tv) {
    board_.slots().remap();
}

Computer::Computer(const Computer& other) : dossier_(other.dossier_), board_(other.board_) {
    board_.slots().remap();
    board_.listen(nullptr);
}

bool Computer::run(Clock until, Probe* probe) {
    V9938& vdp = board_.vdp();
    if (probe == nullptr) {
        recorder_.reset();
    } else if (!recorder_ || &recorder_->probe() != probe) {
        recorder_.emplace(*probe, vdp);
    }
    vdp.set_observer(recorder_ ? &*recorder_ : nullptr);
    const bool ended = board_.run(until, probe);
    if (ended) {
        board_.end_frame();
        vdp.frame().fault = fault();
        if (recorder_) recorder_->finish();
        recorder_.reset();
    }
    vdp.set_observer(nullptr);
    return ended;
}

std::string Computer::fault() const {
    const z80::Registers& cpu = board_.cpu();
    if (!cpu.halted || cpu.iff1) return {};
    const u16 halt = cpu.pc - 1;
    if (dossier_->expects_basic && board_.slots().in_cartridge(halt)) {
        return fmt::format("the program called MSX BASIC near ${:04X}, and there is none", halt);
    }
    return fmt::format("the Z80 halted at ${:04X} with interrupts disabled, so it will never go on", halt);
}

u8 Computer::peek(Location location) const {
    if (location.memory == cpu_memory) return board_.slots().read(static_cast<u16>(location.address));
    return board_.vdp().peek(location);
}

void Computer::poke(Location location, u8 value) {
    if (location.memory == cpu_memory) return board_.slots().poke(static_cast<u16>(location.address), value);
    V9938& vdp = board_.vdp();
    vdp.set_observer(recorder_ ? &*recorder_ : nullptr);
    vdp.advance(now().clock);
    vdp.poke(location, value, Tag::make(Agent::user, now(), pc()));
    vdp.set_observer(nullptr);
}

std::vector<CpuRegister> Computer::cpu_registers() const {
    std::vector<CpuRegister> registers = z80::describe(board_.cpu());
    const u8 slots = board_.slots().primary();
    registers.push_back(
        {"slots", slots, 8,
         fmt::format("{} {} {} {}", bits(slots, 1, 0), bits(slots, 3, 2), bits(slots, 5, 4), bits(slots, 7, 6))});
    return registers;
}

Disassembly Computer::disassemble(u16 address) const {
    z80::InstructionBytes bytes{};
    for (std::size_t i = 0; i < bytes.size(); ++i) bytes[i] = board_.slots().read(static_cast<u16>(address + i));
    return z80::disassemble(bytes, address, z80::Model::z80);
}

/// The nearest word on the stack that is the return address of a CALL into the BIOS's jump table.
std::optional<CpuAddress> Computer::firmware_caller() const {
    constexpr int deepest = 32;
    constexpr u16 jump_table_end = 0x0200;
    constexpr u16 system_area = 0xF380;
    const auto byte = [&](int address) { return board_.slots().read(static_cast<u16>(address)); };
    const auto word = [&](int address) { return byte(address) | byte(address + 1) << 8; };
    for (int depth = 0; depth < deepest; ++depth) {
        const auto call = static_cast<u16>(word(board_.cpu().sp + 2 * depth) - 3);
        const bool is_call = byte(call) == 0xCD || (byte(call) & 0xC7) == 0xC4;  // CALL nn, CALL cc,nn
        if (is_call && word(call + 1) < jump_table_end && call < system_area && bank_at(call) != firmware_bank) {
            return CpuAddress{call, bank_at(call)};
        }
    }
    return std::nullopt;
}

std::vector<std::string> Computer::warnings() const {
    std::vector<std::string> warnings = dossier_->warnings;
    board_.notices().describe(warnings);
    board_.vdp().notices().describe(warnings);
    return warnings;
}

void Computer::state_replaced() {
    recorder_.reset();
    board_.slots().remap();
    board_.vdp().state_replaced();
}

}  // namespace spritescope::msx2
