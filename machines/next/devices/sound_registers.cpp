#include "machines/next/devices/sound_registers.hpp"

#include "machines/next/sound/ports.hpp"

namespace spritescope::next {
namespace {

constexpr int ym_mode = 0;
constexpr int held_in_reset = 3;

}  // namespace

void SoundRegisters::select(u8 value, const RegisterFile& registers, SoundLog log) {
    constexpr u8 chooses_chip = 0x9C;
    if ((value & chooses_chip) == chooses_chip && registers.has(field::turbosound)) {
        chip_ = (3 - bits(value, 1, 0)) % chips_.size();
        chips_[chip_].selector = value;
        log.add(sound_port::ay_select + chip_, value);
    } else if (bits(value, 7, 5) == 0) {
        chips_[chip_].selected = value;
    }
}

void SoundRegisters::write_ay(u8 value, SoundLog log) {
    Ay& chip = chips_[chip_];
    if (chip.selected >= ay_registers) return;
    chip.registers[chip.selected] = value;
    log.add(sound_port::ay + ay_registers * chip_ + chip.selected, value);
}

u8 SoundRegisters::read_ay(const RegisterFile& registers) const {
    constexpr int mixer = 7;
    constexpr int port_a = 14;
    // The AY drops the bits that it does not use; the YM keeps them.
    constexpr std::array<u8, ay_registers> used{0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF,
                                                0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF};
    const Ay& chip = chips_[chip_];
    if (chip.selected >= ay_registers) return 0xFF;
    const bool is_input = chip.selected >= port_a && !bit(chip.registers[mixer], 6 + chip.selected - port_a);
    if (is_input) return 0xFF;
    return chip.registers[chip.selected] & (registers[field::ay_mode] == ym_mode ? 0xFF : used[chip.selected]);
}

void SoundRegisters::write_dacs(Dacs dacs, u8 value, SoundLog log) {
    for (int dac = 0; dac < std::ssize(dacs_); ++dac) {
        if (!bit(dacs, dac)) continue;
        dacs_[dac] = value;
        log.add(sound_port::dac + dac, value);
    }
}

void SoundRegisters::apply_resets(const RegisterFile& registers) {
    const SoundRegisters fresh;
    if (!registers.has(field::dacs_enabled)) dacs_ = fresh.dacs_;
    if (registers[field::ay_mode] != held_in_reset) return;
    chips_ = fresh.chips_;
    chip_ = fresh.chip_;
}

void SoundRegisters::log_all(const RegisterFile& registers, SoundLog log) const {
    log.add(sound_port::peripheral_2, registers[reg::peripheral_2]);
    log.add(sound_port::peripheral_3, registers[reg::peripheral_3]);
    log.add(sound_port::peripheral_4, registers[reg::peripheral_4]);
    log.add(sound_port::beeper, registers[reg::port_fe]);
    for (int dac = 0; dac < std::ssize(dacs_); ++dac) log.add(sound_port::dac + dac, dacs_[dac]);
    // The chip that is selected comes last.
    for (std::size_t i = 1; i <= chips_.size(); ++i) {
        const auto chip = static_cast<int>((chip_ + i) % chips_.size());
        log.add(sound_port::ay_select + chip, chips_[chip].selector);
        for (int number = 0; number < ay_registers; ++number) {
            log.add(sound_port::ay + ay_registers * chip + number, chips_[chip].registers[number]);
        }
    }
}

}  // namespace spritescope::next
