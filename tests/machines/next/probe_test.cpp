#include <catch2/catch.hpp>

#include "machines/next/objects.hpp"
#include "tests/machines/next/running.hpp"

namespace spritescope::test {
namespace {

constexpr u8 solid_red = 0xE0;

/// Pattern 0 is solid red, and sprites show everywhere.
NexBuilder with_sprites(const Bytes& attributes) {
    NexBuilder nex;
    return nex.nextreg(0x15, 3).out(0x303B, 0).send(0x5B, Bytes(256, solid_red)).send(0x57, attributes);
}

Probe probe_pixel(Machine& machine, Point at) {
    Probe probe;
    probe.focus_pixel = at;
    return probe_frame(machine, probe);
}

Write write_named(const Contribution& contribution, const std::string& start) {
    const auto found =
        std::ranges::find_if(contribution.writes, [&](const Write& each) { return each.what.starts_with(start); });
    REQUIRE(found != contribution.writes.end());
    return *found;
}

Field field_named(const Probe& probe, int sprite, const std::string& name) {
    const std::vector<Field>& fields = std::ranges::find(probe.appearances, sprite, &Appearance::sprite)->fields;
    const auto found = std::ranges::find(fields, name, &Field::name);
    REQUIRE(found != fields.end());
    return *found;
}

}  // namespace

TEST_CASE("a pixel's stack runs from the winner down, and leaves out what is transparent") {
    NexBuilder nex = with_sprites({40, 40, 0x00, 0x80, 44, 40, 0x10, 0x80, 60, 40, 0, 0x80});
    nex.set_bank(9, Bytes(0x4000, 0x1C));
    const auto [layers, order] = GENERATE(table<int, std::vector<int>>({
        {0x03, {1, 0, 133, 129}},
        {0x43, {0, 1, 133, 129}},
        {0x07, {133, 1, 0, 129}},
        {0x17, {129, 133, 1, 0}},
    }));
    const auto machine = run_next(nex.nextreg(0x69, 0x80).nextreg(0x15, layers));
    std::vector<int> objects;
    for (const Contribution& each : probe_pixel(*machine, {48, 48}).pixel_stack) objects.push_back(each.object);
    CHECK(objects == order);
}

TEST_CASE("a Layer 2 byte remembers its writer from before its bank was on show") {
    NexBuilder nex;
    nex.nextreg(0x57, 60).wait_for_line(100).emit({0x3E, 0x1C});
    const u16 writer = nex.here();
    nex.store_a(0xE000 + 2 * 256 + 5).wait_for_line(100).nextreg(0x12, 30).nextreg(0x69, 0x80);
    const auto machine = run_next(nex, 40);

    const Write write = write_named(probe_pixel(*machine, {32 + 5, 32 + 2}).pixel_stack.at(0), "Layer 2 pixel");
    CHECK(write.value == 0x1C);
    CHECK(write.tag.agent() == Agent::cpu);
    CHECK(write.tag.pc == CpuAddress{writer, 4});
    CHECK(write.tag.frame == 1);
    CHECK(machine->video().frame().raster.beam_at(write.tag.moment().clock).y == 132);
    CHECK(write_named(probe_pixel(*machine, {32, 32}).pixel_stack.at(0), "Layer 2 pixel").tag == Tag{});
}

TEST_CASE("tiles and LoRes name the bytes that the loader put there") {
    NexBuilder nex;
    nex.set_bank(5, Bytes(0x4000, 0x12));
    const auto [number, value, role, address] = GENERATE(table<int, int, std::string, u32>({
        {0x6B, 0x81, "tile number", 0x2C00 + 2 * (40 * 18 + 5)},
        {0x15, 0x80, "LoRes pixel", 0x2000 + 128 * 8 + 4},
    }));
    const Write write =
        write_named(probe_pixel(*run_next(nex.nextreg(number, value)), {40, 144}).pixel_stack.at(0), role);
    CHECK(write.location == Location{next::memory::ram, 5 * 0x4000 + address});
    CHECK(write.tag.agent() == Agent::loader);
}

TEST_CASE("the DMA's and the copper's writes name the instruction that started them") {
    NexBuilder nex = with_sprites({});
    const int source = nex.data({40, 40, 0, 0x80});
    nex.send(0x6B,
             {0x7D, static_cast<u8>(source), static_cast<u8>(source >> 8), 4, 0, 0x14, 0x28, 0xAD, 0x57, 0, 0xCF});
    const u16 dma_starter = nex.out(0x6B, 0x87).here() - 2;
    const u16 copper_starter = nex.send_to_nextreg(0x60, {0x40, solid_red, 0x41, 0x03, 0xFF, 0xFF}).here();
    const auto machine = run_next(nex.nextreg(0x62, 0x40), 0);

    const Probe probe = probe_pixel(*machine, {40, 40});
    const Tag x = write_named(probe.pixel_stack.at(0), "sprite 0 X").tag;
    CHECK(x.agent() == next::agent::dma);
    CHECK(x.pc.address == dma_starter);
    const Tag colour = write_named(probe.pixel_stack.at(0), "sprite palette entry 224").tag;
    CHECK(colour.agent() == next::agent::copper);
    CHECK(colour.pc.address == copper_starter);

    const std::vector<Event> spells = events_of(probe, EventKind::busy);
    REQUIRE(spells.size() == 1);
    CHECK(spells[0].clock < x.moment().clock);
    // Four bytes, each a read and a write of 3 clocks; then taking and leaving the bus.
    CHECK(spells[0].duration == Approx(4 * 6 + 4).margin(4));
}

TEST_CASE("a relative gives its own attributes and those that it comes to, and an edit moves it") {
    NexBuilder nex = with_sprites({100, 80, 0x22, 0xC0, 0x28, 10, 0xFC, 0x31, 0xC0, 0x40});
    const auto machine = run_next(nex);
    const Probe probe = probe_frame(*machine);
    CHECK(field_named(probe, 1, "anchor").value == 0);
    CHECK(field_named(probe, 1, "Y").meaning == "-4");
    CHECK(field_named(probe, 1, "resolved X").value == 100 + 2 * 4);
    CHECK(field_named(probe, 1, "resolved Y").value == 80 + 10);
    CHECK(field_named(probe, 1, "resolved palette offset").value == 5);

    machine->poke(field_named(probe, 1, "X").stored->location, 30);
    const Probe edited = probe_pixel(*machine, {108, 125});
    CHECK(edited.pixel_stack.at(0).object == 1);
    CHECK(write_named(edited.pixel_stack[0], "sprite 1 X").tag.agent() == Agent::user);
}

TEST_CASE("a polling loop is logged once for each value that it reads") {
    NexBuilder nex;
    const auto machine = run_next(nex.wait_for_line(100), 0);
    // Raster lines 276 to 310 come first, and then 0 to 100.
    CHECK(events_of(probe_frame(*machine), EventKind::read).size() == Approx(35 + 101).margin(1));
}

TEST_CASE("view options change the picture, and leave the flags and loads alone") {
    Bytes row;
    for (int number = 0; number < 76; ++number) row.insert(row.end(), {number < 75 ? u8{40} : u8{200}, 100, 0, 0x80});
    NexBuilder nex = with_sprites(row);
    const auto machine = run_next(nex);
    CHECK(probe_frame(*machine).lines[100].winner[200] == next::object_of(next::Layer::ula));

    Probe viewed;
    viewed.view = {.no_sprite_limit = true, .hidden = {74, next::object_of(next::Layer::ula)}};
    viewed = probe_frame(*machine, viewed);
    CHECK(viewed.lines[100].winner[200] == 75);
    CHECK(viewed.lines[100].winner[40] == 73);
    CHECK(viewed.lines[100].winner[100] == next::object_of(next::Layer::fallback));
    CHECK(viewed.loads.at(0).needed == 128 + 76 * 16);
    CHECK(viewed.loads.at(0).limit == 75 * 17);
    CHECK(machine->video().frame().overflowed);
}

TEST_CASE("the sheets hold all 64 and all 128 patterns, and registers decode their bits") {
    NexBuilder nex;
    const auto machine = run_next(nex.out(0x303B, 0x80 | 63).send(0x5B, {0x13, 0xE3}).nextreg(0x15, 0x11));
    const std::vector<PatternSheet> sheets = machine->video().patterns();
    REQUIRE(sheets.at(0).patterns.size() == 64);
    REQUIRE(sheets.at(1).patterns.size() == 128);
    CHECK(sheets[0].patterns[63].pixels[128] == 0x027);
    CHECK(sheets[0].patterns[63].pixels[129] == transparent);
    CHECK(sheets[1].patterns[127].pixels[0] == 0x003);
    CHECK(sheets[1].patterns[127].pixels[1] == transparent);
    CHECK(machine->video().palettes().size() == 8);

    const std::vector<Register> registers = machine->video().registers();
    const std::vector<Field>& fields = std::ranges::find(registers, "NR15", &Register::name)->fields;
    CHECK(std::ranges::find(fields, "order", &Field::name)->meaning == "USL");
}

TEST_CASE("every field that can be edited reads back as it was set") {
    NexBuilder nex;
    const auto machine = run_next(nex);
    for (const Register& each : machine->video().registers()) {
        for (const Field& field : each.fields) {
            if (!field.stored) continue;
            const auto [location, high, low] = *field.stored;
            CAPTURE(each.name, field.name);
            const u8 before = machine->peek(location);
            machine->poke(location, static_cast<u8>(before ^ 1 << low));
            CHECK(bits(machine->peek(location), high, low) == (bits(before, high, low) ^ 1));
        }
    }
}

}  // namespace spritescope::test
