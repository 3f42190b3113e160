#include "tests/support/nex_builder.hpp"

#include <stdexcept>

namespace spritescope::test {
namespace {

constexpr std::size_t nex_bank_size = 0x4000;

}  // namespace

NexBuilder& NexBuilder::emit(std::initializer_list<int> bytes) {
    for (const int byte : bytes) code_.push_back(static_cast<u8>(byte));
    return *this;
}

NexBuilder& NexBuilder::wait_for_line(int line) {
    out(0x243B, 0x1F).emit({0x04});            // inc b
    emit({0xED, 0x78, 0xFE, line, 0x28, -6});  // in a,(c); cp line; jr z,back
    return emit({0xED, 0x78, 0xFE, line, 0x20, -6});
}

NexBuilder& NexBuilder::send(int port, const Bytes& bytes) {
    if (bytes.empty()) return *this;
    const int address = data(bytes);
    const auto count = static_cast<int>(bytes.size());
    emit({0x21, address, address >> 8, 0x11, count, count >> 8, 0x01, port, port >> 8});
    return emit({0xED, 0x90, 0x1B, 0x7A, 0xB3, 0x20, -7});  // outinb; dec de; ld a,d; or e; jr nz,back
}

u16 NexBuilder::data(const Bytes& bytes) {
    data_.insert(data_.begin(), bytes.begin(), bytes.end());
    return static_cast<u16>(results - data_.size());
}

Program NexBuilder::program() const {
    if (here() + data_.size() > results) throw std::length_error("the test program does not fit bank 2");
    std::map<int, Bytes> banks = banks_;
    banks[2] = code_;
    banks[2].resize(results - 0x8000 - data_.size());
    banks[2].insert(banks[2].end(), data_.begin(), data_.end());

    Bytes file{'N', 'e', 'x', 't', 'V', '1', '.', '2', 0, static_cast<u8>(banks.size()), 0, 0, 0x00, 0xC0, 0x00, 0x80};
    file.resize(512);
    std::vector<int> order{5, 2, 0, 1, 3, 4};
    for (int bank = 6; bank < 112; ++bank) order.push_back(bank);
    for (const int bank : order) {
        if (!banks.contains(bank)) continue;
        file[18 + bank] = 1;
        banks[bank].resize(nex_bank_size);
        file.insert(file.end(), banks[bank].begin(), banks[bank].end());
    }
    return {.path = "test.nex", .name = "test.nex", .bytes = std::move(file)};
}

}  // namespace spritescope::test
