// Which page each 8K slot of the CPU's address space reaches.
#pragma once

#include "machines/next/memory/ram.hpp"
#include "machines/next/registers/file.hpp"

namespace spritescope::next {

inline constexpr int slot_count = 8;
/// In the MMU registers of the first two slots.
inline constexpr u8 rom_selector = 0xFF;

struct SlotPages {
    int read;
    int write;
};

/// From the MMU registers, the Layer 2 mapping and the alternate ROM.
SlotPages pages_in_slot(const RegisterFile& registers, int slot);

/// Which MMU registers a write to a 128K or +3 paging port sets.
struct PagingChange {
    bool was_all_ram = false;
    bool changes_bank = true;
};

/// The MMU registers after a paging port has taken its new value.
std::array<u8, slot_count> mmu_after_paging(const RegisterFile& registers, PagingChange change);

}  // namespace spritescope::next
