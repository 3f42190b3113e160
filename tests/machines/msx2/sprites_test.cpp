// Random sprite tables against the data book's rules, applied one dot at a time.
#include <random>

#include "tests/machines/msx2/bench.hpp"

namespace spritescope::msx2 {
namespace {

struct BookFrame {
    std::vector<Colour> pixels;
    int status = 0;  ///< S#0 without F
    Point collision;
};

class DataBook {
public:
    DataBook(const Chip& chip, int size_bits, int scroll, bool tp)
        : chip_(chip), size_(bit(size_bits, 1) ? 16 : 8), zoom_(bit(size_bits, 0) ? 2 : 1), scroll_(scroll), tp_(tp) {}

    BookFrame draw() {
        for (int y = 0; y <= 212; ++y) {
            const std::vector<int> sprites = choose(y);
            for (int x = 0; x < 256; ++x) draw_dot(sprites, {x, y});
        }
        frame_.pixels.resize(std::size_t{256} * 212);
        return frame_;
    }

private:
    int attribute(int sprite, int byte) const { return chip_.peek(Chip::attributes + sprite * 4 + byte); }
    int row(int sprite, int y) const { return ((y + scroll_ - attribute(sprite, 0) - 1) & 255) / zoom_; }

    std::vector<int> choose(int y) {
        std::vector<int> sprites;
        int sprite = 0;
        for (; sprite < 32 && attribute(sprite, 0) != 216; ++sprite) {
            if (row(sprite, y) < size_) sprites.push_back(sprite);
        }
        if (!bit(frame_.status, 6))
            frame_.status = (frame_.status & 0x20) | (sprites.size() > 8 ? 0x40 | sprites[8] : std::min(sprite, 31));
        sprites.resize(std::min<std::size_t>(sprites.size(), 8));
        return sprites;
    }

    bool has_dot(int sprite, Point at, unsigned colour) const {
        const int along = at.x - attribute(sprite, 1) + (bit(colour, 7) ? 32 : 0);
        if (along < 0 || along >= size_ * zoom_) return false;
        const int pattern = size_ == 16 ? attribute(sprite, 2) & 0xFC : attribute(sprite, 2);
        return bit(chip_.peek(Chip::patterns + pattern * 8 + along / zoom_ / 8 * 16 + row(sprite, at.y)),
                   7 - along / zoom_ % 8);
    }

    void draw_dot(const std::vector<int>& sprites, Point at) {
        int group = 0;
        int winning_group = 0;
        unsigned code = 0;
        int colliders = 0;
        for (const int sprite : sprites) {
            const unsigned colour = chip_.peek(Chip::colours + sprite * 16 + row(sprite, at.y));
            if (!bit(colour, 6)) ++group;
            if (group == 0 || !has_dot(sprite, at, colour) || (colour % 16 == 0 && !tp_)) continue;
            if (winning_group == 0) winning_group = group;
            if (group == winning_group) code |= colour % 16;
            if (bits(colour, 6, 5) == 0) ++colliders;
        }
        frame_.pixels.push_back(power_on_palette[winning_group != 0 ? code : 15]);
        if (colliders > 1 && !bit(frame_.status, 5)) {
            frame_.status |= 0x20;
            frame_.collision = {at.x + 12, at.y + 7};
        }
    }

    const Chip& chip_;
    int size_;
    int zoom_;
    int scroll_;
    bool tp_;
    BookFrame frame_;
};

TEST_CASE("sprite mode 2 follows the data book for any table") {
    const unsigned seed = GENERATE(range(0U, 12U));
    CAPTURE(seed);
    std::mt19937 random(seed);
    Chip chip;
    for (u32 address = Chip::colours; address < 0x8000; ++address) chip.poke(address, random());
    for (u32 sprite = 0; seed % 2 == 0 && sprite < 32; ++sprite)
        chip.poke(Chip::attributes + sprite * 4, 240 + random() % 40);
    const int size_bits = static_cast<int>(seed / 3);
    const int scroll = seed % 3 == 0 ? 0 : static_cast<int>(random() % 256);
    const bool tp = seed % 5 == 1;
    chip.set(1, 0x40 | size_bits);
    chip.set(8, tp ? 0x28 : 0x08);
    chip.set(23, scroll);
    chip.set(2, 0x3F);  // a white page that the sprite tables do not scroll into
    for (u32 address = 0x8000; address < 0x10000; ++address) chip.poke(address, 0xFF);
    chip.status(0);

    const Frame& frame = chip.finish_frame();
    const BookFrame expected = DataBook(chip, size_bits, scroll, tp).draw();
    std::vector<Colour> actual;
    for (int y = 0; y < 212; ++y) {
        for (int x = 0; x < 256; ++x) actual.push_back(frame.at({x, y}));
    }
    CHECK((actual == expected.pixels));
    CHECK(frame.collided == bit(expected.status, 5));
    CHECK(frame.overflowed == bit(expected.status, 6));
    CHECK(chip.status(0) == (0x80 | expected.status));
    CHECK(chip.status(3) + chip.status(4) % 2 * 256 == expected.collision.x);
    CHECK(chip.status(5) == expected.collision.y);
}

TEST_CASE("the ninth sprite is not reported while F is set") {
    Chip chip;
    for (int sprite = 0; sprite < 9; ++sprite) chip.place(sprite, sprite * 20, 50, 15);
    CHECK(chip.finish_frame().overflowed);
    CHECK(chip.status(0) == 0x89);
    chip.finish_frame();
    CHECK(chip.status(0) == 0xC8);
}

TEST_CASE("the collision flag rises when the line before has ended") {
    Chip chip;
    chip.place(0, 100, 50, 15);
    chip.place(1, 110, 60, 15);
    chip.set(reg::status_pointer, 0);
    chip.go_to({255, 59});
    CHECK_FALSE(bit(chip.in(VdpPort::control), 5));
    CHECK(bit(chip.in(VdpPort::control), 5));
}

}  // namespace
}  // namespace spritescope::msx2
