// Expected values are from the Stella Programmer's Guide and the known timing of the chip.
#include <catch2/catch.hpp>

#include "tests/machines/atari2600/rig.hpp"

namespace spritescope::atari2600 {

using Xs = std::vector<int>;

TEST_CASE("a reset puts a player at 3c - 63 and a missile or ball at 3c - 64, or from HBLANK at 3 and 2") {
    const ObjectId id = GENERATE(as<ObjectId>(), object::p0, object::m0, object::bl);
    Kernel kernel = open_kernel();
    kernel.set(reg::grp0 + id, id == object::p0 ? 0x80 : 2).next_row();
    for (int cycle = 3; cycle < 75; ++cycle) kernel.strobe_at(cycle, reg::resp0 + id).go_to(kernel.row() + 2);
    const auto machine = run_frames(kernel.finish());
    for (int cycle = 3; cycle < 75; ++cycle) {
        CAPTURE(id, cycle);
        const int x = std::max(3 * cycle - 63, 3) - (id == object::p0 ? 0 : 1);
        CHECK(pixels_of(*machine, 39 + 2 * (cycle - 3), id == object::bl ? Kernel::colupf : Kernel::colup0) == Xs{x});
    }
}

TEST_CASE("HMOVE moves by HMxx at a line's start, not at all in mid-line, and 8 further left at cycle 74") {
    const int nibble = GENERATE(range(-8, 8));
    const auto [cycle, moved, blanked] =
        GENERATE_COPY(table<int, int, std::size_t>({{3, -nibble, 8}, {35, 0, 0}, {74, -nibble - 8, 0}}));
    Kernel kernel = open_kernel();
    kernel.set(reg::grp0, 0x80).set(reg::hmp0, nibble * 16).strobe_at(41, reg::resp0);
    const auto machine = run_frames(kernel.next_row().strobe_at(cycle, reg::hmove).go_to(45).finish());
    CHECK(pixels_of(*machine, 42, Kernel::colup0) == Xs{60 + moved});
    CHECK(pixels_of(*machine, 38, 0).size() == blanked);
    CHECK(pixels_of(*machine, 39, 0).empty());
}

TEST_CASE("an HMxx write that dodges the comparison moves the object 17 pixels on every line") {
    Kernel kernel = open_kernel();
    kernel.set(reg::grp0, 0x80).set(reg::hmp0, 0x70).strobe_at(61, reg::resp0);
    const auto machine = run_frames(kernel.next_row().strobe(reg::hmove).set_at(20, reg::hmp0, 0).go_to(50).finish());
    const int x = pixels_of(*machine, 40, Kernel::colup0).at(0);
    CHECK(pixels_of(*machine, 41, Kernel::colup0) == Xs{x - 17});
    CHECK(pixels_of(*machine, 42, Kernel::colup0) == Xs{x - 34});
}

TEST_CASE("NUSIZ gives copies and sizes, and REFP mirrors") {
    const auto [nusiz, refp, xs] = GENERATE(table<int, int, Xs>({{0, 0, {30}},
                                                                 {0, 8, {37}},
                                                                 {1, 0, {30, 46}},
                                                                 {2, 0, {30, 62}},
                                                                 {3, 0, {30, 46, 62}},
                                                                 {4, 0, {30, 94}},
                                                                 {5, 0, {31, 32}},
                                                                 {6, 0, {30, 62, 94}},
                                                                 {7, 8, {59, 60, 61, 62}}}));
    Kernel kernel = open_kernel();
    kernel.set(reg::grp0, 0x80).set(reg::nusiz0, nusiz).set(reg::refp0, refp).strobe_at(31, reg::resp0).go_to(45);
    CHECK(pixels_of(*run_frames(kernel.finish()), 40, Kernel::colup0) == xs);
}

TEST_CASE("the playfield's bits are in the order PF0 4-7, PF1 7-0, PF2 0-7") {
    const auto [target, value, left] = GENERATE(
        table<int, int, int>({{reg::pf0, 0x10, 0}, {reg::pf1, 0x80, 16}, {reg::pf1, 1, 44}, {reg::pf2, 1, 48}}));
    const int reflected = GENERATE(0, 1);
    const auto machine = run_frames(open_kernel().set(target, value).set(reg::ctrlpf, reflected).go_to(45).finish());
    const int right = reflected == 1 ? 156 - left : 80 + left;
    CHECK(pixels_of(*machine, 40, Kernel::colupf) ==
          Xs{left, left + 1, left + 2, left + 3, right, right + 1, right + 2, right + 3});
}

TEST_CASE("priority and score decide between P1 and the playfield") {
    const auto [ctrlpf, over_player, right_half] =
        GENERATE(table<int, int, int>({{0, Kernel::colup1, Kernel::colupf},
                                       {2, Kernel::colup0, Kernel::colup1},
                                       {4, Kernel::colupf, Kernel::colupf},
                                       {6, Kernel::colupf, Kernel::colupf}}));
    Kernel kernel = open_kernel();
    kernel.set(reg::grp1, 0xFF).strobe(reg::pf1).set(reg::ctrlpf, ctrlpf).strobe_at(31, reg::resp1).go_to(45);
    const auto machine = run_frames(kernel.finish());
    CHECK(machine->video().frame().at({30, 40}) == over_player);
    CHECK(machine->video().frame().at({100, 40}) == right_half);
}

TEST_CASE("each of the 15 pairs sets its own latch, unless VBLANK is on") {
    using namespace object;
    const auto [a, b, source, value] = GENERATE(table<int, int, int, int>({{m0, p1, 0, 0x80},
                                                                           {m0, p0, 0, 0x40},
                                                                           {m1, p0, 1, 0x80},
                                                                           {m1, p1, 1, 0x40},
                                                                           {p0, pf, 2, 0x80},
                                                                           {p0, bl, 2, 0x40},
                                                                           {p1, pf, 3, 0x80},
                                                                           {p1, bl, 3, 0x40},
                                                                           {m0, pf, 4, 0x80},
                                                                           {m0, bl, 4, 0x40},
                                                                           {m1, pf, 5, 0x80},
                                                                           {m1, bl, 5, 0x40},
                                                                           {bl, pf, 6, 0x80},
                                                                           {p0, p1, 7, 0x80},
                                                                           {m0, m1, 7, 0x40}}));
    const bool blanked = GENERATE(false, true);
    Kernel kernel;
    kernel.set(reg::nusiz0, 0x30).strobe(reg::nusiz1).strobe(reg::ctrlpf);
    for (const int id : {a, b}) {
        kernel.next_row().set(id == pf ? int{reg::pf1} : reg::grp0 + id, 0xFF);
        if (id != pf) kernel.strobe_at(31, reg::resp0 + id);
    }
    kernel.next_row().set(reg::vblank, blanked ? 2 : 0).go_to(10);
    for (int i = 0; i < 8; ++i) kernel.read_at(kernel.cycle() + 3, i, 0x80 + i);
    const auto machine = run_frames(kernel.finish());
    for (int i = 0; i < 8; ++i) CHECK(byte_at(*machine, 0x80 + i) == (i == source && !blanked ? value : 0));
    CHECK(machine->video().frame().collided == !blanked);
    const Event read{.kind = EventKind::read, .location = {0, static_cast<u32>(reg::cxm0p + source)}};
    CHECK(machine->video().reads_collision(read, b, a));
    CHECK_FALSE(machine->video().reads_collision(read, pf, background));
}

TEST_CASE("RSYNC cuts its line short, and the timer counts real cycles") {
    Kernel kernel = open_kernel();
    kernel.emit({0xA9, 200, 0x8D, 0x94, 0x02}, 6).strobe_at(40, reg::rsync);  // TIM1T = 200
    kernel.emit({0xAD, 0x84, 0x02, 0x85, 0x80}, 39 + 3);                      // INTIM to $80
    const auto machine = run_frames(kernel.finish());
    CHECK(byte_at(*machine, 0x80) == 200 - 38);
    CHECK(pixels_of(*machine, 37, Kernel::colubk).size() == 3 * 40 - 68 + 3);
    CHECK(machine->video().frame().raster.lines == 262);
}

}  // namespace spritescope::atari2600
