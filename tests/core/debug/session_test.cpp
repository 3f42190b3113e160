#include <catch2/catch.hpp>
#include <random>

#include "core/base/error.hpp"
#include "tests/support/toy_machine.hpp"

namespace spritescope::test::toy {
namespace {

/// Sprite 0 starts at x = 0 and moves right a pixel a frame, towards sprite 1 at x = 20. The loop starts at byte 18.
Code approach() {
    return scene({{0, 4}, {20, 4}}, {{add, x_of(0), 1}, {read_flag, 1}});
}

int x_now(const Session& session) {
    return session.machine().peek({0, x_of(0)});
}

}  // namespace

TEST_CASE("instructions step both ways across frames") {
    Session session = run(approach(), 5);
    const std::vector<int> path{24, 27, 18, 21, 24};
    for (const int pc : path) {
        session.step(StepUnit::instruction, Direction::forwards);
        CHECK(session.machine().pc().address == pc);
    }
    CHECK(session.position() == Moment{7, 4});
    for (const int pc : {21, 18, 27, 24, 21, 18}) {
        session.step(StepUnit::instruction, Direction::backwards);
        CHECK(session.machine().pc().address == pc);
    }
    CHECK(session.position() == Moment{5, 12});
}

TEST_CASE("the beam moves through an instruction by pixel, and by line") {
    Session session = run(approach(), 2);
    for (int i = 0; i < 3; ++i) session.step(StepUnit::pixel, Direction::forwards);
    CHECK(session.position() == Moment{3, 3});
    CHECK(x_now(session) == 1);
    session.step(StepUnit::pixel, Direction::forwards);
    CHECK(x_now(session) == 2);
    session.step(StepUnit::line, Direction::backwards);
    CHECK(session.position() == Moment{2, 764});
    session.step(StepUnit::frame, Direction::backwards);
    session.step(StepUnit::frame, Direction::backwards);
    session.step(StepUnit::line, Direction::backwards);
    CHECK(session.position() == Moment{0, end_of_frame});
}

TEST_CASE("any moment is reached from any other") {
    Session session = run(approach(), 0, GENERATE(Rewind::recent, Rewind::everything));
    std::mt19937 random(1);
    for (int i = 0; i < 200; ++i) {
        const Moment moment{static_cast<FrameNumber>(2 + random() % 60), static_cast<Clock>(random() % 800)};
        session.seek(moment);
        REQUIRE(x_now(session) == static_cast<int>(moment.frame) - (moment.clock < 4 ? 2 : 1));
    }
}

TEST_CASE("each kind of breakpoint stops at the instruction in which it happens") {
    const auto [text, frame, clock, pc] = GENERATE(table<const char*, FrameNumber, Clock, int>({
        {"at $18", 2, 4, 24},
        {"24", 2, 4, 24},
        {"store $1001", 2, 6, 24},
        {"write r0", 2, 2, 21},
        {"write registers 0", 2, 2, 21},
        {"sprite 0", 2, 2, 21},
        {"beam -3,-2", 2, 5, 24},
        {"collision", 18, 240, 21},  // x = 17 reaches x = 20; the CPU has halted
        {"collision 1 0", 18, 240, 21},
    }));
    CAPTURE(text);
    Session session = run(approach(), 1);
    session.breakpoints().push_back(parse_breakpoint(text, session.machine(), {}));
    for (int i = 0; i < 30 && !session.run_frame(); ++i) continue;
    CHECK(session.position() == Moment{frame, clock});
    CHECK(session.machine().pc().address == pc);
    CHECK(!session.run_frame());
    CHECK(session.run_frame());
}

TEST_CASE("an overflow stops once for a band of lines, and other pairs do not stop") {
    Session session = run(scene({{0, 4}, {2, 4}, {16, 4}}), 1);
    for (const char* text : {"collision 0 2", "overflow"}) {
        session.breakpoints().push_back(parse_breakpoint(text, session.machine(), {}));
    }
    CHECK(session.run_frame().value().sentence == "Line 4 needs 3 of 2 sprites: sprite 2 is dropped.");
    CHECK(!session.run_frame());
}

TEST_CASE("a bad breakpoint says why") {
    const Session session = run(approach(), 0);
    const char* text =
        GENERATE("", "at", "at nowhere", "at $10000", "write R9", "write registers 16", "sprite 9", "beam 4");
    CHECK_THROWS_AS(parse_breakpoint(text, session.machine(), {}), InputError);
    CHECK(parse_address("3:$8000", {}) == CpuAddress{0x8000, 3});
}

TEST_CASE("inputs replay after a rewind, until a new one takes over") {
    Session session = run(scene({{0, 4}}, {{steer, x_of(0)}}), 2);
    session.set_control(0, 1);
    session.seek({12, end_of_frame});
    session.set_control(0, 0);
    session.seek({20, end_of_frame});
    CHECK(x_now(session) == 10);

    session.seek({5, end_of_frame});
    session.set_control(0, 1);
    CHECK(session.replaying());
    session.seek({20, end_of_frame});
    CHECK(x_now(session) == 10);

    session.seek({5, 100});
    session.set_control(0, 0);
    CHECK(!session.replaying());
    session.seek({20, end_of_frame});
    CHECK(x_now(session) == 3);
    CHECK(session.replay(19).probe.appearances[0].box.x == 3);
}

TEST_CASE("an edit made earlier in the frame shows in its picture, and is part of the past") {
    Session session = run(approach(), 5);
    session.edit(BitRange{{0, x_of(0)}, 4, 3}, 3, {5, 40});
    CHECK(session.position() == Moment{5, end_of_frame});
    CHECK(session.analysis().probe.appearances[0].box.x == 4 + 24);
    session.seek({4, end_of_frame});
    CHECK(x_now(session) == 3);
    session.seek({7, 5});
    session.edit(Location{0, x_of(0)}, 9, session.position());
    CHECK(x_now(session) == 9);
}

TEST_CASE("the timeline marks the frames with a collision") {
    Session session = run(approach(), 30);
    session.replay(31);
    CHECK(!session.replaying());
    REQUIRE(session.marks().size() == 30);
    for (int frame = 1; frame <= 30; ++frame)
        CHECK(session.marks()[frame - 1].collided == (frame >= 18 && frame <= 24));
}

TEST_CASE("the history keeps within its budget, and thins the distant past first") {
    constexpr std::size_t budget = 4000;
    History history(budget);
    TrackedMachine machine(type.create(program(approach()), {}), history.meter());
    for (FrameNumber frame = 1; frame <= 1000; ++frame) {
        history.keep(frame, machine.take());
        machine->run(end_of_frame, nullptr);
        REQUIRE(history.bytes() <= budget);
    }
    CHECK(history.has(1));
    CHECK(history.nearest(998).first > 990);
    const auto& [frame, snapshot] = history.nearest(600);
    CHECK(frame > 300);
    machine.restore(snapshot);
    CHECK(machine->now() == Moment{frame, 0});
}

}  // namespace spritescope::test::toy
