#include "machines/atari2600/cartridge/cartridge.hpp"

namespace spritescope::atari2600 {
namespace {

constexpr std::size_t upper_half = 2 * kilobyte;
constexpr u16 rom_select = 0x3F;
constexpr u16 ram_select = 0x3E;
constexpr u16 activision_stack_address = 0x01FE;

u64 pages_to_watch(const Scheme& scheme) {
    if (scheme.switching == Switching::none) return 0;
    if (scheme.switching == Switching::activision) return ~u64{0};
    return u64{1} << scheme.first_hot_spot / page_size;
}

}  // namespace

Cartridge::Cartridge(const Scheme& scheme, Bytes image)
    : scheme_(&scheme),
      rom_(std::make_shared<const Bytes>(std::move(image))),
      watched_pages_(pages_to_watch(scheme)),
      ram_(scheme.ram_size) {
    selection_.banks[0] = scheme.first_bank;
    if (scheme.switching == Switching::parker) selection_.banks = {4, 5, 6};
    map();
}

Cartridge::Cartridge(const Cartridge& other)
    : scheme_(other.scheme_),
      rom_(other.rom_),
      watched_pages_(other.watched_pages_),
      ram_(other.ram_),
      selection_(other.selection_) {
    map();
}

u8 Cartridge::peek(u16 address) const {
    const Page& here = page(address);
    const u8* bytes = here.read != nullptr ? here.read : here.write;
    return bytes[address % page_size];
}

void Cartridge::poke(u16 address, u8 value) {
    const Page& here = page(address);
    for (const Page& port : pages_) {
        if (port.write != nullptr && (port.write == here.write || port.write == here.read)) {
            port.write[address % page_size] = value;
        }
    }
}

bool Cartridge::see_access(u16 address, u8 value, bool is_write) {
    const Selection before = selection_;
    select(address, value, is_write);
    const bool changed = selection_.banks != before.banks || selection_.ram_bank != before.ram_bank ||
                         selection_.ram_in_window != before.ram_in_window;
    if (changed) map();
    return changed;
}

void Cartridge::select(u16 address, u8 value, bool is_write) {
    const unsigned hot_spot = address - scheme_->first_hot_spot;
    switch (scheme_->switching) {
    case Switching::none: break;
    case Switching::atari:
        if (hot_spot < bank_count()) selection_.banks[0] = hot_spot;
        break;
    case Switching::parker:
        if (hot_spot < 8 * selection_.banks.size()) selection_.banks[hot_spot / 8] = hot_spot % 8;
        break;
    case Switching::m_network: select_m_network(hot_spot); break;
    case Switching::tigervision:
        if (is_write && address <= rom_select) selection_.banks[0] = value % bank_count();
        break;
    case Switching::boulder_dash:
        if (!is_write || (address != rom_select && address != ram_select)) break;
        selection_.ram_in_window = address == ram_select;
        selection_.banks[0] = value % (selection_.ram_in_window ? ram_.size() / kilobyte : bank_count());
        break;
    case Switching::activision:
        // Bank 0 is assembled at $F000, and bank 1 at $D000.
        if (selection_.after_stack_access) selection_.banks[0] = bit(value, 5) ? 0 : 1;
        selection_.after_stack_access = !selection_.after_stack_access && address == activision_stack_address;
        break;
    }
}

/// $1FE7 picks RAM, and the hot spots below it the last banks of ROM but one. $1FE8-B pick the small RAM's bank.
void Cartridge::select_m_network(unsigned hot_spot) {
    constexpr unsigned ram_hot_spot = 7;
    if (hot_spot <= ram_hot_spot) {
        const unsigned missing = ram_hot_spot + 1 - bank_count();
        selection_.ram_in_window = hot_spot == ram_hot_spot;
        selection_.banks[0] = hot_spot >= missing ? hot_spot - missing : hot_spot;
    } else if (hot_spot <= ram_hot_spot + 4) {
        selection_.ram_bank = hot_spot - ram_hot_spot - 1;
    }
}

void Cartridge::map() {
    constexpr std::size_t small_ram = 256;
    const u8 bank = selection_.banks[0];
    map_rom(0, bank);
    switch (scheme_->switching) {
    case Switching::none:
    case Switching::atari:
    case Switching::activision: map_ram(0, ram_.size(), ram_.size(), 0); break;
    case Switching::parker:
        map_rom(kilobyte, selection_.banks[1]);
        map_rom(2 * kilobyte, selection_.banks[2]);
        map_rom(3 * kilobyte, bank_count() - 1);
        break;
    case Switching::m_network:
        map_rom(upper_half, bank_count() - 1);
        if (selection_.ram_in_window) map_ram(0, kilobyte, kilobyte, 0);
        map_ram(upper_half, upper_half + small_ram, small_ram, kilobyte + selection_.ram_bank * small_ram);
        break;
    case Switching::tigervision:
    case Switching::boulder_dash:
        map_rom(upper_half, bank_count() - 1);
        if (selection_.ram_in_window) map_ram(kilobyte, 0, kilobyte, bank * kilobyte);
        break;
    }
}

/// An image that is smaller than the window is mirrored.
void Cartridge::map_rom(std::size_t offset, std::size_t bank) {
    const Bank number = bank_size() == 0 ? no_bank : static_cast<Bank>(bank);
    const u8* const first = rom_->data() + bank * scheme_->bank_size % size();
    const std::size_t mirror_mask = std::min(size(), scheme_->bank_size) - 1;
    for (std::size_t at = 0; at < scheme_->bank_size; at += page_size) {
        pages_[(offset + at) / page_size] = {first + (at & mirror_mask), nullptr, number};
    }
}

void Cartridge::map_ram(std::size_t write_offset, std::size_t read_offset, std::size_t length, std::size_t source) {
    for (std::size_t at = 0; at < length; at += page_size) {
        pages_[(write_offset + at) / page_size] = {.write = &ram_[source + at]};
        pages_[(read_offset + at) / page_size] = {.read = &ram_[source + at]};
    }
}

void Cartridge::append_state(std::vector<StateBlock>& blocks) {
    blocks.push_back({std::as_writable_bytes(std::span(&selection_, 1))});
    if (!ram_.empty()) blocks.push_back({std::as_writable_bytes(std::span(ram_))});
}

}  // namespace spritescope::atari2600
