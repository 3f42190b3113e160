#include "machines/next/memory/mmu.hpp"

namespace spritescope::next {
namespace {

constexpr SlotPages no_memory{page::open_bus, page::discard};

SlotPages ram_pages(int number) {
    return number < page::ram_count ? SlotPages{number, number} : no_memory;
}

SlotPages rom_pages(const RegisterFile& registers, int slot) {
    const SlotPages rom{page::rom + slot, page::discard};
    if (!registers.has(field::alternate_rom_enabled)) return rom;
    const bool locked = registers.has(field::lock_48k_rom) || registers.has(field::lock_128k_rom);
    const int alternate = page::alternate_rom + 2 * registers[locked ? field::lock_48k_rom : field::rom_low] + slot;
    return registers.has(field::alternate_rom_writable) ? SlotPages{rom.read, alternate}
                                                        : SlotPages{alternate, page::discard};
}

}  // namespace

SlotPages pages_in_slot(const RegisterFile& registers, int slot) {
    const int selected = registers[reg::mmu_0 + slot];
    SlotPages pages = slot < 2 && selected >= page::ram_count ? rom_pages(registers, slot) : ram_pages(selected);

    constexpr int all_48k = 3;
    const int segment = registers[field::layer2_segment];
    if (slot >= (segment == all_48k ? 6 : 2)) return pages;
    const int bank = registers[registers.has(field::layer2_maps_shadow) ? reg::layer2_shadow_bank : reg::layer2_bank] +
                     registers[field::layer2_bank_offset] + (segment == all_48k ? 0 : segment);
    const SlotPages layer2 = ram_pages((2 * bank + slot) & 0xFF);
    if (registers.has(field::layer2_readable)) pages.read = layer2.read;
    if (registers.has(field::layer2_writable)) pages.write = layer2.write;
    return pages;
}

std::array<u8, slot_count> mmu_after_paging(const RegisterFile& registers, PagingChange change) {
    std::array<u8, slot_count> mmu{};
    for (int slot = 0; slot < slot_count; ++slot) mmu[slot] = registers[reg::mmu_0 + slot];
    const auto map_bank = [&](int quarter, int bank) {
        mmu[2 * quarter] = static_cast<u8>(2 * bank);
        mmu[2 * quarter + 1] = static_cast<u8>(2 * bank + 1);
    };

    if (registers.has(field::all_ram)) {
        constexpr std::array<std::array<u8, 4>, 4> layouts{{{0, 1, 2, 3}, {4, 5, 6, 7}, {4, 5, 6, 3}, {4, 7, 6, 3}}};
        const auto& banks = layouts[registers[field::all_ram_layout]];
        for (int quarter = 0; quarter < 4; ++quarter) map_bank(quarter, banks[quarter]);
        return mmu;
    }
    mmu[0] = mmu[1] = rom_selector;
    if (registers.has(field::ram_over_rom)) map_bank(0, 0);
    if (change.was_all_ram) {
        map_bank(1, 5);
        map_bank(2, 2);
    }
    if (change.was_all_ram || change.changes_bank) {
        map_bank(3, registers[field::bank_high] << 3 | registers[field::bank_low]);
    }
    return mmu;
}

}  // namespace spritescope::next
