#include "machines/msx2/firmware.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "machines/msx2/mapper.hpp"

namespace spritescope::embedded {
ByteView cbios_main();
ByteView cbios_logo();
ByteView cbios_sub();
}  // namespace spritescope::embedded

namespace spritescope::msx2 {
namespace {

constexpr std::size_t main_rom_size = std::size_t{2} * page_size;

Bytes copy_of(ByteView bytes) {
    return {bytes.begin(), bytes.end()};
}

void take_users_firmware(const std::string& path, Firmware& firmware) {
    const Bytes bytes = read_file(path);
    if (bytes.size() != main_rom_size && bytes.size() != main_rom_size + page_size) {
        throw InputError(path, fmt::format("an MSX BIOS is a 32 KB main ROM, or that followed by its 16 KB sub ROM, "
                                           "but this has {} bytes",
                                           bytes.size()));
    }
    constexpr u8 di = 0xF3;
    if (bytes[0] != di) throw InputError(path, "not an MSX BIOS: it does not start with a DI instruction");
    firmware.main = copy_of(ByteView(bytes).first(main_rom_size));
    if (bytes.size() > main_rom_size) firmware.sub = copy_of(ByteView(bytes).subspan(main_rom_size));
}

/// Programs time their music by the BIOS's identity byte, or by its copy of R#9, so both must agree with the picture.
void declare_tv(Tv tv, Bytes& main) {
    constexpr std::size_t identity = 0x2B;
    constexpr u8 fifty_hertz = 0x80;
    main[identity] = (main[identity] & ~fifty_hertz) | (tv == Tv::pal ? fifty_hertz : 0);

    constexpr std::array<u8, 5> choose_pal{0x3E, 0x02, 0x32, 0xE8, 0xFF};  // ld a,2; ld (RG9SAV),a
    const auto found = std::ranges::search(main, choose_pal);
    if (tv == Tv::ntsc && !found.empty()) found[1] = 0;
}

}  // namespace

std::shared_ptr<const Firmware> load_firmware(const LoadOptions& options) {
    Firmware firmware{copy_of(embedded::cbios_main()), copy_of(embedded::cbios_sub())};
    if (!options.bios.empty()) take_users_firmware(options.bios, firmware);
    if (options.tv) declare_tv(*options.tv, firmware.main);
    const ByteView logo = embedded::cbios_logo();
    firmware.main.insert(firmware.main.end(), logo.begin(), logo.end());
    return std::make_shared<const Firmware>(std::move(firmware));
}

}  // namespace spritescope::msx2
