// Finds the nearest of many places at or before an address, in the right bank.
#pragma once

#include <functional>

#include "core/formats/symbols/table.hpp"

namespace spritescope::symbols {

class PlaceIndex {
public:
    struct Hit {
        u32 id = 0;
        int distance = 0;
    };

    explicit PlaceIndex(AddressLayout layout) : layout_(layout) {}

    void add(Place place, u32 id);
    /// After the last `add`. Of several at one place, keeps the first unless a later one `replaces` it.
    void settle(const std::function<bool(u32 later, u32 earlier)>& replaces);

    std::optional<Hit> nearest(CpuAddress address, int reach) const;
    /// For a place of the index's own kind, whose address or bank may be unknown.
    std::optional<Hit> nearest(Place place, int reach) const;

private:
    struct Entry {
        i32 key = 0;
        i32 address = 0;
        u32 id = 0;
    };
    using Entries = std::vector<Entry>;

    static const Entry* at_or_before(const Entries& entries, i32 key, int reach);
    std::optional<Hit> by_offset(Place place, int reach) const;
    std::optional<Hit> by_address(i32 address, bool any_bank, int reach) const;

    AddressLayout layout_;
    Entries unbanked_;
    Entries banked_by_offset_;
    Entries banked_by_address_;
};

}  // namespace spritescope::symbols
