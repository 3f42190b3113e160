// Making scenes, and holding what a machine shows against them.
#pragma once

#include "core/scene/comparison.hpp"

namespace spritescope::test {

using Art = std::shared_ptr<const Image>;
using Kinds = std::vector<std::string>;

/// Rows of letters: '.' is clear; W, K, R, G, B, Y, C and M are pure colours, and digits are others that all three
/// have.
Art art_from(const std::vector<std::string>& rows);
/// `row`, so many times.
Art block_of(const std::string& row, int height);
/// Each pixel is one of `paints`, at random.
Art noise_of(int width, int height, const std::string& paints, unsigned seed);

scene::Scene scene_of(std::vector<scene::Sprite> sprites, bool flicker = false);
scene::Sprite sprite_at(const Art& art, int x, int y, scene::Velocity velocity = {});

/// Art of every kind that the compilers treat differently, alone, in rows, in stacks and at the edges.
scene::Scene random_scene(unsigned seed, bool moving);

const MachineType& machine_called(std::string_view id);
scene::Build compile_for(std::string_view id, const scene::Scene& scene);
scene::Showing show_on(std::string_view id, const scene::Scene& scene);
/// Also checks that nothing is lost, by the list and by the picture.
scene::Showing show_faithfully(std::string_view id, const scene::Scene& scene);

/// The kinds of a sprite's losses, in alphabetical order.
Kinds losses_of(const scene::Build& build, int sprite);

/// Pixels of a sprite's box that differ from the scene's frame `frame`. Those that belong to other sprites are skipped.
int wrong_pixels(const scene::Scene& scene, scene::Showing& showing, int sprite, int frame);

/// Pixels of the stage that lie in no sprite's box, and are not the background.
int stray_pixels(const scene::Scene& scene, scene::Showing& showing, int frame);

}  // namespace spritescope::test
