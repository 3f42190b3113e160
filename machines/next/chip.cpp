// The Next's video, described as data.
#include <fmt/core.h>

#include <cctype>

#include "machines/next/machine.hpp"
#include "machines/next/probe/appearance.hpp"
#include "machines/next/probe/writes.hpp"
#include "machines/next/registers/describe.hpp"

namespace spritescope::next {
namespace {

ChipInfo make_chip_info() {
    ChipInfo chip{.name = "ZX Spectrum Next FPGA",
                  .memories = {{"registers", reg::layer2_window},
                               {"clip", reg::port_fe - reg::layer2_window},
                               {"ports", reg::count - reg::port_fe},
                               {"attributes", sprite_count * attribute_bytes},
                               {"patterns", pattern_memory_size},
                               {"palettes", 2 * palette_count * palette_size},
                               {"copper", Copper::memory_size},
                               {"RAM", ram_size}},
                  .agents = {"copper", "DMA", "esxDOS call"},
                  .load_unit = "clocks"};
    for (int number = 0; number < sprite_count; ++number) chip.objects.push_back({std::to_string(number)});
    for (const char* layer : {"fallback", "ula", "border", "lores", "tilemap", "layer2"}) {
        chip.objects.push_back({layer, false});
    }
    return chip;
}

PatternSheet pattern_sheet(const Memories& memories, bool four_bit) {
    PatternSheet sheet{four_bit ? "4-bit patterns" : "8-bit patterns", {memory::patterns, 0}, four_bit ? 128 : 256, {}};
    for (int pattern = 0; pattern < 128; pattern += four_bit ? 1 : 2) {
        sheet.patterns.push_back(sprite_picture(memories, {.pattern = pattern, .four_bit = four_bit}));
    }
    return sheet;
}

}  // namespace

const ChipInfo& NextMachine::chip_info() const {
    static const ChipInfo chip = make_chip_info();
    return chip;
}

std::vector<Register> NextMachine::registers() const {
    return describe_registers([&](int index) { return board_->read_register(index, now().clock); });
}

std::vector<PatternSheet> NextMachine::patterns() const {
    const Memories& memories = board_->video().memories();
    return {pattern_sheet(memories, false), pattern_sheet(memories, true)};
}

std::vector<Palette> NextMachine::palettes() const {
    const Memories& memories = board_->video().memories();
    std::vector<Palette> all;
    for (const PaletteUser user : {PaletteUser::sprites, PaletteUser::layer2, PaletteUser::ula, PaletteUser::tilemap}) {
        for (const bool second : {false, true}) {
            const int start = palette_start(user, second);
            const bool shown = start == shown_palette_start(user, memories.registers);
            Palette& palette = all.emplace_back(palette_title(start / palette_size) + (shown ? " (on show)" : ""));
            palette.title[0] = static_cast<char>(std::toupper(palette.title[0]));
            for (int i = 0; i < palette_size; ++i) {
                palette.entries.push_back(memories.palettes.entries[start + i] & colour_bits);
            }
        }
    }
    return all;
}

std::string NextMachine::name_of(Location location) const {
    const u32 address = location.address;
    if (!holds(location)) return fmt::format("${:04X}", address);
    switch (location.memory) {
    case memory::attributes:
        return fmt::format("sprite {} byte {}", address / attribute_bytes, address % attribute_bytes);
    case memory::patterns: return fmt::format("pattern {} byte {}", address / 256, address % 256);
    case memory::palettes:
        return fmt::format("{} entry {}", palette_title(static_cast<int>(address / 2 / palette_size)),
                           address / 2 % palette_size);
    case memory::copper: return fmt::format("copper ${:03X}", address);
    case memory::ram: return fmt::format("page {} ${:04X}", address / page_size, address % page_size);
    default: return register_name(register_index(location));
    }
}

bool NextMachine::reads_collision(const Event& read, ObjectId /*a*/, ObjectId /*b*/) const {
    return read.kind == EventKind::read && read.location == register_location(reg::port_303b);
}

}  // namespace spritescope::next
