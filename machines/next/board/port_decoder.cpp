#include "machines/next/board/port_decoder.hpp"

#include "machines/next/timing.hpp"

namespace spritescope::next {
namespace {

/// By bit, through the four registers.
enum class Enable {
    timex,
    paging_128k,
    paging_high,
    paging_plus3,
    plus3_floating_bus,
    dma,
    kempston_1,
    kempston_2,
    divmmc,
    multiface,
    i2c,
    spi,
    uart,
    mouse,
    sprites,
    layer2,
    ay,
    soundrive_1,
    soundrive_2,
    profi_covox,
    covox,
    pentagon_dac,
    gs_covox,
    specdrum,
    ula_plus,
    dma_zilog,
    paging_pentagon,
    ctc,
};

struct Decoder {
    const RegisterFile& registers;

    bool on(Enable enable) const {
        return bit(registers[reg::port_enables + static_cast<int>(enable) / 8], static_cast<int>(enable) % 8);
    }
    Port if_on(Enable enable, Port port) const { return on(enable) ? port : Port::none; }

    Port ending_in_3b(unsigned high_byte) const {
        if (high_byte >= 0x13 && high_byte <= 0x16) return if_on(Enable::uart, Port::uart);
        if (high_byte >= 0x18 && high_byte <= 0x1F) return if_on(Enable::ctc, Port::ctc);
        switch (high_byte) {
        case 0x10:
        case 0x11: return if_on(Enable::i2c, Port::i2c);
        case 0x12: return if_on(Enable::layer2, Port::layer2);
        case 0x24: return Port::register_select;
        case 0x25: return Port::register_data;
        case 0x30: return if_on(Enable::sprites, Port::sprite_select);
        case 0xBF: return if_on(Enable::ula_plus, Port::ula_plus_select);
        case 0xFF: return if_on(Enable::ula_plus, Port::ula_plus_data);
        default: return Port::none;
        }
    }

    /// The 128K's ports, which look at only a few address lines.
    Port ending_in_fd(u16 port) const {
        const unsigned top = bits(port, 15, 12);
        const bool plus3 = static_cast<TimingModel>(registers[field::display_timing]) == TimingModel::plus3;
        if (top == 0x1 && on(Enable::paging_plus3)) return Port::paging_plus3;
        if (top == 0xD && on(Enable::paging_high)) return Port::paging_high;
        if (top == 0x0 && plus3) return if_on(Enable::plus3_floating_bus, Port::plus3_floating_bus);
        if (!bit(port, 15)) return bit(port, 14) || !plus3 ? if_on(Enable::paging_128k, Port::paging_128k) : Port::none;
        return bit(port, 2) ? if_on(Enable::ay, bit(port, 14) ? Port::ay_select : Port::ay_data) : Port::none;
    }

    Port ending_in_df(u16 port) const {
        if (!on(Enable::mouse)) return on(Enable::specdrum) ? if_on(Enable::kempston_1, Port::kempston_1) : Port::none;
        const unsigned selector = bits(port, 11, 8);
        return selector == 0xA || selector == 0xB || selector == 0xF ? Port::mouse : Port::none;
    }
};

}  // namespace

Port decode_port(u16 port, const RegisterFile& registers) {
    const Decoder decoder{registers};
    switch (port & 0xFF) {
    case 0x3B: return decoder.ending_in_3b(port >> 8);
    case 0x57: return decoder.if_on(Enable::sprites, Port::sprite_attribute);
    case 0x5B: return decoder.if_on(Enable::sprites, Port::sprite_pattern);
    case 0x6B: return decoder.if_on(Enable::dma, Port::dma);
    case 0x0B: return decoder.if_on(Enable::dma_zilog, Port::dma_zilog);
    case 0x1F: return decoder.if_on(Enable::kempston_1, Port::kempston_1);
    case 0x37: return decoder.if_on(Enable::kempston_2, Port::kempston_2);
    case 0xDF: return decoder.ending_in_df(port);
    case 0xE3: return decoder.if_on(Enable::divmmc, Port::divmmc);
    case 0xE7:
    case 0xEB: return decoder.if_on(Enable::spi, Port::spi);
    case 0xF1:
    case 0xF9: return decoder.on(Enable::soundrive_2) ? Port::none : decoder.ending_in_fd(port);
    case 0xF7: return port >> 12 == 0xE ? decoder.if_on(Enable::paging_pentagon, Port::paging_pentagon) : Port::none;
    case 0xFF: return decoder.if_on(Enable::timex, Port::timex);
    default: break;
    }
    if (!bit(port, 0)) return Port::ula;
    return bit(port, 1) ? Port::none : decoder.ending_in_fd(port);
}

SoundRegisters::Dacs dacs_at(u16 port, const RegisterFile& registers) {
    if (!registers.has(field::dacs_enabled)) return 0;
    const auto with = [&](Enable enable, SoundRegisters::Dacs dacs) {
        return Decoder{registers}.on(enable) ? dacs : 0;
    };
    switch (port & 0xFF) {
    case 0x0F: return with(Enable::soundrive_1, dac::b) | with(Enable::covox, dac::b);
    case 0x1F: return with(Enable::soundrive_1, dac::a);
    case 0x3F: return with(Enable::profi_covox, dac::a);
    case 0x4F: return with(Enable::soundrive_1, dac::c) | with(Enable::covox, dac::c);
    case 0x5F: return with(Enable::soundrive_1, dac::d) | with(Enable::profi_covox, dac::d);
    case 0xB3: return with(Enable::gs_covox, dac::b | dac::c);
    case 0xDF: return with(Enable::specdrum, dac::a | dac::d);
    case 0xF1: return with(Enable::soundrive_2, dac::a);
    case 0xF3: return with(Enable::soundrive_2, dac::b);
    case 0xF9: return with(Enable::soundrive_2, dac::c);
    case 0xFB: return Decoder{registers}.on(Enable::soundrive_2) ? dac::d : with(Enable::pentagon_dac, dac::a | dac::d);
    default: return 0;
    }
}

std::string_view missing_device(Port port) {
    switch (port) {
    case Port::mouse: return "the Kempston mouse is not emulated";
    case Port::uart: return "the UARTs (Wi-Fi and Raspberry Pi) are not emulated";
    case Port::i2c: return "the I2C bus and its real-time clock are not emulated";
    case Port::spi: return "the SD card's SPI ports are not emulated";
    case Port::divmmc: return "the DivMMC's memory (port $E3) is not emulated";
    default: return {};
    }
}

}  // namespace spritescope::next
