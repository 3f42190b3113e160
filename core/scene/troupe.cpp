#include "core/scene/troupe.hpp"

#include <algorithm>
#include <array>

namespace spritescope::scene {
namespace {

/// The sprite table in one frame, and what the chip makes of it.
class TableFrame {
public:
    TableFrame(std::span<const Actor> actors, const SpriteEngine& engine, const Audit& audit, Point screen)
        : actors_(actors), engine_(engine), audit_(audit), screen_(screen) {}

    void fill(const Rota& rota, int frame) {
        slots_.clear();
        sightings_.clear();
        for (const int actor : rota.queue(frame)) {
            if (std::ssize(slots_) + std::ssize(actors_[actor].figure->pieces) > engine_.slots) break;
            enter(actor, frame);
        }
        add_up_loads();
        apply_limit();
    }

    std::span<const Sighting> sightings() const { return sightings_; }

    /// Flags the actors that are on a line where some sprite is dropped.
    void mark_contested(std::vector<bool>& contested) const {
        for (const Slot& slot : slots_) {
            if ((slot.lines & crowded_).any()) contested[slot.actor] = true;
        }
    }

    void name_hardware(Audit& audit) const {
        for (std::size_t number = 0; number < slots_.size(); ++number) {
            audit.outcome(actors_[slots_[number].actor].sprite).hardware.push_back(std::to_string(number));
        }
    }

    void raise(Cost& cost) const {
        cost.sprites.used = std::max(cost.sprites.used, static_cast<int>(slots_.size()));
        const auto* worst = std::max_element(loads_.data(), loads_.data() + stage_height);
        if (*worst <= cost.worst_line.used) return;
        cost.worst_line.used = *worst;
        cost.worst_line_y = static_cast<int>(worst - loads_.data());
    }

private:
    struct Slot {
        int actor;
        int sighting;
        Rect box;
        int cost;
        Lines lines;   ///< on which it costs
        Lines dotted;  ///< on which it has something to show
        Lines dropped{};
    };

    void enter(int actor, int frame) {
        const auto [sprite, figure] = actors_[actor];
        const Point at = audit_.path(sprite).at(frame);
        const int rank = static_cast<int>(sightings_.size());
        sightings_.push_back({sprite, &figure->rendition, at, {screen_.x + at.x, screen_.y + at.y}, rank, rank});
        for (const Piece& piece : figure->pieces) {
            const Rect box{at.x + piece.box.x, at.y + piece.box.y, piece.box.width, piece.box.height};
            const int cost = engine_.cost(box);
            const Lines dotted = box.y < 0 ? piece.dotted >> -box.y : piece.dotted << box.y;
            const bool on_stage = box.x < stage_width && box.right() > 0;
            slots_.push_back(
                {actor, rank, box, cost, line_range(box.y, cost > 0 ? box.height : 0), on_stage ? dotted : Lines()});
        }
    }

    void add_up_loads() {
        loads_ = {engine_.idle_cost};
        for (const Slot& slot : slots_) {
            loads_[std::clamp(slot.box.y, 0, stage_height)] += slot.cost;
            loads_[std::clamp(slot.box.bottom(), 0, stage_height)] -= slot.cost;
        }
        for (int y = 1; y < stage_height; ++y) loads_[y] += loads_[y - 1];
    }

    void apply_limit() {
        crowded_.reset();
        for (int y = 0; y < stage_height; ++y) {
            if (loads_[y] > engine_.safe_load) limit_line(y);
        }
        if (crowded_.none()) return;
        for (const Slot& slot : slots_) sightings_[slot.sighting].lost |= slot.dotted & slot.dropped;
        for (Sighting& sighting : sightings_) sighting.unseen = sighting.lost.any();
        for (const Slot& slot : slots_) sightings_[slot.sighting].unseen &= (slot.dotted & ~slot.dropped).none();
    }

    void limit_line(int y) {
        claims_.clear();
        for (int number = 0; number < std::ssize(slots_); ++number) {
            const Slot& slot = slots_[number];
            if (slot.lines[y]) claims_.push_back({number, slot.box.width, slot.cost});
        }
        for (const Claim& claim : std::span(claims_).subspan(engine_.served(claims_))) {
            slots_[claim.slot].dropped[y] = true;
            if (slots_[claim.slot].dotted[y]) crowded_[y] = true;
        }
    }

    std::span<const Actor> actors_;
    const SpriteEngine& engine_;
    const Audit& audit_;
    Point screen_;
    std::vector<Slot> slots_;
    std::vector<Sighting> sightings_;
    std::vector<Claim> claims_;
    std::array<int, stage_height + 1> loads_{};
    Lines crowded_;
};

Rota choose_rota(const Scene& scene, TableFrame& table, std::size_t actor_count) {
    const int period = motion_period(scene);
    std::vector<bool> contested(actor_count);
    const Rota fixed(contested, period);
    for (int frame = 0; scene.flicker && frame < period; ++frame) {
        table.fill(fixed, frame);
        if (table.sightings().size() < actor_count) return {std::vector<bool>(actor_count, true), period};
        table.mark_contested(contested);
    }
    return {contested, period};
}

}  // namespace

Performance perform(const Scene& scene, std::span<const Actor> actors, const SpriteEngine& engine, Audit& audit) {
    TableFrame table(actors, engine, audit, audit.map().to_machine({0, 0}));
    Performance performance{
        choose_rota(scene, table, actors.size()),
        {.sprites = {0, engine.slots}, .worst_line = {0, engine.line_limit}, .line_unit = std::string(engine.unit)}};
    for (const Actor& actor : actors) audit.outcome(actor.sprite).technique = actor.figure->technique;
    for (int frame = 0; frame < performance.rota.cycle(); ++frame) {
        table.fill(performance.rota, frame);
        if (frame == 0) table.name_hardware(audit);
        table.raise(performance.cost);
        audit.add_frame(table.sightings());
    }
    return performance;
}

}  // namespace spritescope::scene
