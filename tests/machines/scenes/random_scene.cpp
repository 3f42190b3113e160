#include <random>

#include "tests/machines/scenes/stagecraft.hpp"

namespace spritescope::test {
namespace {

class SceneDice {
public:
    explicit SceneDice(unsigned seed) : random_(seed) {}

    int between(int least, int most) { return least + static_cast<int>(random_() % (most - least + 1)); }
    bool one_in(int odds) { return between(1, odds) == 1; }
    int one_of(std::initializer_list<int> choices) { return choices.begin()[random_() % choices.size()]; }

    Art art() {
        switch (between(0, 8)) {
        case 0: return block_of(std::string(one_of({1, 2, 4, 8}), paint()), between(1, 12));
        case 1: return speckled(8, one_of({2, 4}), between(4, 24), 1);
        case 2: return speckled(16, one_of({1, 1, 2, 4}), between(4, 32), 1);
        case 3: return speckled(8, one_of({1, 2}), between(4, 16), 2);
        case 4: return speckled(between(3, 20), 1, between(3, 20), between(2, 5));
        case 5:
            return one_in(3) ? speckled(between(20, 90), 1, between(20, 60), between(1, 3)) : speckled(16, 1, 16, 3);
        default: return speckled(between(3, 8), 1, between(1, 16), 1);
        }
    }

    Point place(const Image& art) {
        const int right = scene::stage_width - art.width;
        const int bottom = scene::stage_height - art.height;
        const int x = one_in(4) ? one_of({0, right}) + between(-6, 6) : between(0, right);
        return {x, one_in(8) ? one_of({0, bottom}) + between(-2, 2) : between(0, bottom)};
    }

private:
    char paint() { return "WRGBYCM123456"[between(0, 12)]; }

    Art speckled(int cells, int scale, int height, int colours_a_line) {
        std::vector<std::string> rows(height);
        std::string paints;
        for (std::string& row : rows) {
            if (paints.empty() || one_in(3)) {
                paints.clear();
                for (int i = 0; i < colours_a_line; ++i) paints += paint();
            }
            for (int i = 0; i < cells; ++i) row.append(scale, one_in(3) ? '.' : paints[between(0, colours_a_line - 1)]);
        }
        return art_from(rows);
    }

    std::mt19937 random_;
};

}  // namespace

scene::Scene random_scene(unsigned seed, bool moving) {
    SceneDice dice(seed);
    scene::Scene scene = scene_of({}, moving && dice.one_in(2));
    if (dice.one_in(2)) scene.background = {0, 36, 109};
    for (int groups = dice.one_of({1, 2, 3, 5, 8, 14, 24}); groups > 0; --groups) {
        const Art art = dice.art();
        Point at = dice.place(*art);
        const scene::Velocity velocity = moving && !dice.one_in(3)
                                             ? scene::Velocity{dice.between(-12, 12) / 2.0, dice.between(-4, 4) * 1.5}
                                             : scene::Velocity{};
        // 26 and 51 are about the Atari's 16 and 32.
        const Point step = dice.one_in(3) ? Point{dice.one_of({0, 0, 9}), art->height + dice.one_of({0, 1, 2})}
                                          : Point{dice.one_of({2, 12, 26, 26, 51}), 0};
        for (int count = dice.one_in(40) ? 90 : dice.one_of({1, 1, 1, 2, 3, 4, 10}); count > 0; --count) {
            scene.sprites.push_back(sprite_at(art, at.x, at.y, velocity));
            at = {(at.x + step.x) % scene::stage_width, (at.y + step.y) % scene::stage_height};
        }
    }
    return scene;
}

}  // namespace spritescope::test
