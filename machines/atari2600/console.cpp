#include "machines/atari2600/console.hpp"

#include <fmt/core.h>

#include "core/cpu/mos6502/disassembler.hpp"
#include "machines/atari2600/chip_views.hpp"
#include "machines/atari2600/probe/names.hpp"

namespace spritescope::atari2600 {
namespace {

MachineInfo describe_console(const Cartridge& cartridge) {
    const std::size_t size = cartridge.size();
    const std::string amount = size < kilobyte ? fmt::format("{}-byte", size) : fmt::format("{} KB", size / kilobyte);
    const bool plain = cartridge.bank_size() == 0 && cartridge.scheme().ram_size == 0;
    return {.id = "atari2600",
            .description = fmt::format("Atari 2600, {} {}{}cartridge", amount, plain ? "" : cartridge.scheme().name,
                                       plain ? "" : " "),
            .controls = Controls::list(),
            .address_mask = address_mask,
            .bank_size = cartridge.bank_size(),
            .snapshot_interval = 32};
}

class Console final : public Machine, public VideoChip {
public:
    Console(const Cartridge& cartridge, std::optional<Tv> tv, std::vector<std::string> notes)
        : board_(cartridge, tv), info_(describe_console(cartridge)), notes_(std::move(notes)) {}

    const MachineInfo& info() const override { return info_; }
    const VideoChip& video() const override { return *this; }
    bool run(Clock until, Probe* probe) override { return board_.run(until, probe); }
    Moment now() const override { return board_.now(); }
    void set_control(int control, u8 value) override { board_.set_control(control, value); }

    u8 peek(Location location) const override {
        if (location.memory == cpu_memory) return board_.peek(location.address);
        if (is_register(location)) return board_.peek_tia(location.address);
        return is_position(location) ? object_at(location).x() : 0;
    }

    void poke(Location location, u8 value) override {
        if (location.memory == cpu_memory) board_.poke(location.address, value);
        if (is_register(location)) board_.poke_tia(location.address, value);
        if (is_position(location)) {
            const ObjectState object = object_at(location);
            board_.move_object(object.id, value - object.stretch_delay());
        }
    }

    CpuAddress pc() const override { return board_.locate(board_.state().cpu.pc); }
    Bank bank_at(u16 address) const override { return board_.locate(address).bank; }

    std::vector<CpuRegister> cpu_registers() const override {
        const mos6502::Registers& cpu = board_.state().cpu;
        const unsigned cycle = board_.state().cycle % cycles_per_line;
        return {{"PC", cpu.pc, 16, cpu.jammed ? "jammed" : ""},
                {"A", cpu.a},
                {"X", cpu.x},
                {"Y", cpu.y},
                {"S", cpu.s},
                {"P", cpu.p, 8, mos6502::flag_letters(cpu)},
                {"cycle", cycle, 0, fmt::format("{} of {}", cycle, cycles_per_line)}};
    }

    Disassembly disassemble(u16 address) const override {
        return mos6502::disassemble(address,
                                    {board_.peek(address), board_.peek(address + 1), board_.peek(address + 2)});
    }

    std::vector<std::string> warnings() const override {
        std::vector<std::string> all = notes_;
        if (board_.state().riot.drove_controllers()) {
            all.emplace_back(
                "the program drives the controller ports (SWACNT); keypads, SaveKey and AtariVox are not emulated");
        }
        return all;
    }

    void listen(std::vector<SoundWrite>* log) override { board_.listen(log); }
    std::unique_ptr<Machine> clone() const override { return std::make_unique<Console>(*this); }
    std::vector<StateBlock> state() override { return board_.state_blocks(); }
    void state_replaced() override { board_.state_replaced(); }

    const ChipInfo& chip_info() const override { return tia_info(); }
    const Frame& frame() const override { return board_.frame(); }
    std::vector<Register> registers() const override { return list_registers(board_); }
    std::vector<PatternSheet> patterns() const override { return list_patterns(board_); }
    std::vector<Palette> palettes() const override { return list_palettes(board_); }
    std::string name_of(Location location) const override { return location_name(location); }

    bool reads_collision(const Event& read, ObjectId a, ObjectId b) const override {
        const u32 address = read.location.address;
        if (read.location.memory != tia_memory || address < reg::cxm0p || address > reg::cxppmm) return false;
        return std::ranges::any_of(latches_of(address),
                                   [&](Latch latch) { return std::minmax(latch.a, latch.b) == std::minmax(a, b); });
    }

private:
    static bool is_register(Location at) { return at.memory == tia_memory && at.address < reg::count; }
    static bool is_position(Location at) { return at.memory == position_memory && at.address < object::movable; }
    ObjectState object_at(Location at) const { return {board_.state().tia, static_cast<ObjectId>(at.address)}; }

    Board board_;
    MachineInfo info_;
    std::vector<std::string> notes_;
};

}  // namespace

std::unique_ptr<Machine> make_console(const Cartridge& cartridge, std::optional<Tv> tv,
                                      std::vector<std::string> notes) {
    return std::make_unique<Console>(cartridge, tv, std::move(notes));
}

}  // namespace spritescope::atari2600
