#include <catch2/catch.hpp>

#include "tests/machines/atari2600/rig.hpp"

namespace spritescope::atari2600 {
namespace {

std::vector<Rect> boxes_of(const Analysis& analysis, ObjectId id) {
    std::vector<Rect> boxes;
    for (const Appearance& appearance : analysis.probe.appearances) {
        if (appearance.sprite == id) boxes.push_back(appearance.box);
    }
    return boxes;
}

const Write& write_named(const std::vector<Write>& writes, const std::string& what) {
    const auto found = std::ranges::find(writes, what, &Write::what);
    REQUIRE(found != writes.end());
    return *found;
}

}  // namespace

TEST_CASE("a position is explained as a sum, with the writes that made it") {
    Kernel kernel = open_kernel();
    const u16 hmp0_at = kernel.address() + 2;
    const u16 resp0_at = kernel.set(reg::hmp0, 0xD2).strobe_at(31, reg::resp0).address() - 2;
    const u16 hmove_at = kernel.next_row().address();
    kernel.strobe(reg::hmove).next_row().strobe(reg::hmclr).next_row().strobe(reg::hmove).set(reg::grp0, 0xFF);
    Probe probe = focus_on(object::p0);
    probe.focus_pixel = Point{33, 45};
    const Analysis analysis = probe_frame(*run_frames(kernel.go_to(50).set(reg::grp0, 0).finish()), probe);

    const Appearance& sprite = analysis.probe.appearances[0];
    const Contribution& pixel = analysis.probe.pixel_stack.at(0);
    CHECK(sprite.box == Rect{33, 40, 8, 10});
    CHECK(sprite.notes == std::vector<std::string>{"RESP0 at cycle 31 gives 30, HMOVE with $D0 adds 3: x = 33."});
    CHECK(pixel.notes == sprite.notes);
    for (const auto& writes : {sprite.writes, pixel.writes}) {
        CHECK(write_named(writes, "RESP0").tag.pc.address == resp0_at);
        CHECK(write_named(writes, "HMP0").tag.pc.address == hmp0_at);
        CHECK(write_named(writes, "HMP0").value == 0xD2);
        CHECK(write_named(writes, "HMOVE").tag.pc.address == hmove_at);
    }
}

TEST_CASE("the sum names HBLANK, late and repeated HMOVEs, and size") {
    Kernel kernel = open_kernel();
    kernel.set(reg::hmp0, 0xC0).set(reg::nusiz0, 5).strobe_at(21, reg::resp0);
    kernel.next_row().strobe(reg::hmove).next_row().strobe(reg::hmove).strobe_at(74, reg::hmove);
    const auto machine = run_frames(kernel.go_to(42).set(reg::grp0, 0xFF).go_to(50).set(reg::grp0, 0).finish());
    const std::vector<std::string> notes = probe_frame(*machine, focus_on(object::p0)).probe.appearances[0].notes;
    CHECK(notes.at(0) ==
          "RESP0 at cycle 21 gives 3, 2 earlier HMOVEs add 8, HMOVE at cycle 74 with $C0 subtracts 4, double size adds "
          "1: x = 8.");
    CHECK_THAT(notes.at(1), Catch::Contains("HBLANK") && Catch::Contains("3 * 21 - 63 = 0"));
}

TEST_CASE("a gap, a reset or a move after stillness begins a new appearance; a blank row or a slant does not") {
    Kernel kernel = open_kernel();
    kernel.set(reg::hmp0, 0xF0).strobe_at(31, reg::resp0);
    kernel.go_to(40).set(reg::grp0, 0x3C).go_to(44).set(reg::grp0, 0).go_to(46).set(reg::grp0, 0x18);
    kernel.go_to(50).set(reg::grp0, 0).go_to(60).set(reg::grp0, 0xFF);
    for (int row = 70; row < 78; row += 2) kernel.go_to(row).strobe(reg::hmove);
    kernel.go_to(80).strobe_at(61, reg::resp0).go_to(90).set(reg::grp0, 0);
    CHECK(boxes_of(probe_frame(*run_frames(kernel.finish())), object::p0) ==
          std::vector<Rect>{{32, 40, 4, 10}, {30, 60, 8, 10}, {31, 70, 11, 11}, {120, 81, 8, 9}});
}

TEST_CASE("graphics that are left on through VBLANK are wholly shown") {
    Kernel kernel;
    kernel.set(reg::enabl, 2).strobe_at(31, reg::resbl).go_to(37).set(reg::vblank, 0).go_to(99);
    const Analysis analysis = probe_frame(*run_frames(kernel.finish()));
    CHECK(boxes_of(analysis, object::bl) == std::vector<Rect>{{29, 37, 1, 63}});
    CHECK(analysis.sprites.back().state == SpriteState::shown);
}

TEST_CASE("a playfield pixel is credited to the write that was there when its bit was fetched") {
    Kernel kernel = open_kernel();
    const u16 first_write = kernel.address() + 2;
    kernel.set(reg::pf1, 0xFF).set_at(29, reg::pf1, 0);  // acts at x = 21
    Probe probe;
    probe.focus_pixel = Point{23, 37};
    const auto stack = probe_frame(*run_frames(kernel.finish()), probe).probe.pixel_stack;
    REQUIRE(stack.size() == 2);
    CHECK((stack[0].object == object::pf && stack[1].object == object::background));
    CHECK(write_named(stack[0].writes, "PF1").tag.pc.address == first_write);
    CHECK(stack[0].notes.at(0) == "This is bit 6 of PF1.");
}

TEST_CASE("hiding an object changes the picture and not the latches") {
    Kernel kernel = open_kernel();
    kernel.set(reg::grp0, 0xFF).strobe(reg::pf1).strobe_at(31, reg::resp0).go_to(50).read_at(3, reg::cxp0fb, 0x80);
    const auto machine = run_frames(kernel.finish());
    Probe probe;
    probe.view.hidden = {object::p0};
    const Analysis analysis = probe_frame(*machine, probe);
    CHECK(analysis.frame.at({30, 40}) == Kernel::colupf);
    CHECK(analysis.collisions.at(0).latched);
    CHECK(byte_at(*machine, 0x80) == 0x80);
}

TEST_CASE("a write changes every object that its register serves") {
    Kernel kernel = open_kernel();
    kernel.set(reg::colup1, 0x12).set(reg::hmp1, 0x10).set(reg::hmbl, 0xF0).strobe(reg::hmove);
    const Analysis analysis = probe_frame(*run_frames(kernel.set(reg::colup1, 0x34).finish()));
    const auto changed_by_last = [&](u8 address) {
        const std::vector<Event>& events = analysis.probe.events;
        const auto event = std::find_if(events.rbegin(), events.rend(), [&](const Event& each) {
            return each.kind != EventKind::store && each.location.address == address && each.clock / 228 == 37;
        });
        REQUIRE(event != events.rend());
        std::vector<ObjectId> objects;
        for (ObjectId id = 0; id < object::movable; ++id) {
            if (event->changed(id)) objects.push_back(id);
        }
        return objects;
    };
    CHECK(changed_by_last(reg::colup1) == std::vector<ObjectId>{object::p1, object::m1});
    CHECK(changed_by_last(reg::hmove) == std::vector<ObjectId>{object::p1, object::bl});
}

TEST_CASE("events lie within their instruction, mark real changes, and leave out dummy reads") {
    Kernel kernel = open_kernel();
    kernel.set(reg::grp1, 7)
        .strobe(reg::grp1)
        .emit({0xA2, 0x2C, 0x95, 0x00}, 6);  // sta $00,x: a dummy read, then CXCLR
    const Analysis analysis = probe_frame(*run_frames(kernel.read_at(30, reg::cxppmm, 0x80).finish()));
    std::vector<std::tuple<int, EventKind, int, int>> seen;
    for (const Event& event : analysis.probe.events) {
        if (event.clock / 228 != 37 || event.kind == EventKind::store || event.location.address == reg::wsync) continue;
        seen.emplace_back(event.clock % 228, event.kind, event.location.address, event.changes);
    }
    CHECK(seen == decltype(seen){{14, EventKind::write, reg::grp1, object::p1},
                                 {23, EventKind::write, reg::grp1, no_object},
                                 {41, EventKind::strobe, reg::cxclr, no_object},
                                 {89, EventKind::read, reg::cxppmm, no_object}});
}

}  // namespace spritescope::atari2600
