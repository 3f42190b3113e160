// Which device answers at a port, given the enables in registers $82 to $85.
#pragma once

#include "machines/next/devices/sound_registers.hpp"

namespace spritescope::next {

enum class Port {
    none,
    ula,
    timex,
    paging_128k,
    paging_plus3,
    paging_high,
    paging_pentagon,
    plus3_floating_bus,
    ay_select,
    ay_data,
    kempston_1,
    kempston_2,
    dma,
    dma_zilog,
    sprite_select,
    sprite_attribute,
    sprite_pattern,
    layer2,
    register_select,
    register_data,
    ctc,
    ula_plus_select,
    ula_plus_data,
    // Not emulated.
    mouse,
    uart,
    i2c,
    spi,
    divmmc,
};

Port decode_port(u16 port, const RegisterFile& registers);

/// The DACs that a write reaches, whatever else is at the port.
SoundRegisters::Dacs dacs_at(u16 port, const RegisterFile& registers);

/// The warning for a port that is not emulated; empty for the others.
std::string_view missing_device(Port port);

}  // namespace spritescope::next
