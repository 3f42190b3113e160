// What a program has done that this machine does not emulate, or that goes wrong on the real one.
#pragma once

#include <array>
#include <string>

#include "core/base/bytes.hpp"

namespace spritescope::msx2 {

enum class Notice : u8 {
    vram_too_fast,
    v9958,
    interlace,
    small_ram_chips,
    undefined_mode,
    monochrome,
    external_video_device,
    msx_music,
    msx_audio,
    moonsound,
    v9990,
    kanji_rom,
    scc_rotation,
    flash,
    cartridge_sram,
    cassette,
    printer,
    count,
};

class Notices {
public:
    /// Only the first place is kept.
    void add(Notice notice, u16 pc = 0) {
        Entry& entry = entries_[static_cast<int>(notice)];
        if (entry.seen == 0) entry = {1, pc};
    }

    void describe(std::vector<std::string>& warnings) const;

private:
    struct Entry {
        u16 seen = 0;
        u16 pc = 0;
    };
    std::array<Entry, static_cast<int>(Notice::count)> entries_{};
};

}  // namespace spritescope::msx2
