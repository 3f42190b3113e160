#include <fmt/core.h>

#include "machines/atari2600/scene/director.hpp"
#include "machines/atari2600/scene/film.hpp"
#include "machines/atari2600/television.hpp"
#include "machines/atari2600/type.hpp"

namespace spritescope::atari2600 {
namespace {

// Frame 1 ends with the player's first VSYNC.
constexpr FrameNumber first_scene_frame = 2;
constexpr scene::StageMap stage_map{{0, 37, screen_width, scene::stage_height}, widest_costume};

void report_short_film(scene::Audit& audit, int frames, int cycle) {
    for (const int sprite : audit.in_play()) {
        const scene::Path& path = audit.path(sprite);
        if (frames % path.x.period() == 0 && frames % path.y.period() == 0) continue;
        audit.add(
            sprite, scene::loss::motion,
            fmt::format("jumps back to its start after {} of {} frames: the 512 KB cartridge is full", frames, cycle));
    }
}

}  // namespace

scene::Build compile_scene(const scene::Scene& scene) {
    const scene::Gamut gamut(colours_of(Tv::ntsc));
    scene::Audit audit(
        scene, stage_map, gamut,
        {.out_of_sprites = "other sprites on its lines have both players, or leave no time to move one",
         .dropped_lines = "other sprites have both players there, and moving one takes a line",
         .priority = "player 0 and its missile are always in front of player 1 and its, and the ball is behind"});
    Director director(scene, gamut, audit);
    const scene::Rota rota = director.choose_rota();
    Film film;
    int frames = 0;
    for (; frames < rota.cycle(); ++frames) {
        const Shot shot = director.shoot(rota, frames);
        if (!film.add_frame(shot.timetable)) break;
        director.account_for(shot, frames);
    }
    report_short_film(audit, frames, rota.cycle());

    scene::Build build = audit.finish();
    build.program = film.program(static_cast<u8>(gamut.nearest(scene.background)));
    build.first_frame = first_scene_frame;
    build.cost = director.cost();
    build.cost.collisions = "a flag for each pair of objects, but not which copy or reuse of them";
    return build;
}

}  // namespace spritescope::atari2600
