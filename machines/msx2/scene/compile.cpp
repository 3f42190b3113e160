#include <algorithm>

#include "core/scene/player.hpp"
#include "machines/msx2/scene/casting.hpp"
#include "machines/msx2/type.hpp"

namespace spritescope::embedded {
ByteView msx2_player_code();
ByteView msx2_player_symbols();
}  // namespace spritescope::embedded

namespace spritescope::msx2 {
namespace {

// C-BIOS starts the cartridge in frame 220, and the player's set-up takes the same time for every scene.
constexpr FrameNumber first_scene_frame = 229;

constexpr scene::SpriteEngine scene_engine{
    .slots = scene_slots,
    .unit = "sprites",
    .line_limit = scene_slots_per_line,
    .safe_load = scene_slots_per_line,
    // The player parks a sprite that is off either side, where it would still use up a place.
    .cost = [](Rect box) { return box.x > -16 && box.x < scene::stage_width ? 1 : 0; },
    .served = [](std::span<const scene::Claim>) { return scene_slots_per_line; },
};

Bytes palette_port_bytes(const SpritePalette& palette) {
    Bytes bytes;
    for (const Colour colour : palette) {
        bytes.push_back(static_cast<u8>(bits(colour, 8, 6) << 4 | bits(colour, 2, 0)));
        bytes.push_back(static_cast<u8>(bits(colour, 5, 3)));
    }
    return bytes;
}

Program scene_cartridge(const scene::Scene& scene, const Casting& casting, const scene::Rota& rota) {
    constexpr u16 origin = 0x4000;
    constexpr std::size_t size = 0x4000;
    constexpr u8 large_sprites = 0x02;
    constexpr u8 fifty_hertz = 0x02;
    static const scene::Player player(embedded::msx2_player_code(), embedded::msx2_player_symbols(), origin);
    Bytes rom(player.code().begin(), player.code().end());
    rom.resize(size);
    player.patch(rom, "sprite_size", Bytes(1, casting.sprite_size == 16 ? large_sprites : 0));
    player.patch(rom, "slow_rate", Bytes(1, casting.actors.size() > scene_slots ? fifty_hertz : 0));
    player.patch(rom, "palette", palette_port_bytes(casting.palette));
    player.patch(rom, "patterns", casting.patterns);
    player.patch(rom, "troupe_image", scene::troupe_table(scene, casting.actors, rota, player.address("troupe")));
    return player.program("msx2.rom", std::move(rom));
}

}  // namespace

scene::Build compile_scene(const scene::Scene& scene) {
    const scene::Gamut gamut(rgb333_colours());
    scene::Audit audit(scene, {}, gamut,
                       {.out_of_sprites = "the table has 32 places",
                        .dropped_lines = "the V9938 shows only the first 8 sprites of a line",
                        .priority = "flicker changes the order of the table, which is also the order of depth"});
    const Casting casting = cast_scene(scene, gamut, audit);
    const scene::Performance performance = scene::perform(scene, casting.actors, scene_engine, audit);

    scene::Build build = audit.finish();
    build.program = scene_cartridge(scene, casting, performance.rota);
    build.first_frame = first_scene_frame;
    build.cost = performance.cost;
    build.cost.pattern_bytes = {static_cast<int>(casting.patterns.size()), scene_pattern_bytes};
    build.cost.collisions = "one flag and one position, but not which sprites";
    if (casting.uses_color_or) build.cost.collisions += "; dots that only a CC layer draws raise nothing";
    return build;
}

}  // namespace spritescope::msx2
