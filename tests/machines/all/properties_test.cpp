// What must hold for every machine, on seeded random scenes and on random bytes.
#include <algorithm>
#include <catch2/catch.hpp>
#include <cstring>
#include <random>

#include "core/debug/explain.hpp"
#include "core/debug/report.hpp"
#include "machines/catalog.hpp"
#include "tests/support/atari2600_scenes.hpp"
#include "tests/support/msx2_scenes.hpp"
#include "tests/support/next_scenes.hpp"

namespace spritescope::test {
namespace {

struct Subject {
    std::string machine;
    Program (*scene)(unsigned seed);
    bool (*saw_collision)(const Machine&);
    std::size_t header;  ///< the bytes at the start of a scene's file that make it a program
};

const std::vector<Subject>& subjects() {
    static const std::vector<Subject> all{{"atari2600", random_atari2600_scene, atari2600_scene_saw_collision, 0},
                                          {"msx2", random_msx2_scene, msx2_scene_saw_collision, 16},
                                          {"next", random_next_scene, next_scene_saw_collision, 512}};
    return all;
}

/// SPRITESCOPE_SEEDS multiplies the number of seeds, for a longer search.
unsigned seed_count(unsigned usual) {
    const char* factor = std::getenv("SPRITESCOPE_SEEDS");
    return factor != nullptr ? usual * std::stoul(factor) : usual;
}

Session settle(const Subject& subject, const Program& program) {
    const LoadOptions options{.machine = subject.machine};
    Session session(choose_machine(program, options), program, options);
    session.seek({session.machine().info().boot_frames + 25, end_of_frame});
    return session;
}

/// The index of the first state block that differs, or -1.
int first_difference(Machine& a, Machine& b) {
    const std::vector<StateBlock> ours = a.state();
    const std::vector<StateBlock> theirs = b.state();
    for (int i = 0; i < std::ssize(ours); ++i) {
        if (std::memcmp(ours[i].bytes.data(), theirs[i].bytes.data(), ours[i].bytes.size()) != 0) return i;
    }
    return -1;
}

bool same_picture(const Frame& a, const Frame& b) {
    if (a.raw != b.raw || a.visible != b.visible) return false;
    const Rect shown = a.raw.joined(a.visible);
    for (int y = shown.y; y < shown.bottom(); ++y) {
        const auto row = [&](const Frame& frame) {
            return std::span(frame.pixels).subspan(y * frame.stride + shown.x, shown.width);
        };
        if (!std::ranges::equal(row(a), row(b))) return false;
    }
    return a.collided == b.collided && a.overflowed == b.overflowed;
}

void check_pixels(Session& session, std::mt19937& random) {
    const Analysis& analysis = session.analysis();
    const Rect area = analysis.frame.area();
    for (int i = 0; i < 6; ++i) {
        // Half of the pixels are aimed at sprites.
        Point pixel{static_cast<int>(random() % area.width), static_cast<int>(random() % area.height)};
        if (i % 2 == 0 && !analysis.probe.rows.empty()) {
            const SpriteRow& row = analysis.probe.rows[random() % analysis.probe.rows.size()];
            pixel = {row.start.x + static_cast<int>(random() % (row.dots.size() + 1)), row.start.y};
        }
        if (!area.contains(pixel)) continue;
        CAPTURE(pixel.x, pixel.y);
        const PixelExplanation::Layer winner = explain_pixel(session, pixel).layers.at(0);
        CHECK(winner.colour == analysis.frame.at(pixel));
        CHECK(winner.object == analysis.winner(pixel));
        CHECK(!winner.writes.empty());
    }
}

void check_winners_have_dots(const Analysis& analysis) {
    const Rect area = analysis.frame.area();
    std::vector<bool> claimed(static_cast<std::size_t>(area.width) * area.height);
    for (const SpriteRow& row : analysis.probe.rows) {
        for (int i = 0; i < std::ssize(row.dots); ++i) {
            const Point at{row.start.x + i, row.start.y};
            if (row.dots[i].colour == transparent || row.dots[i].hidden != no_cause) continue;
            if (analysis.winner(at) == row.object) claimed[at.y * area.width + at.x] = true;
        }
    }
    for (Point at; at.y < area.height; ++at.y) {
        for (at.x = 0; at.x < area.width; ++at.x) {
            const ObjectId winner = analysis.winner(at);
            if (winner == no_object ||
                (analysis.chip->objects[winner].is_sprite && !claimed[at.y * area.width + at.x])) {
                FAIL("nothing accounts for pixel " << at.x << "," << at.y);
            }
        }
    }
}

void check_flags(const Analysis& analysis) {
    CHECK(std::ranges::any_of(analysis.collisions, &Collision::latched) == analysis.frame.collided);
    if (std::ranges::any_of(analysis.lines, &LineResult::overloaded)) CHECK(analysis.frame.overflowed);
}

/// A frame run straight, with a probe and a listener, and with pauses, ends the same.
void check_observers_change_nothing(const Session& session, std::mt19937& random) {
    const auto plain = session.machine().clone();
    const auto probed = session.machine().clone();
    const auto paused = session.machine().clone();
    Probe probe;
    std::vector<SoundWrite> sound;
    probed->listen(&sound);
    plain->run(end_of_frame, nullptr);
    probed->run(end_of_frame, &probe);

    bool ended = false;
    for (std::size_t i = 0; i < probe.steps.size() && !ended; i += 1 + random() % 200) {
        ended = paused->run(probe.steps[i].clock, nullptr);
        if (paused->now().clock != probe.steps[i].clock || paused->pc() != probe.steps[i].pc) {
            FAIL("the machine does not stop before instruction " << i);
        }
    }
    paused->run(end_of_frame, nullptr);
    for (Machine* other : {probed.get(), paused.get()}) {
        CAPTURE(other == probed.get());
        CHECK(first_difference(*plain, *other) == -1);
        CHECK(same_picture(plain->video().frame(), other->video().frame()));
    }
}

void check_stepping_returns(Session& session, std::mt19937& random) {
    const auto straight = session.machine().clone();
    const FrameNumber frame = session.position().frame;
    session.seek({frame, static_cast<Clock>(random() % session.frame().raster.length())});
    session.step(StepUnit::instruction, Direction::backwards);
    for (const StepUnit unit : {StepUnit::instruction, StepUnit::line, StepUnit::pixel}) {
        const Moment before = session.machine().now();
        const CpuAddress pc = session.machine().pc();
        session.step(unit, Direction::backwards);
        session.step(unit, Direction::forwards);
        CHECK(session.machine().now() == before);
        CHECK(session.machine().pc() == pc);
    }
    session.seek({frame - 20, end_of_frame});
    session.seek({frame, end_of_frame});
    CHECK(first_difference(*straight, *session.machine().clone()) == -1);
}

}  // namespace

TEST_CASE("the explanations of a random scene agree with the hardware") {
    const Subject& subject = subjects()[GENERATE(range(0U, 3U))];
    int with_collision = 0;
    for (unsigned seed = 1; seed <= seed_count(8); ++seed) {
        CAPTURE(subject.machine, seed);
        std::mt19937 random(seed);
        Session session = settle(subject, subject.scene(seed));
        const Analysis& analysis = session.analysis();
        CHECK(same_picture(analysis.frame, session.machine().video().frame()));
        check_flags(analysis);
        CHECK(analysis.frame.collided == subject.saw_collision(session.machine()));
        with_collision += analysis.frame.collided ? 1 : 0;
        check_winners_have_dots(analysis);
        check_pixels(session, random);
        check_observers_change_nothing(session, random);
        check_stepping_returns(session, random);
    }
    CHECK(with_collision > 0);
    CHECK(with_collision < static_cast<int>(seed_count(8)));
}

TEST_CASE("random bytes run as a program, and every question still has an answer") {
    const Subject& subject = subjects()[GENERATE(range(0U, 3U))];
    for (unsigned seed = 1; seed <= seed_count(4); ++seed) {
        CAPTURE(subject.machine, seed);
        std::mt19937 random(seed);
        Program program = subject.scene(seed);
        // Even seeds are all noise; odd ones damage a scene, and so get further with the chip.
        for (std::size_t i = subject.header; i < program.bytes.size(); ++i) {
            if (seed % 2 == 0 || random() % 32 == 0) program.bytes[i] = static_cast<u8>(random());
        }
        Session session = settle(subject, program);
        check_flags(session.analysis());
        check_winners_have_dots(session.analysis());
        check_observers_change_nothing(session, random);
        CHECK(!report_json(session).empty());
        CHECK(!explain_sprite(session, 0).entries.empty());
        const VideoChip& video = session.machine().video();
        for (const Register& each : video.registers()) CHECK(!video.name_of(each.location).empty());
        for (const PatternSheet& sheet : video.patterns()) CHECK(!sheet.patterns.empty());
        for (const Palette& palette : video.palettes()) CHECK(!palette.entries.empty());
    }
}

}  // namespace spritescope::test
