// The CPU's address space. Slot 0 has the BIOS, slot 1 the cartridge, 3-0 the sub ROM and 3-2 a 512 KB RAM mapper.
#pragma once

#include "core/machine/machine.hpp"
#include "machines/msx2/cartridge.hpp"
#include "machines/msx2/firmware.hpp"

namespace spritescope::msx2 {

class Slots {
public:
    Slots(std::shared_ptr<const Firmware> firmware, Cartridge cartridge);

    /// Ignores the two devices that lie in memory, neither of which holds code.
    u8 fetch(u16 address) const { return readable_[address / window_size][address % window_size]; }
    u8 read(u16 address) const {
        if (address >= first_device_) [[unlikely]]
            return read_near_device(address);
        return fetch(address);
    }

    /// The usual write: to RAM that is already marked as changed. If this fails, use `write`.
    bool write_quickly(u16 address, u8 value) {
        u8* const window = writable_[address / window_size];
        if (window == nullptr || address == subslot_register) [[unlikely]]
            return false;
        window[address % window_size] = value;
        return true;
    }
    void write(u16 address, u8 value);
    /// Changes RAM and nothing else.
    void poke(u16 address, u8 value);
    /// Makes every quick write fail, so that the caller sees them all.
    void refuse_quick_writes(bool refuse);

    u8 primary() const { return state_.primary; }
    void select_primary(u8 value);
    u8 segment(int page) const;
    void select_segment(int page, u8 value);

    Bank bank_at(u16 address) const { return banks_[address / window_size]; }
    bool in_cartridge(u16 address) const { return device_in(address / page_size) == Device::cartridge; }
    const Cartridge& cartridge() const { return cartridge_; }

    void append_state(std::vector<StateBlock>& blocks);
    /// Must follow a copy, and any change to the state from outside.
    void remap();

private:
    static constexpr u16 subslot_register = 0xFFFF;
    static constexpr int segment_count = 32;

    enum class Device { none, main_rom, sub_rom, cartridge, ram };

    struct State {
        u8 primary = 0;
        u8 secondary = 0;
        std::array<u8, 4> segments{};
    };

    Device device_in(unsigned page) const;
    bool is_subslot_register(u16 address) const;
    [[gnu::noinline]] u8 read_near_device(u16 address) const;
    void map_window(int window);

    std::array<const u8*, window_count> readable_{};
    std::array<u8*, window_count> writable_{};
    u16 first_device_ = subslot_register;
    std::array<Bank, window_count> banks_{};
    bool refuse_quick_writes_ = false;

    State state_;
    std::shared_ptr<const Firmware> firmware_;
    Cartridge cartridge_;
    Bytes ram_;
    std::array<bool, segment_count> changed_{};
};

}  // namespace spritescope::msx2
