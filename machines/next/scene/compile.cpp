#include <bit>

#include "core/scene/player.hpp"
#include "machines/next/scene/casting.hpp"
#include "machines/next/sprites/budget.hpp"
#include "machines/next/type.hpp"

namespace spritescope::embedded {
ByteView next_player_code();
ByteView next_player_symbols();
}  // namespace spritescope::embedded

namespace spritescope::next {
namespace {

// The player's set-up takes the same time for every scene.
constexpr FrameNumber first_scene_frame = 2;

constexpr Sprite sprite_of_width(int width, int x = 0) {
    return {.x = x, .scale_x = std::countr_zero(static_cast<unsigned>(width / pattern_side))};
}

int claims_served(std::span<const scene::Claim> claims) {
    int drawing = 0;
    for (int served = 0; const scene::Claim& claim : claims) {
        const int turn = claim.slot + drawing;
        const bool runs_out = turn + 1 + claim.cost > usable_clocks({});
        if (runs_out || CutOffWindow::of(sprite_of_width(claim.width)).contains(turn)) return served;
        drawing += claim.cost;
        ++served;
    }
    return static_cast<int>(claims.size());
}

constexpr scene::SpriteEngine scene_engine{
    .slots = sprite_count,
    .unit = "clocks",
    .idle_cost = sprite_count,
    .line_limit = usable_clocks({}) - 1,  // work that ends on the last clock still raises the flag
    .safe_load = CutOffWindow::of(sprite_of_width(8 * pattern_side)).first,
    .cost =
        [](Rect box) { return drawing_clocks(sprite_of_width(box.width, (paper.x + box.x) & (coordinate_range - 1))); },
    .served = claims_served,
};

Bytes palette_register_bytes(std::span<const Colour> colours) {
    Bytes bytes;
    for (const Colour colour : colours) {
        bytes.push_back(static_cast<u8>(bits(colour, 8, 1)));
        bytes.push_back(static_cast<u8>(bits(colour, 0, 0)));
    }
    return bytes;
}

Program scene_nex(const scene::Scene& scene, const Casting& casting, const scene::Rota& rota, Colour background) {
    constexpr int header_size = 512;
    constexpr int code_start = 0x8000;
    constexpr int code_size = 0x8000;
    static const scene::Player player(embedded::next_player_code(), embedded::next_player_symbols(),
                                      code_start - header_size);
    Bytes nex(player.code().begin(), player.code().end());
    nex.resize(header_size + code_size);
    player.patch(nex, "background", palette_register_bytes({&background, 1}));
    player.patch(nex, "palette", palette_register_bytes(casting.palette.entries()));
    player.patch(nex, "troupe", scene::troupe_table(scene, casting.actors, rota, player.address("troupe")));
    const Bytes patterns = casting.patterns.memory();
    nex.insert(nex.end(), patterns.begin(), patterns.end());
    return player.program("next.nex", std::move(nex));
}

}  // namespace

scene::Build compile_scene(const scene::Scene& scene) {
    const scene::Gamut gamut(rgb333_colours());
    scene::Audit audit(scene, {paper}, gamut,
                       {.out_of_sprites = "the table has 128 places",
                        .dropped_lines = "the sprite engine runs out of time, which is enough for 75 unscaled sprites",
                        .priority = "flicker changes the order of the table, which is also the order of depth"});
    const Casting casting = cast_scene(scene, gamut, audit);
    const scene::Performance performance = scene::perform(scene, casting.actors, scene_engine, audit);

    scene::Build build = audit.finish();
    build.program = scene_nex(scene, casting, performance.rota, gamut.nearest(scene.background));
    build.first_frame = first_scene_frame;
    build.cost = performance.cost;
    build.cost.pattern_bytes = {casting.patterns.bytes_used(), PatternPlan::capacity};
    build.cost.collisions = "one flag for the whole frame, with neither sprites nor position";
    return build;
}

}  // namespace spritescope::next
