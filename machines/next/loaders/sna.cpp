#include "machines/next/loaders/sna.hpp"

#include <fmt/core.h>

#include "core/base/error.hpp"
#include "machines/next/loaders/loader.hpp"

namespace spritescope::next {
namespace {

namespace sna_header {
constexpr std::size_t i = 0;
constexpr std::size_t pairs = 1;
constexpr std::size_t interrupts = 19;
constexpr std::size_t r = 20;
constexpr std::size_t af = 21;
constexpr std::size_t sp = 23;
constexpr std::size_t im = 25;
constexpr std::size_t border = 26;
constexpr std::size_t size = 27;
}  // namespace sna_header

constexpr std::size_t sna_48k_size = sna_header::size + 3 * bank_size;
/// PC, port $7FFD and a TR-DOS flag, between the first three banks and the others.
constexpr std::size_t sna_extension_size = 4;
constexpr std::size_t sna_128k_size = sna_48k_size + sna_extension_size + 5 * bank_size;
/// When bank 5 or 2 is at $C000 too, the file has it twice.
constexpr std::size_t sna_long_size = sna_128k_size + bank_size;

void load_sna_registers(ByteView bytes, z80::Registers& cpu) {
    std::size_t offset = sna_header::pairs;
    for (u16* pair :
         {&cpu.hl_alt, &cpu.de_alt, &cpu.bc_alt, &cpu.af_alt, &cpu.hl, &cpu.de, &cpu.bc, &cpu.iy, &cpu.ix}) {
        *pair = word_at(bytes, offset);
        offset += 2;
    }
    cpu.i = bytes[sna_header::i];
    cpu.iff1 = cpu.iff2 = bit(bytes[sna_header::interrupts], 2);
    cpu.r = bytes[sna_header::r];
    cpu.set_af(word_at(bytes, sna_header::af));
    cpu.sp = word_at(bytes, sna_header::sp);
    cpu.im = bytes[sna_header::im];
}

std::vector<int> sna_banks(const Program& program) {
    if (program.bytes.size() == sna_48k_size) return {5, 2, 0};
    std::vector<int> banks{5, 2, field::bank_low.of(program.bytes[sna_48k_size + 2])};
    for (int bank = 0; bank < 8; ++bank) {
        if (std::ranges::find(banks, bank) == banks.end()) banks.push_back(bank);
    }
    const std::size_t needed = sna_header::size + sna_extension_size + banks.size() * bank_size;
    if (program.bytes.size() < needed) {
        throw InputError(program.path, fmt::format("the snapshot is cut off: with bank {} paged in it needs {} bytes, "
                                                   "and it has {}",
                                                   banks[2], needed, program.bytes.size()));
    }
    return banks;
}

}  // namespace

bool has_sna_size(ByteView bytes) {
    return bytes.size() == sna_48k_size || bytes.size() == sna_128k_size || bytes.size() == sna_long_size;
}

bool has_sna_header(ByteView bytes) {
    return bytes.size() >= sna_header::size && bytes[sna_header::im] <= 2;
}

std::string load_sna(const Program& program, Board& board) {
    const ByteView bytes = program.bytes;
    if (!has_sna_size(bytes)) {
        throw InputError(
            program.path,
            fmt::format("it has no NEX header, and as a snapshot it is {}: it has {} bytes, not {}, {} or {}",
                        bytes.size() < sna_long_size ? "cut off" : "too long", bytes.size(), sna_48k_size,
                        sna_128k_size, sna_long_size));
    }
    if (!has_sna_header(bytes)) {
        throw InputError(program.path,
                         fmt::format("the snapshot is damaged: its interrupt mode is {}", bytes[sna_header::im]));
    }

    const Loader loader(board);
    const std::vector<int> banks = sna_banks(program);
    for (std::size_t place = 0; place < banks.size(); ++place) {
        const std::size_t start = sna_header::size + place * bank_size + (place >= 3 ? sna_extension_size : 0);
        loader.fill_bank(banks[place], bytes.subspan(start, bank_size));
    }
    z80::Registers& cpu = loader.cpu();
    load_sna_registers(bytes, cpu);
    loader.out(Loader::border_port, field::border.of(bytes[sna_header::border]));

    if (bytes.size() == sna_48k_size) {
        cpu.pc = z80::word(board.map().peek(cpu.sp + 1), board.map().peek(cpu.sp));
        cpu.sp += 2;
        return "48K";
    }
    constexpr u16 paging_port = 0x7FFD;
    cpu.pc = word_at(bytes, sna_48k_size);
    loader.out(paging_port, bytes[sna_48k_size + 2]);
    return "128K";
}

}  // namespace spritescope::next
