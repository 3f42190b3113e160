// Programs that write random values to every V9938 port in mid-display, while commands run.
#include <algorithm>
#include <cstring>
#include <random>

#include "tests/machines/msx2/bench.hpp"

namespace spritescope::msx2 {
namespace {

Program storm_program(std::mt19937& random) {
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    const auto noise = [&](std::size_t size) {
        Bytes bytes(size);
        for (u8& byte : bytes) byte = below(256);
        return bytes;
    };
    Msx2Script script;
    script.set_register(0, 0x06);
    script.write_vram(0x7400, noise(0xC00));
    const u16 loop = script.here();
    for (int round = 0; round < 300; ++round) {
        const int number = below(24);
        switch (below(8)) {
        case 0: script.set_register(number, below(256)); break;
        case 1: script.out(0x98 + number % 4, noise(3)); break;
        case 2: script.keep_status(number % 10); break;
        case 3:
            script.start_command({below(512), below(256), below(300), below(256), below(200), below(40), below(256),
                                  below(16), below(256)});
            break;
        case 4: script.write_vram(0x7600 + number * 4, noise(4)); break;
        case 5:
            for (const auto& [target, value] :
                 {std::pair{0, 6 + below(5) * 2}, {1, 0x40 + below(4)}, {5, 0xEF}, {6, 0x0F}, {8, 0x08}, {11, 0}}) {
                script.set_register(target, value);
            }
            break;
        default: script.delay(below(256));
        }
    }
    script.jump(loop);
    return script.program();
}

bool same_state(Machine& a, Machine& b) {
    return std::ranges::equal(a.state(), b.state(), [](const StateBlock& x, const StateBlock& y) {
        return std::memcmp(x.bytes.data(), y.bytes.data(), x.bytes.size()) == 0;
    });
}

void copy_state(Machine& from, Machine& to) {
    const std::vector<StateBlock> source = from.state();
    const std::vector<StateBlock> target = to.state();
    for (std::size_t i = 0; i < source.size(); ++i)
        std::memcpy(target[i].bytes.data(), source[i].bytes.data(), source[i].bytes.size());
    to.state_replaced();
}

bool same_picture(const Frame& a, const Frame& b) {
    return a.raw == b.raw && a.collided == b.collided && a.overflowed == b.overflowed && a.pixels == b.pixels;
}

void check_record(const Probe& probe, const Frame& frame) {
    REQUIRE(std::ssize(probe.lines) == frame.raw.height);
    if (!probe.pixel_stack.empty()) {
        CHECK(probe.pixel_stack.front().colour == frame.at(*probe.focus_pixel));
        CHECK(probe.pixel_stack.front().object == probe.lines[probe.focus_pixel->y].winner[probe.focus_pixel->x]);
    }
    u32 sprites = 0;
    for (const Appearance& appearance : probe.appearances) sprites |= 1U << appearance.sprite;
    CHECK(sprites == ~0U);

    int wrong = 0;
    for (const SpriteRow& row : probe.rows) {
        for (int i = 0; i < std::ssize(row.dots) && row.blend_group == no_object; ++i) {
            const Point at{row.start.x + i, row.start.y};
            if (!frame.area().contains(at) || probe.lines[at.y].winner[at.x] != row.object) continue;
            if (row.dots[i].hidden != no_cause || row.dots[i].colour != frame.at(at)) ++wrong;
        }
    }
    CHECK(wrong == 0);
}

TEST_CASE("probes, pauses, listeners and restored states change nothing in a storm of register writes") {
    const unsigned seed = GENERATE(range(0U, 6U));
    std::mt19937 random(seed);
    const Program program = storm_program(random);
    const std::unique_ptr<Machine> plain = boot(program);
    const std::unique_ptr<Machine> watched = plain->clone();
    const std::unique_ptr<Machine> restored = create(program, {});
    std::vector<SoundWrite> sound;
    watched->listen(&sound);

    for (int frame = 0; frame < 12; ++frame) {
        CAPTURE(seed, frame);
        if (frame % 3 == 0) copy_state(*plain, *restored);
        plain->run(end_of_frame, nullptr);
        for (Clock until = 0; !restored->run(until, nullptr);) until += static_cast<Clock>(random() % 3000);
        Probe probe;
        probe.focus_pixel = {static_cast<int>(random() % 256), static_cast<int>(random() % 192)};
        probe.focus_sprite = static_cast<ObjectId>(random() % 32);
        watched->run(end_of_frame, &probe);

        for (Machine* other : {watched.get(), restored.get()}) {
            REQUIRE(same_state(*plain, *other));
            REQUIRE(same_picture(plain->video().frame(), other->video().frame()));
        }
        check_record(probe, watched->video().frame());
        CHECK(watched->video().registers().size() == 46);
    }
}

}  // namespace
}  // namespace spritescope::msx2
