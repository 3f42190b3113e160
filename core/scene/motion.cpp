#include "core/scene/motion.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spritescope::scene {
namespace {

Track make_track(int position, int size, double velocity, int stage) {
    const int length = stage * steps_per_pixel;
    const int steps = static_cast<int>(std::lround(velocity * steps_per_pixel)) % length;
    const int first = std::clamp(-size / 2, position - stage + 1, position);
    return {first, length, (position - first) * steps_per_pixel, (steps + length) % length};
}

}  // namespace

int Track::period() const {
    return length / std::gcd(length, speed);
}

Path::Path(const Sprite& sprite)
    : x(make_track(sprite.position.x, sprite.art->width, sprite.velocity.x, stage_width)),
      y(make_track(sprite.position.y, sprite.art->height, sprite.velocity.y, stage_height)) {}

int motion_period(const Scene& scene) {
    int period = 1;
    for (const Sprite& sprite : scene.sprites) {
        const Path path(sprite);
        period = std::lcm(period, std::lcm(path.x.period(), path.y.period()));
    }
    return period;
}

Rect StageMap::box(const Image& art, Point position) const {
    const int width = std::min(art.width, widest_art);
    const auto squeezed = [&](int columns) { return columns * width / art.width; };
    const int overhang = std::max(0, position.x + art.width - stage_width);
    const int rightmost = screen.right() - width + squeezed(overhang);
    const Point scaled = to_machine(position);
    const int x = position.x < 0 ? screen.x + squeezed(position.x) : std::min(scaled.x, rightmost);
    return {x, scaled.y, width, art.height};
}

Point StageMap::to_machine(Point stage) const {
    return {screen.x + stage.x * screen.width / stage_width, screen.y + stage.y};
}

Point StageMap::to_stage(Point machine) const {
    const double x = static_cast<double>(machine.x - screen.x) * stage_width / screen.width;
    return {static_cast<int>(std::ceil(x)), machine.y - screen.y};
}

}  // namespace spritescope::scene
