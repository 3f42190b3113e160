#include "machines/msx2/cartridge.hpp"

#include <bit>
#include <utility>

namespace spritescope::msx2 {
namespace {

constexpr int scc_bank_register = 2;
constexpr unsigned scc_wave_bytes = 0x80;

}  // namespace

Cartridge::Cartridge(Bytes rom, Mapper mapper, u16 origin) : mapper_(mapper), first_window_(origin / window_size) {
    const std::size_t bank_size = info_of(mapper).bank_size;
    rom.resize((rom.size() + bank_size - 1) / bank_size * bank_size, 0xFF);
    rom_ = std::make_shared<const Bytes>(std::move(rom));
    if (mapper == Mapper::konami || mapper == Mapper::konami_scc) state_.banks = {0, 1, 2, 3};
}

std::optional<int> Cartridge::register_shown_in(int window) const {
    const int page = window / 2;
    switch (mapper_) {
    case Mapper::plain: return std::nullopt;
    case Mapper::ascii16x: return page % 2 == 1 ? 0 : 1;
    case Mapper::neo8: return page < 3 ? std::optional(window) : std::nullopt;
    case Mapper::neo16: return page < 3 ? std::optional(page) : std::nullopt;
    default:
        if (page != 1 && page != 2) return std::nullopt;
        return mapper_ == Mapper::ascii16 ? page - 1 : window - 2;
    }
}

std::optional<int> Cartridge::register_written_at(u16 address) const {
    const auto when = [](bool selected, unsigned number) {
        return selected ? std::optional(static_cast<int>(number)) : std::nullopt;
    };
    const auto within = [&](unsigned first, unsigned end) { return address >= first && address < end; };
    const unsigned part = bits(address, 13, 11);  // the 2K part of a page
    switch (mapper_) {
    case Mapper::plain: return std::nullopt;
    case Mapper::konami: return when(within(0x6000, 0xC000), address / window_size - 2);
    case Mapper::konami_scc: return when(within(0x4000, 0xC000) && part % 4 == 2, address / window_size - 2);
    case Mapper::ascii8: return when(within(0x6000, 0x8000), part - 4);
    case Mapper::ascii16: return when(within(0x6000, 0x8000) && part % 2 == 0, part / 2 - 2);
    case Mapper::ascii16x: return when(part >= 4, part / 2 - 2);
    case Mapper::neo8: return when(part >= 2, part - 2);
    case Mapper::neo16: return when(part >= 2 && part % 2 == 0, part / 2 - 1);
    }
    return std::nullopt;
}

/// Address lines that the ROM does not have are ignored, and a Konami board has only five for the bank.
Bank Cartridge::bank_in(int window) const {
    const std::optional<int> number = register_shown_in(window);
    if (!number) return no_bank;
    const auto count = static_cast<unsigned>(rom_->size() / info_of(mapper_).bank_size);
    const unsigned bank = state_.banks[*number];
    if (bank < count) return bank;
    const unsigned wrapped = bank % (mapper_ == Mapper::konami ? 32 : std::bit_ceil(count));
    return wrapped < count ? wrapped : no_bank;
}

const u8* Cartridge::window(int number) const {
    if (mapper_ == Mapper::plain) {
        // Few boards decode all the address lines, so the ROM repeats through the slot.
        const auto count = static_cast<unsigned>(rom_->size() / window_size);
        const unsigned part = static_cast<unsigned>(number - first_window_);
        return &(*rom_)[(part < count ? part : part & (count - 1)) * window_size];
    }
    const Bank bank = bank_in(number);
    const u32 bank_size = info_of(mapper_).bank_size;
    return bank == no_bank ? nullptr : &(*rom_)[bank * bank_size + number * window_size % bank_size];
}

bool Cartridge::write(u16 address, u8 value) {
    if (is_scc(address)) {
        state_.scc[scc_register_at(address)] = value;
        return false;
    }
    const std::optional<int> number = register_written_at(address);
    if (!number) return false;
    u16& bank = state_.banks[*number];
    u16 next = value;
    if (mapper_ == Mapper::ascii16x) {
        next |= address & 0x0F00;
    } else if (mapper_ == Mapper::neo8 || mapper_ == Mapper::neo16) {
        next = address % 2 == 0 ? (bank & 0x0F00) | value : bits(value, 3, 0) << 8 | (bank & 0xFF);
    }
    return std::exchange(bank, next) != next;
}

bool Cartridge::scc_enabled() const {
    return mapper_ == Mapper::konami_scc && bits(state_.banks[scc_bank_register], 5, 0) == 0x3F;
}

u8 Cartridge::read_scc(u16 address) const {
    const u8 offset = static_cast<u8>(address);
    return offset < scc_wave_bytes ? state_.scc[offset] : 0xFF;
}

bool Cartridge::unlocks_flash(u16 address, u8 value) const {
    return mapper_ == Mapper::ascii16x && value == 0xAA && bits(address, 11, 0) == 0xAAA;
}

/// Boards with SRAM select it by a bank bit that their ROM does not need, and let it be written in page 2.
bool Cartridge::seeks_sram(u16 address) const {
    if ((mapper_ != Mapper::ascii8 && mapper_ != Mapper::ascii16) || bits(address, 15, 14) != 2) return false;
    const std::size_t count = rom_->size() / info_of(mapper_).bank_size;
    return state_.banks[*register_shown_in(address / window_size)] >= std::bit_ceil(count);
}

}  // namespace spritescope::msx2
