#include "machines/msx2/scene/or_palette.hpp"

#include <algorithm>
#include <cmath>
#include <random>

namespace spritescope::msx2 {
namespace {

/// For each palette entry, an index into the list of colours.
using Numbering = std::array<u8, 16>;

class TripleScore {
public:
    TripleScore(std::span<const Colour> colours, const std::map<ColourTriple, int>& triples)
        : triple_of_set_(std::size_t{1} << colours.size()) {
        for (const auto& [triple, weight] : triples) {
            unsigned set = 0;
            for (const Colour colour : triple) set |= 1U << (std::ranges::find(colours, colour) - colours.begin());
            triple_of_set_[set] = static_cast<u16>(triples_.size());
            triples_.push_back({weight});
            total_ += weight;
        }
        for (u8 a = 1; a <= sprite_colours; ++a) {
            for (u8 b = a + 1; b <= sprite_colours; ++b) {
                if ((a | b) != b) pairs_.push_back({a, b});
            }
        }
    }

    int total() const { return total_; }

    int of(const Numbering& numbering) {
        ++visit_;
        int score = 0;
        for (const auto [a, b] : pairs_) {
            Triple& triple = triples_[triple_of_set_[1U << numbering[a] | 1U << numbering[b] | 1U << numbering[a | b]]];
            if (triple.counted_in != visit_) score += triple.weight;
            triple.counted_in = visit_;
        }
        return score;
    }

private:
    struct Triple {
        int weight = 0;
        int counted_in = 0;
    };

    std::vector<u16> triple_of_set_;  ///< by a bit for each colour
    std::vector<Triple> triples_{1};  ///< the first stands for any that is not wanted
    std::vector<std::array<u8, 2>> pairs_;
    int total_ = 0;
    int visit_ = 0;
};

/// Swaps two entries, or changes one whose colour has another entry too.
Numbering neighbour(Numbering numbering, std::minstd_rand& random) {
    u8& one = numbering[1 + random() % sprite_colours];
    u8& other = numbering[1 + random() % sprite_colours];
    if (random() % 2 == 0 && std::count(numbering.begin() + 1, numbering.end(), one) > 1) {
        one = other;
    } else {
        std::swap(one, other);
    }
    return numbering;
}

}  // namespace

// There are 15! numberings, so this is a random walk that favours better ones, and keeps the best.
SpritePalette arrange_palette(std::span<const Colour> colours, const std::map<ColourTriple, int>& triples) {
    constexpr int steps = 60'000;
    constexpr double heat = 0.4;  // in average triples
    TripleScore score(colours, triples);
    const double temperature = heat * score.total() / static_cast<double>(triples.size() + 1);
    Numbering present{};
    for (std::size_t entry = 1; entry < present.size(); ++entry) present[entry] = (entry - 1) % colours.size();
    Numbering best = present;
    int present_score = score.of(present);
    int best_score = present_score;

    std::minstd_rand random;
    for (int step = 0; step < steps && best_score < score.total(); ++step) {
        const Numbering next = neighbour(present, random);
        const int next_score = score.of(next);
        const double luck = static_cast<double>(random()) / std::minstd_rand::max();
        if (next_score < present_score && luck > std::exp((next_score - present_score) / temperature)) continue;
        present = next;
        present_score = next_score;
        if (present_score > best_score) best = present, best_score = present_score;
    }
    SpritePalette palette{};
    std::ranges::transform(best, palette.begin(), [&](u8 index) { return colours[index]; });
    return palette;
}

}  // namespace spritescope::msx2
