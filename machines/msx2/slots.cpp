#include "machines/msx2/slots.hpp"

namespace spritescope::msx2 {
namespace {

constexpr unsigned expanded_slot = 3;

constexpr auto open_bus = [] {
    std::array<u8, window_size> bytes{};
    bytes.fill(0xFF);
    return bytes;
}();

constexpr unsigned slot_in(u8 selection, unsigned page) {
    return selection >> page * 2 & 3;
}

}  // namespace

Slots::Slots(std::shared_ptr<const Firmware> firmware, Cartridge cartridge)
    : firmware_(std::move(firmware)),
      cartridge_(std::move(cartridge)),
      ram_(std::size_t{segment_count} * page_size, 0xFF) {
    changed_.fill(true);
    remap();
}

Slots::Device Slots::device_in(unsigned page) const {
    switch (slot_in(state_.primary, page)) {
    case 0: return page < 3 ? Device::main_rom : Device::none;
    case 1: return Device::cartridge;
    case expanded_slot: {
        const unsigned subslot = slot_in(state_.secondary, page);
        if (subslot == 2) return Device::ram;
        return subslot == 0 && page == 0 ? Device::sub_rom : Device::none;
    }
    default: return Device::none;
    }
}

void Slots::map_window(int window) {
    const unsigned start = window * window_size;
    const u8* bytes = nullptr;
    writable_[window] = nullptr;
    banks_[window] = no_bank;
    switch (const Device device = device_in(start / page_size)) {
    case Device::main_rom:
    case Device::sub_rom:
        bytes = &(device == Device::main_rom ? firmware_->main : firmware_->sub)[start];
        banks_[window] = firmware_bank;
        break;
    case Device::cartridge:
        bytes = cartridge_.window(window);
        banks_[window] = cartridge_.bank_in(window);
        break;
    case Device::ram: {
        const u8 segment = state_.segments[start / page_size];
        u8* const ram = &ram_[segment * page_size + start % page_size];
        if (changed_[segment] && !refuse_quick_writes_) writable_[window] = ram;
        bytes = ram;
        break;
    }
    case Device::none: break;
    }
    readable_[window] = bytes != nullptr ? bytes : open_bus.data();
}

void Slots::remap() {
    for (int window = 0; window < window_count; ++window) map_window(window);
    const bool scc_shows = cartridge_.scc_enabled() && in_cartridge(Cartridge::scc_start);
    first_device_ = scc_shows ? Cartridge::scc_start : subslot_register;
}

bool Slots::is_subslot_register(u16 address) const {
    return address == subslot_register && slot_in(state_.primary, 3) == expanded_slot;
}

u8 Slots::read_near_device(u16 address) const {
    if (is_subslot_register(address)) return ~state_.secondary;
    return in_cartridge(address) && cartridge_.is_scc(address) ? cartridge_.read_scc(address) : fetch(address);
}

void Slots::write(u16 address, u8 value) {
    if (is_subslot_register(address)) {
        state_.secondary = value;
        remap();
    } else if (!in_cartridge(address)) {
        poke(address, value);
    } else if (cartridge_.write(address, value)) {
        remap();
    }
}

void Slots::poke(u16 address, u8 value) {
    if (device_in(address / page_size) != Device::ram || is_subslot_register(address)) return;
    const u8 segment = state_.segments[address / page_size];
    ram_[segment * page_size + address % page_size] = value;
    if (!changed_[segment]) {
        changed_[segment] = true;
        remap();
    }
}

void Slots::refuse_quick_writes(bool refuse) {
    if (refuse == refuse_quick_writes_) return;
    refuse_quick_writes_ = refuse;
    remap();
}

void Slots::select_primary(u8 value) {
    state_.primary = value;
    remap();
}

/// The bits that the mapper does not have read as ones.
u8 Slots::segment(int page) const {
    return state_.segments[page] | static_cast<u8>(~(segment_count - 1));
}

void Slots::select_segment(int page, u8 value) {
    state_.segments[page] = value % segment_count;
    remap();
}

void Slots::append_state(std::vector<StateBlock>& blocks) {
    blocks.push_back({std::as_writable_bytes(std::span(&state_, 1))});
    blocks.push_back({std::as_writable_bytes(std::span(&cartridge_.state(), 1))});
    for (std::size_t segment = 0; segment < segment_count; ++segment) {
        blocks.push_back(
            {std::as_writable_bytes(std::span(ram_).subspan(segment * page_size, page_size)), &changed_[segment]});
    }
}

}  // namespace spritescope::msx2
