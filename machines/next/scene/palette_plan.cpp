#include "machines/next/scene/palette_plan.hpp"

#include <algorithm>

namespace spritescope::next {

PalettePlan::PalettePlan(std::span<const Colour> colours)
    : unplaced_(colours.begin(), colours.end()), spare_(most_colours - static_cast<int>(colours.size())) {
    entries_.fill(transparent);
}

// An empty bank is better than a shared one: art that differs only in its colours then has the same pattern.
std::optional<int> PalettePlan::bank_for(std::span<const Colour> colours) {
    if (colours.size() >= bank_size) return std::nullopt;
    std::optional<int> best;
    int best_cost = bank_size + 1;
    for (int bank = 0; bank < std::ssize(entries_) / bank_size; ++bank) {
        const std::vector<Colour> missing = missing_from(bank, colours);
        if (missing.empty()) return bank;
        const int cost = usable(bank)[0] == transparent ? 0 : static_cast<int>(missing.size());
        if (cost < best_cost && can_add(bank, missing)) best = bank, best_cost = cost;
    }
    if (!best) return std::nullopt;
    for (const Colour colour : missing_from(*best, colours))
        put(*best * bank_size + index_in(*best, transparent), colour);
    return best;
}

int PalettePlan::index_in(int bank, Colour colour) const {
    return 1 + static_cast<int>(std::ranges::find(usable(bank), colour) - usable(bank).begin());
}

int PalettePlan::index_of(Colour colour) {
    // From the top, to leave whole banks free.
    const auto last = [&](Colour wanted) {
        return static_cast<int>(entries_.rend() - std::find(entries_.rbegin(), entries_.rend(), wanted)) - 1;
    };
    if (unplaced_.contains(colour)) put(last(transparent), colour);
    return last(colour);
}

std::vector<Colour> PalettePlan::missing_from(int bank, std::span<const Colour> colours) const {
    std::vector<Colour> missing(colours.begin(), colours.end());
    std::erase_if(missing, [&](Colour colour) { return index_in(bank, colour) < bank_size; });
    return missing;
}

bool PalettePlan::can_add(int bank, std::span<const Colour> colours) const {
    const auto repeats = std::ranges::count_if(colours, [&](Colour colour) { return !unplaced_.contains(colour); });
    return std::ssize(colours) <= std::ranges::count(usable(bank), transparent) && repeats <= spare_;
}

void PalettePlan::put(int index, Colour colour) {
    entries_[index] = colour;
    if (unplaced_.erase(colour) == 0) --spare_;
}

}  // namespace spritescope::next
