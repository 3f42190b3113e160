#include "tests/machines/scenes/stagecraft.hpp"

#include <algorithm>
#include <catch2/catch.hpp>
#include <map>
#include <random>

#include "machines/catalog.hpp"

namespace spritescope::test {
namespace {

// An Atari copy may be moved this far, with a listed loss.
constexpr int nudge_room = 4;

Rgba paint_for(char letter) {
    static const std::map<char, Rgba> paints{
        {'.', {}},
        {'W', {255, 255, 255, 255}},
        {'K', {0, 0, 0, 255}},
        {'R', {255, 0, 0, 255}},
        {'G', {0, 255, 0, 255}},
        {'B', {0, 0, 255, 255}},
        {'Y', {255, 255, 0, 255}},
        {'C', {0, 255, 255, 255}},
        {'M', {255, 0, 255, 255}},
        {'1', {182, 182, 182, 255}},
        {'2', {146, 73, 36, 255}},
        {'3', {255, 182, 146, 255}},
        {'4', {182, 146, 255, 255}},
        {'5', {109, 109, 219, 255}},
        {'6', {219, 255, 109, 255}},
    };
    return paints.at(letter);
}

/// Within the documented tolerance; or, for a pure colour on a chip without RGB, with the same channels on and off.
bool looks_like(const Frame& frame, Colour code, Rgb wanted) {
    const Rgb shown = frame.colours[code];
    const std::array<std::pair<int, int>, 3> channels{
        {{shown.red, wanted.red}, {shown.green, wanted.green}, {shown.blue, wanted.blue}}};
    const bool is_pure = std::ranges::all_of(channels, [](auto it) { return it.second == 0 || it.second == 255; });
    if (is_pure && frame.colours.data() != rgb333_colours().data()) {
        return std::ranges::all_of(channels, [](auto it) { return (it.first > 127) == (it.second > 127); });
    }
    return std::ranges::all_of(channels, [](auto it) { return std::abs(it.first - it.second) <= 8; });
}

Point place_of(const scene::Sprite& sprite, int frame) {
    return scene::Path(sprite).at(frame);
}

/// Which pixels of the raw frame lie in or near the box of any sprite but `except`.
class Footprints {
public:
    Footprints(const scene::Scene& scene, const scene::StageMap& map, int frame, int except) {
        for (int i = 0; i < std::ssize(scene.sprites); ++i) {
            const Rect box = map.box(*scene.sprites[i].art, place_of(scene.sprites[i], frame));
            const int room = map.screen.width < scene::stage_width ? nudge_room : 0;
            if (i != except) boxes_.push_back({box.x - room, box.y, box.width + 2 * room, box.height});
        }
    }

    bool has(Point p) const {
        return std::ranges::any_of(boxes_, [&](Rect box) { return box.contains(p); });
    }

private:
    std::vector<Rect> boxes_;
};

/// A stretched Atari player crosses the side of the screen a whole bit at a time.
Rect judged_area(Rect screen, Rect box) {
    const int slack = screen.width < scene::stage_width && box.width > 8 ? 3 : 0;
    const int left = box.x < screen.x ? slack : 0;
    const int right = box.right() > screen.right() ? slack : 0;
    return {screen.x + left, screen.y, screen.width - left - right, screen.height};
}

bool is_covered_on_stage(const scene::Scene& scene, std::span<const Point> places, Point p) {
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Image& art = *scene.sprites[i].art;
        const Point at{p.x - places[i].x, p.y - places[i].y};
        if (Rect{0, 0, art.width, art.height}.contains(at) && art.at(at.x, at.y).alpha != 0) return true;
    }
    return false;
}

}  // namespace

Art art_from(const std::vector<std::string>& rows) {
    Image image{static_cast<int>(rows[0].size()), static_cast<int>(rows.size()), {}};
    for (const std::string& row : rows) std::ranges::transform(row, std::back_inserter(image.pixels), paint_for);
    return std::make_shared<const Image>(image);
}

Art block_of(const std::string& row, int height) {
    return art_from(std::vector(height, row));
}

Art noise_of(int width, int height, const std::string& paints, unsigned seed) {
    std::mt19937 random(seed);
    std::vector rows(height, std::string(width, '.'));
    for (std::string& row : rows) std::ranges::generate(row, [&] { return paints[random() % paints.size()]; });
    return art_from(rows);
}

scene::Scene scene_of(std::vector<scene::Sprite> sprites, bool flicker) {
    return {.path = "test.toml", .flicker = flicker, .sprites = std::move(sprites)};
}

scene::Sprite sprite_at(const Art& art, int x, int y, scene::Velocity velocity) {
    return {{}, art, {x, y}, velocity};
}

const MachineType& machine_called(std::string_view id) {
    return **std::ranges::find(machine_types(), id, &MachineType::id);
}

scene::Build compile_for(std::string_view id, const scene::Scene& scene) {
    return machine_called(id).compile_scene(scene);
}

scene::Showing show_on(std::string_view id, const scene::Scene& scene) {
    return scene::show(machine_called(id), compile_for(id, scene));
}

scene::Showing show_faithfully(std::string_view id, const scene::Scene& scene) {
    scene::Showing showing = show_on(id, scene);
    for (const scene::Loss& loss : showing.build.losses) FAIL(id << ": sprite " << loss.sprite << ": " << loss.detail);
    for (int sprite = 0; sprite < std::ssize(scene.sprites); ++sprite) {
        CAPTURE(id, sprite);
        REQUIRE(wrong_pixels(scene, showing, sprite, 0) == 0);
    }
    REQUIRE(stray_pixels(scene, showing, 0) == 0);
    return showing;
}

Kinds losses_of(const scene::Build& build, int sprite) {
    std::vector<std::string> kinds;
    for (const scene::Loss& loss : build.losses) {
        if (loss.sprite == sprite) kinds.emplace_back(loss.kind);
    }
    std::ranges::sort(kinds);
    return kinds;
}

int wrong_pixels(const scene::Scene& scene, scene::Showing& showing, int sprite, int frame) {
    const Frame& shown = showing.session.frame();
    const Image& art = *scene.sprites[sprite].art;
    const Point place = place_of(scene.sprites[sprite], frame);
    const Rect box = showing.build.map.box(art, place);
    const Footprints others(scene, showing.build.map, frame, sprite);
    std::vector<Point> in_front(sprite);
    for (int i = 0; i < sprite; ++i) in_front[i] = place_of(scene.sprites[i], frame);
    const Rect judged = judged_area(showing.build.map.screen, box);
    int wrong = 0;
    for (int y = 0; y < art.height; ++y) {
        for (int x = 0; x < art.width; ++x) {
            const Point p{box.x + x, box.y + y};
            if (!judged.contains(p)) continue;
            const Rgba pixel = art.at(x, y);
            const Rgb wanted = pixel.alpha == 0 ? scene.background : Rgb{pixel.red, pixel.green, pixel.blue};
            if (looks_like(shown, shown.at(p), wanted)) continue;
            const bool is_excused =
                pixel.alpha == 0 ? others.has(p) : is_covered_on_stage(scene, in_front, {place.x + x, place.y + y});
            wrong += is_excused ? 0 : 1;
        }
    }
    return wrong;
}

int stray_pixels(const scene::Scene& scene, scene::Showing& showing, int frame) {
    const Frame& shown = showing.session.frame();
    const Rect screen = showing.build.map.screen;
    const Footprints sprites(scene, showing.build.map, frame, -1);
    int stray = 0;
    std::optional<Colour> background;
    for (int y = screen.y; y < screen.bottom(); ++y) {
        for (int x = screen.x; x < screen.right(); ++x) {
            const Colour colour = shown.at({x, y});
            if (colour == background) continue;
            if (looks_like(shown, colour, scene.background)) {
                background = colour;
            } else if (!sprites.has({x, y})) {
                ++stray;
            }
        }
    }
    return stray;
}

}  // namespace spritescope::test
