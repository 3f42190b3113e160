#include "machines/next/memory/rom.hpp"

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "machines/next/memory/ram.hpp"

namespace spritescope::next {
namespace {

Rom read_rom(const std::string& path) {
    Rom rom{read_file(path)};
    if (rom.bytes.size() != bank_size) {
        throw InputError(path, "a Spectrum ROM has 16384 bytes, and this has " + std::to_string(rom.bytes.size()));
    }
    return rom;
}

}  // namespace

Rom Rom::find(const std::string& path) {
    if (!path.empty()) return read_rom(path);
    try {
        return read_rom("/usr/share/spectrum-roms/opense.rom");
    } catch (const InputError&) {
        return stub();
    }
}

Rom Rom::stub() {
    constexpr u8 ei = 0xFB;
    constexpr u8 ret = 0xC9;
    Rom rom{Bytes(bank_size, ret), true};
    rom.bytes[im1_handler] = ei;
    return rom;
}

}  // namespace spritescope::next
