#include "machines/next/memory/ram.hpp"

#include <sys/mman.h>

#include <algorithm>

#include "machines/next/objects.hpp"
#include "machines/next/state_block.hpp"

namespace spritescope::next {
namespace {

/// By `RamWriter`.
constexpr std::array ram_writers{Agent::cpu, Agent::user, agent::dma, agent::esxdos};

}  // namespace

// Anonymous memory is zero, and takes no room until it is written.
Ram::Ram() {
    void* memory = mmap(nullptr, sizeof(Store), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) throw std::bad_alloc();
    store_.reset(static_cast<Store*>(memory));
    changed_.fill({true, true});
}

void Ram::Unmap::operator()(Store* store) const {
    munmap(store, sizeof(Store));
}

Ram::Ram(const Ram& other) : Ram() {
    use_ = other.use_;
    for (u32 first = 0; first < total_size; first += page_size) {
        if (use_[first / page_size] == Use::none) continue;
        std::copy_n(&other.store_->bytes[first], page_size, &store_->bytes[first]);
        const std::span tags(&other.store_->tags[first], page_size);
        if (std::ranges::any_of(tags, std::identity())) std::ranges::copy(tags, &store_->tags[first]);
    }
}

Tag Ram::tag(u32 address, FrameNumber now) const {
    if (store_->tags[address] == 0) {
        return use_[address / page_size] == Use::loaded ? Tag::make(Agent::loader, {}, {}) : Tag{};
    }
    const auto packed = std::bit_cast<PackedTag>(store_->tags[address]);
    const auto age = static_cast<FrameNumber>(packed_tag({}, {static_cast<FrameNumber>(now - packed.frame)}, {}).frame);
    // `firmware_bank` and `no_bank` come back by sign extension.
    const auto bank = static_cast<Bank>(packed.page < page::ram_count ? packed.page : static_cast<i8>(packed.page));
    return Tag::make(ram_writers[packed.writer], {now - age, static_cast<Clock>(packed.pixel) << 2},
                     {static_cast<u16>(packed.pc), bank});
}

void Ram::write(u32 address, u8 value, const Tag& tag) {
    claim(static_cast<int>(address / page_size));
    const auto writer = static_cast<RamWriter>(std::ranges::find(ram_writers, tag.agent()) - ram_writers.begin());
    write(address, value, packed_tag(writer, tag.moment(), tag.pc));
}

void Ram::load(u32 address, ByteView bytes) {
    std::ranges::copy(bytes, &store_->bytes[address]);
    for (u32 number = address / page_size; number * page_size < address + bytes.size(); ++number) {
        use_[number] = Use::loaded;
    }
}

void Ram::list_state(std::vector<StateBlock>& blocks) {
    blocks.push_back(block_of(use_));
    for (u32 first = 0; first < page::rom * page_size; first += chunk_size) {
        Changed& changed = changed_[first / chunk_size];
        blocks.push_back({std::as_writable_bytes(std::span(&store_->bytes[first], chunk_size)), &changed.bytes});
        blocks.push_back({std::as_writable_bytes(std::span(&store_->tags[first], chunk_size)), &changed.tags});
    }
}

}  // namespace spritescope::next
