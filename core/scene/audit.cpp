#include "core/scene/audit.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/debug/phrases.hpp"

namespace spritescope::scene {
namespace {

struct Exposure {
    int clipped = 0;    ///< opaque pixels that start off the stage
    bool ever = false;  ///< whether any comes on to it
    bool blank = true;
    bool faint = false;  ///< some pixel is not quite transparent
};

Exposure exposure_of(const Sprite& sprite, const Path& path) {
    Exposure exposure;
    for (int y = 0; y < sprite.art->height; ++y) {
        const bool row_on = sprite.position.y + y >= 0 && sprite.position.y + y < stage_height;
        for (int x = 0; x < sprite.art->width; ++x) {
            exposure.blank &= !is_opaque(sprite.art->at(x, y));
            exposure.faint |= sprite.art->at(x, y).alpha > 0;
            if (!is_opaque(sprite.art->at(x, y))) continue;
            const bool column_on = sprite.position.x + x >= 0 && sprite.position.x + x < stage_width;
            exposure.clipped += row_on && column_on ? 0 : 1;
            exposure.ever |= (row_on || path.y.speed != 0) && (column_on || path.x.speed != 0);
        }
    }
    return exposure;
}

std::string line_list(const Lines& lines) {
    std::vector<int> numbers;
    for (int y = 0; y < stage_height; ++y) {
        if (lines[y]) numbers.push_back(y);
    }
    return lines_phrase(numbers);
}

}  // namespace

Audit::Audit(const Scene& scene, StageMap map, const Gamut& gamut, Causes causes)
    : scene_(scene), causes_(std::move(causes)), build_{.map = map} {
    for (const Sprite& sprite : scene.sprites) {
        const int index = static_cast<int>(records_.size());
        records_.push_back({Path(sprite)});
        const Exposure exposure = exposure_of(sprite, path(index));
        if (exposure.ever) in_play_.push_back(index);
        if (exposure.blank && exposure.faint) refuse(index, loss::alpha, "every pixel is more clear than solid");
        if (exposure.clipped == 0) continue;
        add(index, loss::clipped,
            fmt::format("{} cut off: at {}, {} it reaches beyond the stage", count_phrase(exposure.clipped, "pixel"),
                        sprite.position.x, sprite.position.y));
    }
    if (!gamut.has(scene.background)) {
        build_.notes.push_back(fmt::format("the machine lacks the background's colour: {} is shown as {}",
                                           to_text(scene.background),
                                           to_text(gamut.look(gamut.nearest(scene.background)))));
    }
}

void Audit::add(int sprite, std::string_view kind, std::string detail) {
    if (!has(sprite, kind)) records_[sprite].flaws.push_back({kind, std::move(detail)});
}

bool Audit::has(int sprite, std::string_view kind) const {
    return std::ranges::count(records_[sprite].flaws, kind, &Flaw::kind) > 0;
}

void Audit::refuse(int sprite, std::string_view kind, std::string_view cause) {
    add(sprite, kind, fmt::format("not shown: {}", cause));
    records_[sprite].refused = true;
}

void Audit::add_frame(std::span<const Sighting> sightings) {
    for (const Sighting& sighting : sightings) add_sighting(sighting);
    check_overlaps(sightings);
    ++frames_;
}

void Audit::add_sighting(const Sighting& sighting) {
    Record& record = records_[sighting.sprite];
    ++(sighting.unseen ? record.frames_unseen : sighting.lost.any() ? record.frames_partial : record.frames_whole);
    if (record.first_shortfall.empty() && sighting.lost.any()) {
        record.first_shortfall = since() + (sighting.unseen ? "loses all of " : "loses ") + line_list(sighting.lost);
    }
    if (record.rendition == sighting.rendition) return;
    record.rendition = sighting.rendition;
    for (const Flaw& flaw : sighting.rendition->flaws()) {
        if (!has(sighting.sprite, flaw.kind)) add(sighting.sprite, flaw.kind, since() + flaw.detail);
    }
}

void Audit::check_overlaps(std::span<const Sighting> sightings) {
    for (const Sighting& cover : sightings) {
        const int bottom = cover.on_screen.y + cover.rendition->picture().height;
        for (const Sighting& covered : sightings) {
            const bool is_above = cover.front < covered.back && &cover != &covered && covered.on_screen.y < bottom;
            if (is_above && !cover.unseen && !covered.unseen) check_overlap(cover, covered);
        }
    }
}

void Audit::check_overlap(const Sighting& cover, const Sighting& covered) {
    const bool is_shifted = cover.on_screen.x - cover.on_stage.x != covered.on_screen.x - covered.on_stage.x;
    if (cover.sprite < covered.sprite && !is_shifted && !cover.rendition->reshaped()) return;
    const WrongCover wrong = find_wrong_cover(scene_, build_.map, cover, covered);
    const auto report = [&](std::string_view kind, std::string_view why) {
        if (has(covered.sprite, kind)) return;
        add(covered.sprite, kind,
            fmt::format("{}sprite {} covers pixels that should show: {}", since(), cover.sprite, why));
    };
    if (wrong.by_order) report(loss::priority, causes_.priority);
    if (wrong.by_place) {
        report(loss::position,
               is_shifted ? "the narrower screen brings them closer" : "that sprite's shape has changed");
    }
}

std::string Audit::since() const {
    return frames_ == 0 ? "" : fmt::format("first in frame {}, ", frames_);
}

void Audit::judge_attendance(int sprite) {
    Record& record = records_[sprite];
    record.outcome.share = static_cast<double>(record.frames_whole) / frames_;
    record.outcome.partial_share = static_cast<double>(record.frames_partial) / frames_;
    if (record.refused || record.frames_whole == frames_) return;

    const int short_frames = record.frames_partial + record.frames_unseen;
    const int missing_frames = frames_ - record.frames_whole - short_frames;
    if (scene_.flicker && record.frames_whole > 0) {
        add(sprite, loss::flicker,
            fmt::format("whole in {} of {} frames ({:.0f}%): {}", record.frames_whole, frames_,
                        100 * record.outcome.share,
                        missing_frames > 0 ? causes_.out_of_sprites : causes_.dropped_lines));
        return;
    }
    const auto when = [&](int count) {
        return count == frames_ ? "" : fmt::format(" in {} of {} frames", count, frames_);
    };
    if (missing_frames > 0) {
        add(sprite, loss::out_of_sprites, fmt::format("not shown{}: {}", when(missing_frames), causes_.out_of_sprites));
    }
    if (short_frames > 0) {
        add(sprite, loss::dropped_lines,
            fmt::format("{}{}{}: {}", record.first_shortfall, short_frames == frames_ ? "" : ", and goes short",
                        when(short_frames), causes_.dropped_lines));
    }
}

Build Audit::finish() {
    for (const int sprite : in_play_) judge_attendance(sprite);
    build_.cycle = frames_;
    for (Record& record : records_) {
        const int sprite = static_cast<int>(build_.outcomes.size());
        for (Flaw& flaw : record.flaws) build_.losses.push_back({sprite, flaw.kind, std::move(flaw.detail)});
        build_.outcomes.push_back(std::move(record.outcome));
    }
    return std::move(build_);
}

}  // namespace spritescope::scene
