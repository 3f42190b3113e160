// The address space, and the ways of changing it.
#include "core/cpu/z80/bus.hpp"
#include "machines/next/board/board.hpp"
#include "machines/next/layers/layer2.hpp"
#include "machines/next/memory/contention.hpp"

namespace spritescope::next {
namespace {

Bank bank_of(int number) {
    if (number < page::ram_count) return static_cast<Bank>(number);
    return number < page::open_bus ? firmware_bank : no_bank;
}

}  // namespace

void Board::remap() {
    constexpr int slowest_t_state = 8;
    map_ = {.t_state = slowest_t_state >> registers()[field::cpu_speed]};
    const bool contention = map_.t_state == slowest_t_state && !registers().has(field::no_contention);
    map_.contended_ports = contention && (timing().model == TimingModel::zx48 || timing().model == TimingModel::zx128);

    for (int slot = 0; slot < slot_count; ++slot) {
        const auto [read, write] = pages_in_slot(registers(), slot);
        video_.ram().claim(write);
        map_.read[slot] = video_.ram().data() + read * page_size;
        map_.write[slot] = write * page_size;
        map_.banks[slot] = bank_of(read);
        // At 28 MHz only the first half of bank 7, which is inside the FPGA, answers without a wait.
        const bool waits = map_.t_state == 1 && read != page::bank_7;
        map_.read_clocks[slot] = z80::memory_t_states * map_.t_state + (waits ? 1 : 0);

        const auto flag = static_cast<u8>(1 << slot);
        if (on_screen_[write]) map_.on_screen |= flag;
        if (contention && is_contended(registers()[reg::mmu_0 + slot], timing().model)) map_.contended |= flag;
        if (rom_is_stub_ && read == page::rom + slot) map_.stub_rom |= flag;
    }
}

void Board::watch_layer2() {
    const int first = 2 * registers()[reg::layer2_bank];
    const int end = std::min(first + Layer2Row::most_pages, page::ram_count);
    for (int number = first; number < end; ++number) on_screen_.set(number);
}

void Board::write_ram(u32 address, u8 value, const Tag& by) {
    if (on_screen_[address / page_size]) video_.before_ram_write(address, by.moment().clock);
    video_.ram().write(address, value, by);
}

void Board::write_memory(u16 address, u8 value, const Tag& by) {
    write_ram(map_.write_address(address), value, by);
    if (video_.probe() != nullptr) log_store(address, map_.write_address(address), value, by);
}

void Board::log_store(u16 address, u32 target, u8 value, const Tag& by) {
    video_.log(EventKind::store, {cpu_memory, address}, value, by);
    video_.probe()->events.back().bank = bank_of(static_cast<int>(target / page_size));
}

void Board::write_paging_port(int index, u8 value, const Tag& by) {
    if (registers().has(field::paging_locked) && index != reg::port_eff7) return;
    const PagingChange change{.was_all_ram = registers().has(field::all_ram)};
    store_port(index, value, by);
    apply_paging(change, by);
}

/// Register $8E, which sets the three paging ports at once.
void Board::write_memory_mapping(u8 value, const Tag& by) {
    const PagingChange change{registers().has(field::all_ram), field::mapping_changes_bank.of(value) != 0};
    if (change.changes_bank) {
        store(field::bank_low, field::mapping_bank.of(value), by);
        store(field::bank_high, field::mapping_bank_high.of(value), by);
    }
    if (field::mapping_all_ram.of(value) == 0) store(field::rom_low, field::mapping_rom.of(value), by);
    store(field::all_ram_layout, field::mapping_rom.of(value), by);
    store(field::all_ram, field::mapping_all_ram.of(value), by);
    apply_paging(change, by);
}

void Board::apply_paging(PagingChange change, const Tag& by) {
    const std::array<u8, slot_count> mmu = mmu_after_paging(registers(), change);
    for (int slot = 0; slot < slot_count; ++slot) {
        if (mmu[slot] != registers()[reg::mmu_0 + slot]) video_.store(reg::mmu_0 + slot, mmu[slot], by);
    }
    remap();
}

}  // namespace spritescope::next
