#include "core/scene/player.hpp"
#include "core/scene/troupe.hpp"

namespace spritescope::scene {
namespace {

// troupe.inc describes the layout.
constexpr int table_header_size = 8;
constexpr int actor_record_size = 16;

void append_track(Bytes& table, const Track& track) {
    constexpr int step = 256 / steps_per_pixel;
    append_word(table, track.speed * step);
    append_word(table, track.start * step);
}

/// Appends each figure once, and returns where each actor's is.
std::vector<int> append_figures(Bytes& figures, std::span<const Actor> actors) {
    std::map<const Figure*, int> known;
    std::vector<int> offsets;
    for (const Actor& actor : actors) {
        const auto [entry, is_new] = known.try_emplace(actor.figure, static_cast<int>(figures.size()));
        offsets.push_back(entry->second);
        if (!is_new) continue;
        figures.push_back(static_cast<u8>(actor.figure->pieces.size()));
        for (const Piece& piece : actor.figure->pieces) {
            figures.insert(figures.end(), piece.record.begin(), piece.record.end());
        }
    }
    return offsets;
}

}  // namespace

Bytes troupe_table(const Scene& scene, std::span<const Actor> actors, const Rota& rota, u16 origin) {
    const int count = static_cast<int>(actors.size());
    const auto address_of = [&](int actor) { return origin + table_header_size + actor * actor_record_size; };
    const std::vector<int>& members = rota.members();
    std::vector<int> successors(count);
    for (std::size_t i = 0; i < members.size(); ++i) {
        successors[members[i]] = address_of(members[(i + 1) % members.size()]);
    }
    Bytes figures;
    const std::vector<int> figure_offsets = append_figures(figures, actors);

    Bytes table;
    for (const int word : {count, members.empty() ? 0 : address_of(members[0]), rota.stride(), rota.cycle()}) {
        append_word(table, word);
    }
    for (int actor = 0; actor < count; ++actor) {
        const Path path(scene.sprites[actors[actor].sprite]);
        append_track(table, path.x);
        append_track(table, path.y);
        for (const int word :
             {path.x.first, path.y.first, address_of(count) + figure_offsets[actor], successors[actor]}) {
            append_word(table, word);
        }
    }
    table.insert(table.end(), figures.begin(), figures.end());
    return table;
}

}  // namespace spritescope::scene
