#include "tests/support/msx2_script.hpp"

#include <algorithm>
#include <stdexcept>

namespace spritescope::test {
namespace {

constexpr unsigned msx2_rom_start = 0x4000;
constexpr std::size_t msx2_rom_size = 0x8000;

}  // namespace

Msx2Script::Msx2Script() : rom_{'A', 'B', 0x10, 0x40} {
    rom_.resize(16);
    code({0xF3});  // di
    out(0xA8, 0b11'01'01'00);
}

u16 Msx2Script::here() const {
    return static_cast<u16>(msx2_rom_start + rom_.size());
}

void Msx2Script::code(std::initializer_list<unsigned> bytes) {
    for (const unsigned byte : bytes) rom_.push_back(static_cast<u8>(byte));
}

void Msx2Script::out(u8 port, unsigned value) {
    code({0x3E, value, 0xD3, port});  // ld a,value; out (port),a
}

void Msx2Script::out(u8 port, ByteView bytes) {
    while (!bytes.empty()) {
        const auto count = static_cast<unsigned>(std::min<std::size_t>(bytes.size(), 256));
        const unsigned data = here() + 9;
        code({0x21, data, data >> 8, 0x01, port, count, 0xC3, data + count, (data + count) >> 8});  // ld hl; ld bc; jp
        rom_.insert(rom_.end(), bytes.begin(), bytes.begin() + count);
        code({0xED, 0xB3});  // otir
        bytes = bytes.subspan(count);
    }
}

void Msx2Script::set_register(int number, unsigned value) {
    out(0x99, value);
    out(0x99, 0x80 | number);
}

void Msx2Script::write_vram(u32 address, ByteView bytes) {
    set_register(14, address >> 14);
    out(0x99, address);
    out(0x99, 0x40 | bits(address, 13, 8));
    out(0x98, bytes);
}

void Msx2Script::start_command(const Command& command) {
    Bytes bytes;
    for (const int word : {command.sx, command.sy, command.dx, command.dy, command.nx, command.ny}) {
        bytes.insert(bytes.end(), {static_cast<u8>(word), static_cast<u8>(word >> 8)});
    }
    for (const int byte : {command.colour, command.argument, command.code}) bytes.push_back(static_cast<u8>(byte));
    set_register(17, 32);
    out(0x9B, bytes);
}

void Msx2Script::keep_a() {
    const unsigned address = next_result_++;
    code({0x32, address, address >> 8});  // ld (address),a
}

void Msx2Script::keep_port(u8 port) {
    code({0xDB, port});  // in a,(port)
    keep_a();
}

void Msx2Script::keep_time_until(int status, unsigned mask, bool set) {
    set_register(15, status);
    // ld l,0; inc hl; in a,($99); and mask; jr z or nz,$-5; ld a,l
    code({0x2E, 0, 0x23, 0xDB, 0x99, 0xE6, mask, set ? 0x28U : 0x20U, 0xF9, 0x7D});
    keep_a();
}

void Msx2Script::store(u16 address, unsigned value) {
    code({0x3E, value, 0x32, address, static_cast<unsigned>(address >> 8)});  // ld a,value; ld (address),a
}

void Msx2Script::keep_memory(u16 address) {
    code({0x3A, address, static_cast<unsigned>(address >> 8)});  // ld a,(address)
    keep_a();
}

void Msx2Script::keep_status(int number) {
    set_register(15, number);
    keep_port(0x99);
}

void Msx2Script::delay(int count) {
    code({0x06, static_cast<unsigned>(count), 0x10, 0xFE});  // ld b,count; djnz $
}

void Msx2Script::wait_for_status_2(unsigned mask, bool set) {
    set_register(15, 2);
    code({0xDB, 0x99, 0xE6, mask, set ? 0x28U : 0x20U, 0xFA});  // in a,($99); and mask; jr z or nz,$-4
}

void Msx2Script::wait_for_command() {
    wait_for_status_2(0x01, false);
}

void Msx2Script::wait_for_display_end() {
    wait_for_status_2(0x40, false);
    wait_for_status_2(0x40, true);
}

void Msx2Script::jump(u16 address) {
    code({0xC3, address, static_cast<unsigned>(address >> 8)});
}

Program Msx2Script::program() const {
    Bytes rom = rom_;
    rom.insert(rom.end(), {0x18, 0xFE});  // jr $
    if (rom.size() > msx2_rom_size) throw std::length_error("the script does not fit in a cartridge");
    rom.resize(msx2_rom_size, 0xFF);
    return {"script.rom", "script.rom", "", std::move(rom)};
}

}  // namespace spritescope::test
