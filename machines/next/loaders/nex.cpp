#include "machines/next/loaders/nex.hpp"

#include <fmt/core.h>

#include "core/base/error.hpp"
#include "core/formats/text.hpp"
#include "machines/next/loaders/loader.hpp"

namespace spritescope::next {
namespace {

/// Offsets in the header.
namespace nex_header {
constexpr std::size_t version = 4;
constexpr std::size_t screens = 10;
constexpr std::size_t border = 11;
constexpr std::size_t sp = 12;
constexpr std::size_t pc = 14;
constexpr std::size_t banks = 18;
constexpr std::size_t keep_registers = 134;
constexpr std::size_t core_version = 135;
constexpr std::size_t screen_colour = 138;
constexpr std::size_t entry_bank = 139;
constexpr std::size_t file_handle = 140;
// From V1.3.
constexpr std::size_t command_line = 148;
constexpr std::size_t command_line_size = 150;
constexpr std::size_t extended_screen = 152;
constexpr std::size_t has_copper = 153;
constexpr std::size_t tilemap_registers = 154;
constexpr std::size_t size = 512;
}  // namespace nex_header

namespace nex_screen {
constexpr u8 layer2 = 1;
constexpr u8 ula = 2;
constexpr u8 lores = 4;
constexpr u8 hi_res = 8;
constexpr u8 hi_colour = 16;
constexpr u8 extended = 64;
constexpr u8 no_palette = 128;
}  // namespace nex_screen

enum class ExtendedScreen { none, layer2_320, layer2_640, tilemap };

constexpr int nex_bank_count = page::ram_count / 2;
constexpr int screen_bank = page::bank_5 / 2;
constexpr int loading_layer2_bank = 9;
constexpr std::size_t ula_bitmap_size = 6144;
constexpr std::size_t ula_attributes_size = 768;

class NexLoader : Loader {
public:
    NexLoader(const Program& program, Board& board) : Loader(board), program_(program), rest_(program.bytes) {}

    std::string load() {
        header_ = take(nex_header::size, "the header");
        std::string version(text_of(header_.subspan(nex_header::version, 4)));
        if (!version.starts_with("V1.") || version[3] < '0' || version[3] > '3') {
            fail(fmt::format("it is NEX version {}, and only V1.0 to V1.3 are known", quote(version)));
        }
        from_v1_3_ = version[3] == '3';
        check_core_version();
        reset_registers();
        if (header_[nex_header::screens] != 0) load_screens();
        if (from_v1_3_ && header_[nex_header::has_copper] != 0) load_copper();
        load_banks();
        enter();
        return version;
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { throw InputError(program_.path, cause); }

    ByteView take(std::size_t count, std::string_view what) {
        if (rest_.size() < count) {
            fail(fmt::format("the NEX file is cut off: it ends after {} bytes, {} short of the end of {}",
                             program_.bytes.size(), count - rest_.size(), what));
        }
        const ByteView part = rest_.first(count);
        rest_ = rest_.subspan(count);
        return part;
    }

    void check_core_version() const {
        const ByteView wanted = header_.subspan(nex_header::core_version, 3);
        if (!std::ranges::lexicographical_compare(std::array<u8, 3>{3, 2, 0}, wanted)) return;
        board().warnings().add(fmt::format("the program asks for core {}.{:02}.{:02}, and core 3.02.00 is emulated",
                                           wanted[0], wanted[1], wanted[2]));
    }

    void reset_registers() const {
        const bool keep = header_[nex_header::keep_registers] != 0;
        set(reg::sprites_and_layers, field::sprites_enabled.mask());
        set(reg::ulanext_format, 15);
        set(reg::cpu_speed, keep && !from_v1_3_ ? 2 : 3);
        if (keep) {
            constexpr int bright_black_paper = 24;
            set(reg::palette_index, bright_black_paper);
            set(reg::palette_value, 0xE3);
        } else {
            select_palette(PaletteUser::sprites);
        }
    }

    void select_palette(PaletteUser user, u8 flags = 0) const {
        set(reg::palette_control, field::edited_palette.with(flags, static_cast<int>(user)));
    }

    ExtendedScreen extended_screen() const {
        if (!from_v1_3_ || !(header_[nex_header::screens] & nex_screen::extended)) return ExtendedScreen::none;
        const u8 kind = header_[nex_header::extended_screen];
        if (kind > static_cast<u8>(ExtendedScreen::tilemap))
            fail(fmt::format("its loading screen is of unknown kind {}", kind));
        return static_cast<ExtendedScreen>(kind);
    }

    /// The two loaders differ on files that have screens both with and without a palette.
    bool has_palette(u8 screens) const {
        if (screens & nex_screen::no_palette) return false;
        if (from_v1_3_) return (screens & (nex_screen::layer2 | nex_screen::lores | nex_screen::extended)) != 0;
        return (screens & (nex_screen::ula | nex_screen::hi_res | nex_screen::hi_colour)) == 0;
    }

    void load_palette(u8 screens) {
        if (screens & nex_screen::lores) {
            select_palette(PaletteUser::ula, field::ulanext.mask());
        } else {
            select_palette(extended_screen() == ExtendedScreen::tilemap ? PaletteUser::tilemap : PaletteUser::layer2);
        }
        set(reg::palette_index, 0);
        for (const u8 byte : take(2 * palette_size, "the palette")) set(reg::palette_value_9_bit, byte);
    }

    ByteView take_screen(std::size_t size) { return take(size, "the loading screen"); }

    void show(int display_control, u8 lores = 0) const {
        set(reg::display_control, display_control);
        set(reg::sprites_and_layers, field::sprites_enabled.mask() | lores);
    }

    void load_two_halves(int timex_mode, u8 lores = 0) {
        fill_bank(screen_bank, take_screen(ula_bitmap_size));
        fill_bank(screen_bank, take_screen(ula_bitmap_size), page_size);
        show(timex_mode, lores);
    }

    void load_screens() {
        const u8 screens = header_[nex_header::screens];
        if (has_palette(screens)) load_palette(screens);
        if (screens & nex_screen::layer2) {
            fill_bank(loading_layer2_bank, take_screen(3 * bank_size));
            show(field::layer2_alias.mask());
        }
        if (screens & nex_screen::ula) {
            fill_bank(screen_bank, take_screen(ula_bitmap_size + ula_attributes_size));
            show(0);
        }
        if (screens & nex_screen::lores) {
            load_two_halves(field::hi_colour.mask() | field::second_screen.mask(), field::lores_enabled.mask());
        }
        if (screens & nex_screen::hi_res) {
            load_two_halves((header_[nex_header::screen_colour] & field::hi_res_ink.mask()) | field::hi_res.mask() |
                            field::hi_colour.mask());
        }
        if (screens & nex_screen::hi_colour) load_two_halves(field::hi_colour.mask());
        load_extended_screen(extended_screen());
        out(border_port, header_[nex_header::border]);
    }

    void load_extended_screen(ExtendedScreen kind) {
        if (kind == ExtendedScreen::none) return;
        if (kind == ExtendedScreen::tilemap) {
            std::size_t offset = nex_header::tilemap_registers;
            for (const int number : {reg::tilemap_control, reg::tilemap_attribute, reg::tilemap_base, reg::tile_base}) {
                set(number, header_[offset++]);
            }
            return show(0);
        }
        fill_bank(loading_layer2_bank, take_screen(5 * bank_size));
        for (const int edge : {0, 159, 0, 255}) set(reg::layer2_clip, edge);
        const u8 offset = field::layer2_palette_offset.with(0, header_[nex_header::screen_colour]);
        set(reg::layer2_control, field::layer2_resolution.with(offset, static_cast<int>(kind)));
        show(field::layer2_alias.mask());
    }

    void load_copper() {
        for (const u8 byte : take(Copper::memory_size, "the copper's code")) set(reg::copper_data, byte);
        set(reg::copper_control, field::copper_mode.with(0, 1));
    }

    void load_banks() {
        constexpr std::array first_banks{5, 2, 0, 1, 3, 4};
        for (int place = 0; place < nex_bank_count; ++place) {
            const int bank = place < std::ssize(first_banks) ? first_banks[place] : place;
            if (header_[nex_header::banks + bank] != 0) fill_bank(bank, take(bank_size, fmt::format("bank {}", bank)));
        }
    }

    void enter() const {
        const int entry_bank = header_[nex_header::entry_bank];
        if (entry_bank >= nex_bank_count)
            fail(fmt::format("its entry bank is {}, and the last bank is 111", entry_bank));
        set(reg::mmu_0 + 6, 2 * entry_bank);
        set(reg::mmu_0 + 7, 2 * entry_bank + 1);

        constexpr u16 system_variables = 0x5C3A;
        constexpr u8 rom_vector_page = 0x3F;
        z80::Registers& registers = cpu();
        registers.pc = registers.hl = word_at(header_, nex_header::pc);
        registers.sp = word_at(header_, nex_header::sp);
        registers.iy = system_variables;
        registers.i = rom_vector_page;
        registers.im = 1;
        registers.bc = 0;
        hand_over_file();
        if (from_v1_3_ && word_at(header_, nex_header::command_line) != 0) {
            registers.de = word_at(header_, nex_header::command_line);
            if (word_at(header_, nex_header::command_line_size) != 0) poke(registers.de, 0);
        }
        if (registers.pc != 0) return;
        board().warnings().add("the NEX file has no entry address, so it is only loaded");
        registers.halted = true;
    }

    /// The handle is at the data that follows the last bank.
    void hand_over_file() const {
        const u16 address = word_at(header_, nex_header::file_handle);
        if (address == 0) return;
        const u8 handle = open_own_file(board().state().files, static_cast<u32>(program_.bytes.size() - rest_.size()));
        if (address < bank_size) {
            cpu().bc = handle;
        } else {
            poke(address, handle);
        }
    }

    const Program& program_;
    ByteView rest_;
    ByteView header_;
    bool from_v1_3_ = false;
};

}  // namespace

bool has_nex_signature(ByteView bytes) {
    return text_of(bytes).starts_with("NextV");
}

std::string load_nex(const Program& program, Board& board) {
    return NexLoader(program, board).load();
}

}  // namespace spritescope::next
