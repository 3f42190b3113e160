#include "machines/next/machine.hpp"

#include "core/cpu/z80/disassembler.hpp"

namespace spritescope::next {

NextMachine::NextMachine(std::unique_ptr<Board> board, std::string description)
    : board_(std::move(board)),
      info_{.id = "next",
            .description = std::move(description),
            .controls = Input::controls(),
            .bank_size = page_size,
            .snapshot_interval = 20} {}

bool NextMachine::holds(Location location) const {
    const std::vector<MemoryInfo>& memories = chip_info().memories;
    return location.memory < memories.size() && location.address < memories[location.memory].size;
}

u8 NextMachine::peek(Location location) const {
    const u32 address = location.address;
    if (location.memory == cpu_memory) return board_->map().peek(static_cast<u16>(address));
    if (!holds(location)) return 0xFF;
    const Memories& memories = board_->video().memories();
    switch (location.memory) {
    case memory::attributes: return memories.attributes[address / attribute_bytes].bytes[address % attribute_bytes];
    case memory::patterns: return memories.patterns[address];
    case memory::palettes: return (address % 2 == 0 ? first_byte : second_byte)(memories.palettes.entries[address / 2]);
    case memory::copper: return board_->state().copper[address];
    case memory::ram: return memories.ram[address];
    default: return board_->read_register(register_index(location), now().clock);
    }
}

void NextMachine::poke(Location location, u8 value) {
    const Tag by = Tag::make(Agent::user, now(), pc());
    const u32 address = location.address;
    if (location.memory == cpu_memory) {
        // The edit goes where `peek` looks, even while Layer 2 is mapped for writing.
        const Bank bank = bank_at(static_cast<u16>(address));
        if (bank < page::ram_count) board_->write_ram(bank * page_size + address % page_size, value, by);
    }
    if (!holds(location)) return;
    Video& video = board_->video();
    switch (location.memory) {
    case memory::attributes:
        return video.write_attribute(static_cast<int>(address / attribute_bytes),
                                     static_cast<int>(address % attribute_bytes), value, by);
    case memory::patterns: return video.write_pattern(address, value, by);
    case memory::palettes: {
        const u8 other = peek({memory::palettes, address ^ 1});
        return video.write_palette(static_cast<int>(address / 2),
                                   address % 2 == 0 ? entry_from(value, other) : entry_from(other, value), by);
    }
    case memory::copper: return board_->write_copper_memory(address, value, by);
    case memory::ram: return board_->write_ram(address, value, by);
    default: return poke_register(register_index(location), value, by);
    }
}

void NextMachine::poke_register(int index, u8 value, const Tag& by) {
    switch (index) {
    case reg::machine_type: return board_->write_register(reg::machine_type, value | field::change_timing.mask(), by);
    case reg::port_7ffd:
    case reg::port_1ffd:
    case reg::port_dffd:
    case reg::port_eff7: return board_->write_paging_port(index, value, by);
    case reg::port_303b: return;
    default: break;
    }
    index < reg::layer2_window ? board_->write_register(static_cast<u8>(index), value, by)
                               : board_->store(index, value, by);
}

std::vector<CpuRegister> NextMachine::cpu_registers() const {
    return z80::describe(board_->state().cpu);
}

Disassembly NextMachine::disassemble(u16 address) const {
    z80::InstructionBytes bytes{};
    for (std::size_t i = 0; i < bytes.size(); ++i) bytes[i] = board_->map().peek(static_cast<u16>(address + i));
    return z80::disassemble(bytes, address, z80::Model::z80n);
}

std::unique_ptr<Machine> NextMachine::clone() const {
    auto board = std::make_unique<Board>(*board_);
    board->after_copy();
    return std::make_unique<NextMachine>(std::move(board), info_.description);
}

std::vector<StateBlock> NextMachine::state() {
    std::vector<StateBlock> blocks;
    board_->list_state(blocks);
    return blocks;
}

}  // namespace spritescope::next
