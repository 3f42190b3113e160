// The 8K pages that the MMU maps, and a tag for each byte: any page may become Layer 2 long after it was drawn.
#pragma once

#include <array>
#include <bit>
#include <memory>

#include "core/video/write.hpp"

namespace spritescope {
struct StateBlock;
}

namespace spritescope::next {

inline constexpr u32 page_size = 0x2000;
inline constexpr u32 bank_size = 2 * page_size;

namespace page {
inline constexpr int bank_5 = 10;
inline constexpr int bank_7 = 14;
inline constexpr int ram_count = 224;
// The pages above the RAM have no number on the real machine.
inline constexpr int alternate_rom = ram_count;  ///< two ROMs of two pages, which programs can write
inline constexpr int rom = alternate_rom + 4;
inline constexpr int open_bus = rom + 2;
inline constexpr int discard = open_bus + 1;  ///< takes the writes that go nowhere
inline constexpr int count = discard + 1;
}  // namespace page

inline constexpr u32 ram_size = page::ram_count * page_size;

/// Those that can write to the RAM.
enum class RamWriter : u8 { cpu, user, dma, esxdos };

/// A `Tag` in 64 bits. It keeps the time to a pixel, and the last 20 bits of the frame's number: nearly six hours.
struct PackedTag {
    u64 pixel : 18;
    u64 writer : 2;
    u64 frame : 20;
    u64 page : 8;
    u64 pc : 16;
};

constexpr PackedTag packed_tag(RamWriter writer, Moment when, CpuAddress pc) {
    return {static_cast<u64>(when.clock >> 2) & 0x3FFFF, static_cast<u64>(writer) & 3, when.frame & 0xFFFFF,
            static_cast<u8>(pc.bank), pc.address};
}

class Ram {
public:
    Ram();
    Ram(const Ram& other);
    Ram& operator=(const Ram&) = delete;
    ~Ram() = default;

    const u8* data() const { return store_->bytes.data(); }
    u8 operator[](u32 address) const { return store_->bytes[address]; }
    Tag tag(u32 address, FrameNumber now) const;

    /// The page must have been claimed.
    void write(u32 address, u8 value, PackedTag tag) {
        Store& store = *store_;
        store.bytes[address] = value;
        store.tags[address] = std::bit_cast<u64>(tag);
        changed_[address / chunk_size] = {true, true};
    }
    void write(u32 address, u8 value, const Tag& tag);
    void load(u32 address, ByteView bytes);

    /// Says that a page may be written from now on. Copies leave the others alone, so those cost the host nothing.
    void claim(int number) {
        if (use_[number] == Use::none) use_[number] = Use::claimed;
    }

    void list_state(std::vector<StateBlock>& blocks);

private:
    static constexpr u32 chunk_size = 0x1000;
    static constexpr u32 total_size = page::count * page_size;

    enum class Use : u8 { none, claimed, loaded };
    struct Changed {
        bool bytes;
        bool tags;
    };
    struct Store {
        std::array<u8, total_size> bytes;
        std::array<u64, total_size> tags;
    };
    struct Unmap {
        void operator()(Store* store) const;
    };

    std::unique_ptr<Store, Unmap> store_;
    std::array<Changed, total_size / chunk_size> changed_{};
    std::array<Use, page::count> use_{};
};

}  // namespace spritescope::next
