// A scene on a chip with a table of sprites. The program moves the actors and fills the table afresh in each frame
// (troupe.inc); `perform` works out what that will show.
#pragma once

#include "core/scene/audit.hpp"
#include "core/scene/rota.hpp"

namespace spritescope::scene {

/// One hardware sprite.
struct Piece {
    Rect box;      ///< from the art's corner
    Lines dotted;  ///< its rows that are not blank, from its top
    Bytes record;  ///< what the machine's player reads for it
};

/// Art as hardware sprites.
struct Figure {
    Rendition rendition;
    std::vector<Piece> pieces{};  ///< at least one
    std::string technique{};
};

struct Actor {
    int sprite = 0;
    const Figure* figure = nullptr;
};

/// A piece's claim on a line.
struct Claim {
    int slot = 0;  ///< in the sprite table
    int width = 0;
    int cost = 0;
};

struct SpriteEngine {
    int slots = 0;
    std::string_view unit;
    int idle_cost = 0;   ///< of a line with no sprite on it
    int line_limit = 0;  ///< as it is reported
    int safe_load = 0;   ///< a line that costs no more than this never drops a sprite
    /// Of each line of a piece, at its place on the stage.
    int (*cost)(Rect box) = nullptr;
    /// How many of a line's claims, which are in order of slot, are met in full.
    int (*served)(std::span<const Claim> claims) = nullptr;
};

struct Performance {
    Rota rota;
    Cost cost;  ///< its sprites and its worst line
};

/// Chooses who flickers, and tells `audit` of every frame of the cycle.
Performance perform(const Scene& scene, std::span<const Actor> actors, const SpriteEngine& engine, Audit& audit);

/// The table that troupe.inc works on, for memory at `origin`.
Bytes troupe_table(const Scene& scene, std::span<const Actor> actors, const Rota& rota, u16 origin);

}  // namespace spritescope::scene
