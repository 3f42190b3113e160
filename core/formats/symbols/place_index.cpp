#include "core/formats/symbols/place_index.hpp"

#include <algorithm>

namespace spritescope::symbols {

void PlaceIndex::add(Place place, u32 id) {
    if (layout_.bank_size == 0) place.offset = Place::unknown;
    if (place.has_offset()) banked_by_offset_.push_back({place.offset, place.address, id});
    if (place.has_address())
        (place.has_offset() ? banked_by_address_ : unbanked_).push_back({place.address, place.address, id});
}

void PlaceIndex::settle(const std::function<bool(u32 later, u32 earlier)>& replaces) {
    for (Entries* entries : {&unbanked_, &banked_by_offset_, &banked_by_address_}) {
        std::ranges::stable_sort(*entries, {}, &Entry::key);
        Entries kept;
        for (const Entry& entry : *entries) {
            if (kept.empty() || kept.back().key != entry.key) {
                kept.push_back(entry);
            } else if (replaces(entry.id, kept.back().id)) {
                kept.back() = entry;
            }
        }
        *entries = std::move(kept);
    }
}

std::optional<PlaceIndex::Hit> PlaceIndex::nearest(CpuAddress address, int reach) const {
    if (address.bank == firmware_bank) return std::nullopt;
    return nearest(Place::in_bank(address.address, address.bank, layout_.bank_size), reach);
}

std::optional<PlaceIndex::Hit> PlaceIndex::nearest(Place place, int reach) const {
    if (layout_.bank_size == 0) place.offset = Place::unknown;
    if (const auto hit = by_offset(place, reach); hit || !place.has_address()) return hit;
    // Banks often differ in the address lines that the CPU lacks, so a mirror is only the second choice.
    if (const auto hit = by_address(place.address, !place.has_offset(), reach)) return hit;
    std::optional<Hit> best;
    const u16 unused_lines = ~layout_.address_mask;
    for (u16 mirror = unused_lines; mirror != 0; mirror = (mirror - 1) & unused_lines) {
        const auto hit = by_address(place.address ^ mirror, !place.has_offset(), reach);
        if (hit && (!best || hit->distance < best->distance)) best = hit;
    }
    return best;
}

const PlaceIndex::Entry* PlaceIndex::at_or_before(const Entries& entries, i32 key, int reach) {
    const auto after = std::ranges::upper_bound(entries, key, {}, &Entry::key);
    return after != entries.begin() && key - after[-1].key <= reach ? &after[-1] : nullptr;
}

std::optional<PlaceIndex::Hit> PlaceIndex::by_offset(Place place, int reach) const {
    const Entry* entry = place.has_offset() ? at_or_before(banked_by_offset_, place.offset, reach) : nullptr;
    if (entry == nullptr) return std::nullopt;
    const int distance = place.offset - entry->key;
    const bool same_bank = entry->key / layout_.bank_size == place.offset / layout_.bank_size;
    const bool runs_on_into_bank = entry->address != Place::unknown && place.address - entry->address == distance;
    return same_bank || runs_on_into_bank ? std::optional(Hit{entry->id, distance}) : std::nullopt;
}

std::optional<PlaceIndex::Hit> PlaceIndex::by_address(i32 address, bool any_bank, int reach) const {
    const Entry* best = at_or_before(unbanked_, address, reach);
    const Entry* banked = any_bank ? at_or_before(banked_by_address_, address, reach) : nullptr;
    if (banked != nullptr && (best == nullptr || banked->key > best->key)) best = banked;
    return best == nullptr ? std::nullopt : std::optional(Hit{best->id, address - best->key});
}

}  // namespace spritescope::symbols
