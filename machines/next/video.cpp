#include "machines/next/video.hpp"

#include <utility>

#include "machines/next/probe/pixel_recorder.hpp"
#include "machines/next/state_block.hpp"

namespace spritescope::next {

Video::Video() {
    pattern_tags_changed_.fill(true);
    frame_.raster = Timing{}.raster();
    frame_.stride = picture_columns;
    frame_.pixels.resize(std::size_t{picture_columns} * picture.height);
    frame_.raw = frame_.visible = {0, 0, picture_columns, picture.height};
    frame_.columns_per_pixel = 2;
    frame_.colours = rgb333_colours();
}

void Video::begin_frame(FrameNumber number, const Timing& timing, Probe* probe) {
    in_frame_ = true;
    frame_.number = number;
    frame_.raster = timing.raster();
    engine_.begin_frame(timing);
    display_.begin_frame(number, timing, registers());
    probed_ = probe != nullptr;
    if (probed_) recorder_.begin_frame(*probe, timing);
}

void Video::attach(Probe* probe) {
    probe_ = probed_ ? probe : nullptr;
    recorder_.attach(probe_);
}

void Video::end_frame() {
    catch_up(frame_.raster.length());
    if (probe_ != nullptr) recorder_.end_frame(memories_);
    frame_.collided = engine_.collided();
    frame_.overflowed = engine_.overflowed();
    in_frame_ = false;
}

void Video::build_until(Clock clock) {
    if (in_frame_) engine_.run_until(clock, memories_, probe_ != nullptr ? &recorder_ : nullptr);
}

void Video::draw_until(int column, Clock clock) {
    if (!in_frame_) return;
    build_until(clock);
    if (probe_ == nullptr) return display_.draw_until(column, {memories_, engine_, frame_.pixels.data(), nullptr});
    PixelRecorder recorder(*probe_, recorder_);
    display_.draw_until(column, {memories_, engine_, frame_.pixels.data(), &recorder});
}

void Video::store(int index, u8 value, const Tag& by) {
    if (index == reg::sprite_transparency || index == reg::sprites_and_layers) build_until(by.moment().clock);
    // A probe needs the tag even of a write that changes nothing.
    const u8 changed = probe_ != nullptr ? 0xFF : value ^ registers()[index];
    if (in_frame_ && changed != 0) {
        for (const SampledBits& part : sampled_bits(index, registers())) {
            if ((part.mask & changed) == 0) continue;
            catch_up(by.moment().clock);
            display_.schedule(index, value, by, part);
        }
    }
    memories_.registers.values[index] = value;
    memories_.registers.tags[index] = by;
}

void Video::write_attribute(int sprite, int byte, u8 value, const Tag& by) {
    build_until(by.moment().clock);
    u8& stored = memories_.attributes[sprite].bytes[byte];
    const Location location = attribute_location(sprite, byte);
    log(EventKind::write, location, value, by, value != stored ? static_cast<ObjectId>(sprite) : no_object);
    if (value != stored) engine_.attributes_changed(sprite);
    stored = value;
    memories_.attribute_tags[location.address] = by;
}

void Video::write_pattern(u32 address, u8 value, const Tag& by) {
    build_until(by.moment().clock);
    log(EventKind::write, {memory::patterns, address}, value, by);
    const u32 block = address / Memories::pattern_tags_per_block;
    memories_.patterns[address] = value;
    memories_.pattern_tags[block][address % Memories::pattern_tags_per_block] = by;
    patterns_changed_ = pattern_tags_changed_[block] = true;
}

void Video::write_palette(int entry, PaletteEntry value, const Tag& by) {
    const Clock clock = by.moment().clock;
    draw_until(palette_sampling(user_of(entry)).first_column(clock), clock);
    log(EventKind::write, palette_location(entry), first_byte(value), by);
    memories_.palettes.entries[entry] = value;
    memories_.palettes.tags[entry] = by;
    palettes_changed_ = true;
}

void Video::draw_whole_rows(int column, Clock clock) {
    draw_until(column - column % (frame_.raster.clocks_per_line / 2), clock);
}

u8 Video::read_sprite_status(const Tag& by) {
    build_until(by.moment().clock);
    log(EventKind::read, register_location(reg::port_303b), engine_.status, by);
    return std::exchange(engine_.status, 0);
}

bool Video::just_read(Location location, u8 value, CpuAddress pc) const {
    constexpr std::size_t reads_in_a_loop = 3;
    const std::span<const Event> events = probe_->events;
    return std::ranges::any_of(events.last(std::min(events.size(), reads_in_a_loop)), [&](const Event& each) {
        return each.kind == EventKind::read && each.location == location && each.value == value && each.pc == pc;
    });
}

void Video::list_state(std::vector<StateBlock>& blocks) {
    blocks.insert(blocks.end(),
                  {block_of(memories_.registers), block_of(engine_.status), block_of(memories_.attributes),
                   block_of(memories_.attribute_tags), block_of(memories_.patterns, &patterns_changed_),
                   block_of(memories_.palettes, &palettes_changed_)});
    for (std::size_t i = 0; i < pattern_tags_changed_.size(); ++i) {
        blocks.push_back(block_of(memories_.pattern_tags[i], &pattern_tags_changed_[i]));
    }
    memories_.ram.list_state(blocks);
}

void Video::state_replaced() {
    in_frame_ = false;
    engine_.all_attributes_changed();
}

}  // namespace spritescope::next
