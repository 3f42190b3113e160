// Finds a build's losses, by holding what its program shows in each frame against the scene.
#pragma once

#include "core/scene/sighting.hpp"

namespace spritescope::scene {

/// A machine's own words for why a sprite can go short. Each completes "It is not shown: ...".
struct Causes {
    std::string out_of_sprites;
    std::string dropped_lines;
    std::string priority;
};

class Audit {
public:
    /// The scene must outlive the audit.
    Audit(const Scene& scene, StageMap map, const Gamut& gamut, Causes causes);

    /// The sprites that ever have a pixel on the stage. The others need no hardware.
    const std::vector<int>& in_play() const { return in_play_; }
    const Path& path(int sprite) const { return records_[sprite].path; }
    const StageMap& map() const { return build_.map; }

    /// Only a sprite's first loss of each kind is kept.
    void add(int sprite, std::string_view kind, std::string detail);
    bool has(int sprite, std::string_view kind) const;
    /// For a sprite that is left out of the program.
    void refuse(int sprite, std::string_view kind, std::string_view cause);
    /// For the compiler to say how the sprite is drawn. The audit fills in the shares.
    Outcome& outcome(int sprite) { return records_[sprite].outcome; }

    /// Call for each frame of the program's cycle, in order. A sprite in play that has no sighting is missing.
    /// Call `excuse` first for one that has nothing on the stage in this frame.
    void add_frame(std::span<const Sighting> sightings);
    void excuse(int sprite, const Rendition& rendition) { add_sighting({sprite, &rendition}); }

    /// All but the program, its first frame and its cost.
    Build finish();

private:
    struct Record {
        Path path;
        std::vector<Flaw> flaws{};
        Outcome outcome{};
        const Rendition* rendition = nullptr;  ///< the latest seen
        bool refused = false;
        int frames_whole = 0;
        int frames_partial = 0;
        int frames_unseen = 0;
        std::string first_shortfall{};
    };

    void add_sighting(const Sighting& sighting);
    void check_overlaps(std::span<const Sighting> sightings);
    void check_overlap(const Sighting& cover, const Sighting& covered);
    /// Opens the detail of a loss that begins with the present frame.
    std::string since() const;
    void judge_attendance(int sprite);

    const Scene& scene_;
    Causes causes_;
    Build build_;
    std::vector<Record> records_;
    std::vector<int> in_play_;
    int frames_ = 0;
};

}  // namespace spritescope::scene
