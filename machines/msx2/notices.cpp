#include "machines/msx2/notices.hpp"

#include <fmt/core.h>

namespace spritescope::msx2 {
namespace {

/// "{:04X}" stands for the instruction's address.
const char* notice_text(Notice notice) {
    switch (notice) {
    case Notice::vram_too_fast:
        return "the instruction at ${:04X} used port $98 before the V9938 had served the last access, so a byte was "
               "lost, as on a real MSX2";
    case Notice::v9958: return "the V9958's registers R#25 to R#27 (MSX2+) are not emulated; first set at ${:04X}";
    case Notice::interlace: return "interlace (R#9 bit 3) is shown one field at a time";
    case Notice::small_ram_chips:
        return "VR (R#8 bit 3) is clear, which scrambles VRAM addresses on a real MSX2; that is not emulated";
    case Notice::undefined_mode: return "R#0 and R#1 select a mode that the V9938 does not define; it is shown blank";
    case Notice::monochrome: return "black-and-white output (R#8 bit 0) is not emulated";
    case Notice::external_video_device:
        return "the V9938's digitiser, light pen, mouse and external synchronisation are not emulated";
    case Notice::msx_music: return "MSX-MUSIC (the YM2413) is not emulated; first used at ${:04X}";
    case Notice::msx_audio: return "MSX-AUDIO (the Y8950) is not emulated; first used at ${:04X}";
    case Notice::moonsound: return "MoonSound (the YMF278) is not emulated; first used at ${:04X}";
    case Notice::v9990: return "the V9990 is not emulated; first used at ${:04X}";
    case Notice::kanji_rom: return "the Kanji ROM is not emulated; first used at ${:04X}";
    case Notice::scc_rotation: return "the SCC's wave rotation is not emulated; first set at ${:04X}";
    case Notice::flash: return "writing to the cartridge's flash memory is not emulated; first tried at ${:04X}";
    case Notice::cartridge_sram: return "cartridge SRAM is not emulated; the write at ${:04X} seems meant for it";
    case Notice::cassette: return "the cassette recorder is not emulated; its motor was first started at ${:04X}";
    case Notice::printer: return "the printer is not emulated; first used at ${:04X}";
    case Notice::count: break;
    }
    return "";
}

}  // namespace

void Notices::describe(std::vector<std::string>& warnings) const {
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        if (entries_[i].seen == 0) continue;
        warnings.push_back(fmt::format(fmt::runtime(notice_text(static_cast<Notice>(i))), entries_[i].pc));
    }
}

}  // namespace spritescope::msx2
