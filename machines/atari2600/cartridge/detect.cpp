#include "machines/atari2600/cartridge/detect.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "core/cpu/mos6502/cpu.hpp"
#include "core/formats/text.hpp"
#include "machines/atari2600/cartridge/cartridge.hpp"
#include "machines/atari2600/tia/addresses.hpp"

namespace spritescope::atari2600 {
namespace {

using mos6502::Mode;
using mos6502::Operation;

constexpr std::size_t atari_bank = 4 * kilobyte;
constexpr u16 last_cartridge_page = 0x1F00;

int occurrences(ByteView image, std::string_view wanted) {
    const std::string_view text = text_of(image);
    int count = 0;
    for (std::size_t at = text.find(wanted); at != std::string_view::npos; at = text.find(wanted, at + 1)) ++count;
    return count;
}

int zero_page_uses(ByteView image, u8 address, Operation operation) {
    int count = 0;
    for (std::size_t at = 1; at < image.size(); ++at) {
        const mos6502::Opcode opcode = mos6502::opcodes[image[at - 1]];
        if (image[at] == address && opcode.mode == Mode::zp && opcode.operation == operation) ++count;
    }
    return count;
}

bool is_used_to_switch(Operation operation) {
    using enum Operation;
    constexpr std::array usual{lda, ldx, ldy, sta, stx, sty, bit, cmp, nop};
    return std::ranges::find(usual, operation) != usual.end();
}

/// The addresses that bytes which look like bank switches touch. Data gives a few false ones.
class Touches {
public:
    explicit Touches(ByteView image) {
        for (std::size_t at = 0; at + 2 < image.size(); ++at) {
            const auto [operation, mode] = mos6502::opcodes[image[at]];
            const bool switches = is_used_to_switch(operation);
            const u16 address = word_at(image, at + 1);
            if (switches && mode == Mode::abs) direct_.insert(address);
            if (switches && (mode == Mode::abx || mode == Mode::aby)) indexed_.insert(address);
        }
    }

    /// Of exactly this address.
    int count(u16 address) const { return static_cast<int>(direct_.count(address)); }

    /// Of any mirror of these addresses.
    int count(u16 first, u16 last) const { return count_in(direct_, first, last); }
    int count_indexed(u16 first, u16 last) const { return count_in(indexed_, first, last); }

    /// How many of these addresses are touched, through the two mirrors that programs use.
    int spread(u16 first, u16 last) const {
        int touched = 0;
        for (u16 address = first; address <= last; ++address)
            touched += count(address) + count(address | 0xE000) > 0 ? 1 : 0;
        return touched;
    }

private:
    static int count_in(const std::multiset<u16>& addresses, u16 first, u16 last) {
        return static_cast<int>(std::ranges::count_if(addresses, [&](u16 address) {
            return (address & address_mask) >= first && (address & address_mask) <= last;
        }));
    }

    std::multiset<u16> direct_;
    std::multiset<u16> indexed_;
};

/// ROM behind a Superchip cannot be read, so both of its ports hold the same filler.
bool has_superchip_gap(ByteView image) {
    for (std::size_t bank = 0; bank < image.size(); bank += atari_bank) {
        if (!std::ranges::equal(image.subspan(bank, 128), image.subspan(bank + 128, 128))) return false;
    }
    return true;
}

/// Schemes with a processor or driver of their own, which put their name in the image or have a size of their own.
std::string_view named_scheme(ByteView image) {
    const std::size_t size = image.size();
    if (text_of(image).starts_with(std::string_view("MVC\0", 4))) return "MVC";
    if (size == 6 * kilobyte || size % 8448 == 0) return "AR";
    if (size == 10 * kilobyte || (size >= 10 * kilobyte + 255 && size <= 10 * kilobyte + 256)) return "DPC";
    if (size % kilobyte != 0 || size < 8 * kilobyte) return {};
    if (occurrences(image, "TJ3E") > 0) return "3E+";
    if (occurrences(image, "MDMC") > 0) return "MDM";
    if (size < 24 * kilobyte) return {};
    if (occurrences(image, "DPC+") >= 2) return "DPC+";
    if (occurrences(image, "CDFJ") >= 3 || occurrences(image, "PLUSCDFJ") > 0) return "CDFJ";
    if (occurrences(image.first(4 * kilobyte), "CDF") >= 3) return "CDF";
    if (occurrences(image.first(4 * kilobyte), "BUS") >= 2) return "BUS";
    if (occurrences(image, "LENIN") > 0) return "CTY";
    return {};
}

/// Bank 0, at $F000, calls into bank 1, at $D000.
bool calls_across_banks(ByteView image) {
    if (word_at(image, mos6502::reset_vector % atari_bank) < 0xF000) return false;
    for (std::size_t at = 0; at + 2 < atari_bank; ++at) {
        if (mos6502::opcodes[image[at]].operation == Operation::jsr && image[at + 2] >> 4 == 0xD) return true;
    }
    return false;
}

/// The schemes that share their sizes with Atari's own. `rivals` is how often the code touches the hot spots of that.
Detection other_makers_scheme(ByteView image, const Touches& touches, int rivals) {
    constexpr u16 first = last_cartridge_page + 0xE0;
    const std::size_t size = image.size();
    const int selects = zero_page_uses(image, 0x3F, Operation::sta);
    if (selects >= 2 && selects > rivals) {
        if (zero_page_uses(image, 0x3E, Operation::sta) > 0) return {"3E", "its writes to $3E and $3F"};
        return {"3F", "its writes to $3F"};
    }
    const bool first_slice = touches.spread(first, first + 3) > 0;
    const bool beyond_m_network = touches.spread(first + 0x0C, first + 0x17) > 0;
    if (size == 8 * kilobyte && touches.count(first, first + 0x17) > rivals &&
        (first_slice || beyond_m_network || touches.spread(first + 4, first + 6) == 0)) {
        const bool convincing =
            touches.spread(first, first + 0x17) >= 2 || touches.spread(first, first) + touches.count(0xFFE9) > 0;
        if (convincing) return {"E0", "its accesses to $1FE0-$1FF7"};
    }
    if (size <= 16 * kilobyte && touches.count(first, first + 0x0B) > rivals && touches.spread(first, first + 7) > 0 &&
        (touches.spread(first, first + 0x0B) >= 2 || rivals == 0)) {
        return {"E7", "its accesses to $1FE0-$1FEB"};
    }
    if (size != 8 * kilobyte || rivals > 0) return {};
    if (touches.count(0x240) + touches.count(0x2C0) > 0) return {"UA", "its accesses to $0240"};
    if (touches.count(0x800) + touches.count(0x840) >= 2) return {"0840", "its accesses to $0800"};
    if (calls_across_banks(image)) return {"FE", "its calls from $F000 to $D000"};
    return {};
}

/// The one of Atari's own kind that has this size.
const Scheme* scheme_by_size(ByteView image) {
    const bool superchip = image.size() % atari_bank == 0 && has_superchip_gap(image);
    const Scheme* found = nullptr;
    for (const Scheme& scheme : schemes()) {
        if (scheme.switching == Switching::atari && scheme.fits(image.size()) && (found == nullptr || superchip))
            found = &scheme;
    }
    return found;
}

}  // namespace

Detection detect_scheme(ByteView image) {
    const std::size_t size = image.size();
    if (size == 0) return {};
    if (find_scheme("2K")->fits(size)) return {"2K"};
    if (size == atari_bank)
        return {has_superchip_gap(image) && text_of(image).substr(0xFFA, 2) == "SC" ? "4KSC" : "4K"};
    const bool banked = find_scheme("3F")->fits(size);
    const std::string_view named = named_scheme(image);
    if (!named.empty() && !(banked && size < 12 * kilobyte && zero_page_uses(image, 0x3F, Operation::sta) >= 2))
        return {named};
    if (!banked) return {};

    const Touches touches(image.first(std::min(size, 64 * kilobyte)));
    const Scheme* usual = scheme_by_size(image);
    int rivals = 0;
    if (usual != nullptr) {
        const u16 first = usual->first_hot_spot;
        rivals = touches.count(first, first + size / atari_bank - 1) + touches.count_indexed(first - 1, first);
    }
    if (const Detection other = other_makers_scheme(image, touches, rivals); !other.name.empty()) return other;
    if (usual != nullptr) return {usual->name, rivals > 0 ? "" : "its size"};
    if (size == 24 * kilobyte || size == 28 * kilobyte) return {"FA2", "its size"};
    if (size == 128 * kilobyte || size == 256 * kilobyte) {
        const std::string_view mark = text_of(image.last(8)).substr(0, 2);
        return {mark == "DF" ? "DF" : (mark == "BF" ? "BF" : "SB"), "its size"};
    }
    return {};
}

bool has_kernel_code(ByteView bytes) {
    // In any other data, each of these pairs comes about once in 20 KB.
    const int chance = static_cast<int>(bytes.size() / (16 * kilobyte));
    const auto stores = [&](u8 address) {
        constexpr u8 mirror = 0x40;  // which 3F cartridges use
        int count = 0;
        for (const Operation store : {Operation::sta, Operation::stx, Operation::sty}) {
            count += zero_page_uses(bytes, address, store) + zero_page_uses(bytes, address | mirror, store);
        }
        return count;
    };
    return stores(reg::wsync) >= 2 + 2 * chance && stores(reg::vsync) >= 1;
}

}  // namespace spritescope::atari2600
