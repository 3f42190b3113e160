#include "machines/next/probe/pixel_recorder.hpp"

#include <fmt/core.h>

#include <utility>

#include "machines/next/layers/layer2.hpp"
#include "machines/next/layers/lores.hpp"
#include "machines/next/layers/tilemap.hpp"
#include "machines/next/layers/ula.hpp"
#include "machines/next/probe/appearance.hpp"
#include "machines/next/probe/writes.hpp"

namespace spritescope::next {
namespace {

PixelSources sources_of(Layer layer, const Scan& scan, int column) {
    switch (layer) {
    case Layer::ula:
    case Layer::border: return UlaRow(scan).sources(column);
    case Layer::lores: return LoresRow(scan).sources(column);
    case Layer::tilemap: return TilemapRow(scan).sources(column);
    case Layer::layer2: return Layer2Row(scan).sources(column);
    default: return {.registers = {reg::global_transparency}};
    }
}

/// How the mixer made the winner's colour, where the order of the layers does not say it all.
std::vector<std::string> mixing_notes(const RegisterFile& registers, Pixel winner, Pixel unmixed) {
    std::vector<std::string> notes;
    const Layer layer = pixel::layer_of(winner);
    if (layer == Layer::fallback) notes.emplace_back("No layer shows here, so this is the fallback colour.");
    if (layer == Layer::layer2 && (winner & pixel::priority) != 0) {
        notes.emplace_back("Its palette entry has the priority bit, which puts it above all else.");
    }
    if (layer == Layer::layer2 && blends(registers)) {
        notes.push_back(fmt::format("Order {} blends Layer 2's ${:03X} with the layer that $68 picks, giving ${:03X}.",
                                    registers[field::layer_order], unmixed & colour_bits, winner & colour_bits));
    }
    if (layer == Layer::tilemap && stencils(registers) && !blends(registers)) {
        notes.push_back(fmt::format("The stencil ANDs the tile's ${:03X} with the ULA's colour, giving ${:03X}.",
                                    unmixed & colour_bits, winner & colour_bits));
    }
    return notes;
}

}  // namespace

const LineBuffer& PixelRecorder::sprites_to_show(const LineBuffer& built, int y) const {
    const LineBuffer* viewed = sprites_.viewed_line(y);
    return viewed != nullptr ? *viewed : built;
}

void PixelRecorder::hide_layers(Span span, Line& ula, Line& tilemap, Line& layer2) const {
    for (const ObjectId hidden : probe_.view.hidden) {
        if (hidden < sprite_count) continue;
        for (Line* line : {&ula, &tilemap, &layer2}) {
            for (Pixel& each : std::span(*line).subspan(span.from, span.size())) {
                if (object_of(pixel::layer_of(each)) == hidden) each |= pixel::clear;
            }
        }
    }
}

void PixelRecorder::record(const Scan& scan, Span span, LayerLines layers, const LineBuffer& sprites,
                           const Line& mixed) {
    const Span pixels{(span.from + 1) / 2, (span.to + 1) / 2};  // those whose first column this is
    sprites_.show(scan, pixels);
    const std::optional<Point> focus = probe_.focus_pixel;
    if (focus && focus->y == scan.y && focus->x >= pixels.from && focus->x < pixels.to) {
        record_focus(scan, 2 * focus->x, layers, mixed[2 * focus->x]);
    }

    Line without_sprites;
    const Line& backdrop = layers.sprites != nullptr ? without_sprites : mixed;
    if (std::exchange(layers.sprites, nullptr) != nullptr) mix(scan.registers, layers, span, without_sprites);
    PixelLine& line = probe_.line(scan.y, picture.width);
    for (int x = pixels.from; x < pixels.to; ++x) {
        const Layer layer = pixel::layer_of(mixed[2 * x]);
        line.winner[x] = layer == Layer::sprites ? owner(sprites.dots[x]) : object_of(layer);
        line.backdrop[x] = backdrop[2 * x] & colour_bits;
    }
}

/// Takes the winner away and mixes again, until nothing is left: the mixer itself gives the order.
void PixelRecorder::record_focus(const Scan& scan, int column, const LayerLines& layers, Pixel winner) {
    const std::array drawn{layers.ula, layers.tilemap, layers.layer2, layers.sprites};
    std::array<Line, drawn.size()> left{};
    for (std::size_t i = 0; i < drawn.size(); ++i) left[i][column] = drawn[i] ? (*drawn[i])[column] : pixel::clear;
    const LayerLines remaining{left.data(), layers.tilemap ? &left[1] : nullptr, &left[2], &left[3]};
    const auto take = [&](Layer layer) {
        for (Line& line : left) {
            const Pixel own = line[column];
            if (pixel::is_clear(own) || pixel::layer_of(own) != layer) continue;
            line[column] |= pixel::clear;
            return own;
        }
        return winner;
    };

    const Pixel unmixed = take(pixel::layer_of(winner));
    add_contribution(scan, column, winner);
    Contribution& top = probe_.pixel_stack.front();
    top.writes.push_back(register_write(scan.registers, reg::sprites_and_layers));
    for (std::string& note : mixing_notes(scan.registers, winner, unmixed)) top.notes.push_back(std::move(note));

    const auto next_layer = [&] {
        Line mixed;
        mix(scan.registers, remaining, {column, column + 1}, mixed);
        return pixel::layer_of(mixed[column]);
    };
    for (Layer layer = next_layer(); layer != Layer::fallback; layer = next_layer()) {
        add_contribution(scan, column, take(layer));
    }
    // A partner in a blend or a stencil never wins on its own.
    for (const Line& line : left) {
        if (!pixel::is_clear(line[column])) add_contribution(scan, column, line[column]);
    }
}

void PixelRecorder::add_contribution(const Scan& scan, int column, Pixel shown) {
    const Layer layer = pixel::layer_of(shown);
    if (layer == Layer::sprites) return add_sprites(scan);

    const PixelSources sources = sources_of(layer, scan, column);
    const Ram& ram = scan.memories.ram;
    Contribution contribution{object_of(layer), static_cast<Colour>(shown & colour_bits)};
    for (const auto& [role, address] : sources.ram) {
        contribution.writes.push_back(
            {fmt::format("{} (page {}, ${:04X})", role, address / page_size, address % page_size),
             {memory::ram, address},
             ram[address],
             ram.tag(address, scan.frame)});
    }
    contribution.writes.push_back(sources.palette_entry >= 0 ? palette_write(scan.memories, sources.palette_entry)
                                                             : register_write(scan.registers, reg::fallback_colour));
    for (const int index : sources.registers) contribution.writes.push_back(register_write(scan.registers, index));
    probe_.pixel_stack.push_back(std::move(contribution));
}

void PixelRecorder::add_sprites(const Scan& scan) {
    std::vector<Contribution>& stack = probe_.pixel_stack;
    const auto top = std::ssize(stack);
    const int palette = shown_palette_start(PaletteUser::sprites, scan.registers);
    for (const SpriteRecorder::FocusDot& each : sprites_.focus_dots()) {
        Contribution contribution = each.contribution;
        contribution.colour = colour_of(each.dot, scan.palette(PaletteUser::sprites));
        contribution.writes.insert(contribution.writes.begin() + 1,
                                   palette_write(scan.memories, palette + palette_index(each.dot)));
        stack.insert(each.on_top ? stack.begin() + top : stack.end(), std::move(contribution));
    }
}

}  // namespace spritescope::next
