// What the V9938 tells a probe.
#include <algorithm>

#include "machines/msx2/debug/chip_view.hpp"
#include "machines/msx2/debug/names.hpp"
#include "tests/machines/msx2/bench.hpp"

namespace spritescope::msx2 {
namespace {

template <typename Item, typename Key>
const Item& item_with(const std::vector<Item>& items, Key Item::* member, const std::type_identity_t<Key>& key) {
    const auto found = std::ranges::find(items, key, member);
    REQUIRE(found != items.end());
    return *found;
}

TEST_CASE("a mixed pixel names both sprites' bytes and the palette entry of the mix") {
    Chip chip;
    chip.place(0, 40, 80, 8);
    chip.place(1, 48, 80, 0x44);
    chip.place(2, 48, 80, 15);
    Probe probe;
    probe.focus_pixel = {50, 83};
    chip.record(probe);

    REQUIRE(probe.pixel_stack.size() == 4);
    const Contribution& winner = probe.pixel_stack.front();
    CHECK(winner.object == 0);
    CHECK(winner.colour == 0141);
    CHECK(winner.notes == std::vector<std::string>{"CC mixes the colours: 8 (sprite 0) OR 4 (sprite 1) = 12."});
    CHECK(item_with(winner.writes, &Write::what, "sprite 1 colour row 3").location.address == 0x7413);
    CHECK(item_with(winner.writes, &Write::what, "sprite 0 pattern row 3 right").location.address == 0x7813);
    CHECK(item_with(winner.writes, &Write::what, "palette entry 12 green").value == 4);
    CHECK(probe.pixel_stack.back().object == backdrop_layer);
    CHECK(probe.appearances[1].parent == 0);
    CHECK(probe.appearances[2].parent == no_object);
}

TEST_CASE("a command's bytes carry its name and the instruction that started it") {
    Chip chip;
    Probe first;
    chip.record(first, [&] {
        chip.pc.address = 0x4567;
        chip.start({.nx = 256, .ny = 100, .colour = 0x55, .code = 0xC0});
        chip.pc.address = 0x5000;
    });
    const Event& busy = item_with(first.events, &Event::kind, EventKind::busy);
    CHECK(std::string(busy.label) == "HMMV");
    CHECK(busy.clock + busy.duration == chip.vdp().frame_length());

    Probe second;
    second.focus_pixel = {5, 5};
    chip.record(second);
    CHECK(item_with(second.events, &Event::kind, EventKind::busy).clock == 0);
    const Write& write = item_with(second.pixel_stack.front().writes, &Write::what, "bitmap byte");
    CHECK(write.location.address == 5 * 128 + 2);
    CHECK(write.tag.pc.address == 0x4567);
    CHECK(write.tag.frame == 2);
    CHECK(write.tag.agent() == chip_agent(8));
    CHECK(v9938_info().agents[8] == "HMMV");
}

TEST_CASE("a write changes a sprite only if the chip reads that byte and it differs") {
    const auto [address, value, sprite] = GENERATE(table<u32, int, int>({{0x7605, 9, 1},
                                                                         {0x7605, 0, no_object},
                                                                         {0x7607, 9, no_object},
                                                                         {0x742F, 9, 2},
                                                                         {0x7680, 9, no_object},
                                                                         {0x7005, 9, no_object}}));
    Chip chip;
    Probe probe;
    chip.record(probe, [&chip, address = address, value = value] {
        chip.set(reg::vram_bank, 1);
        chip.out(VdpPort::control, address);
        chip.out(VdpPort::control, 0x40 | bits(address, 13, 8));
        chip.out(VdpPort::vram, value);
    });
    CHECK(probe.events.back().location == Location{memory::vram, address});
    CHECK(probe.events.back().changes == sprite);
}

TEST_CASE("view options change the picture and leave the flags and rows true") {
    Chip chip;
    for (int sprite = 0; sprite < 9; ++sprite) chip.place(sprite, sprite * 20, 50, 15);
    chip.poke(0, 0x80);
    Probe probe;
    probe.view = {.no_sprite_limit = true, .hidden = {0, background_layer}};
    chip.record(probe, [&] { chip.status(0); });
    const Frame& frame = chip.vdp().frame();
    CHECK(frame.at({160, 50}) == 0777);
    CHECK(frame.at({0, 50}) == 0);
    CHECK(frame.at({0, 0}) == 0);
    CHECK(probe.rows[8].dropped);
    CHECK(chip.status(0) == 0xC8);
}

TEST_CASE("the details give the addresses that a masked R#5 really reads") {
    Chip chip;
    for (int sprite = 0; sprite < 10; ++sprite) chip.place(sprite, 0, sprite * 20 + 1, 0xA0 + sprite);
    chip.set(reg::sprite_attribute_table, 0xEE);
    chip.finish_frame();
    Probe probe;
    probe.focus_sprite = 9;
    chip.record(probe);
    const Appearance& sprite = probe.appearances[9];
    const std::vector<Field>& row = sprite.details.at(1).rows.at(2);
    CHECK(item_with(row, &Field::name, "address").value == 0x7412);
    CHECK(item_with(row, &Field::name, "colour").value == 1);
    CHECK(item_with(row, &Field::name, "IC").stored->high == 5);
    REQUIRE(sprite.hints.size() == 1);
    CHECK_THAT(probe.cause(sprite.hints[0]).why, Catch::Contains("from $7410, not $7490"));
    CHECK(probe.appearances[7].hints.empty());
}

TEST_CASE("a sprite past the end marker gets every reason that applies") {
    Chip chip;
    chip.set(reg::mode2, 0x0A);
    chip.finish_frame();
    Probe probe;
    chip.record(probe);
    REQUIRE(probe.appearances.size() == 32);
    std::vector<std::string_view> codes;
    for (const CauseId id : probe.appearances[5].causes) codes.push_back(probe.cause(id).code);
    CHECK(codes == std::vector<std::string_view>{"sprites-off", "end-marker"});
    CHECK(probe.cause(probe.appearances[5].hints.at(0)).code == "blank-pattern");
    CHECK_FALSE(probe.appearances[5].in_use);
}

TEST_CASE("registers and patterns are decoded") {
    Chip chip;
    chip.poke(Chip::patterns + 8 * 8 + 16, 0x01);
    const ChipView view(chip.vdp());
    const std::vector<Register> registers = view.registers();
    CHECK(item_with(registers, &Register::name, "R#5").fields.at(0).meaning == "$7600, colours $7400");
    CHECK(item_with(item_with(registers, &Register::name, "R#9").fields, &Field::name, "LN").meaning == "212 lines");
    CHECK(item_with(registers, &Register::name, "S#3").reports_collisions);

    const PatternSheet sheet = view.patterns().at(0);
    CHECK(sheet.patterns.size() == 64);
    CHECK(sheet.number_step == 4);
    CHECK(sheet.patterns[2].pixels[15] == 0777);
    CHECK(sheet.patterns[2].pixels[14] == transparent);
}

}  // namespace
}  // namespace spritescope::msx2
