// Checks of the picture and of memory.
#include <fmt/core.h>

#include <algorithm>

#include "core/debug/explain.hpp"
#include "core/debug/phrases.hpp"
#include "core/formats/files.hpp"
#include "core/formats/pictures.hpp"
#include "core/spec/check_reader.hpp"

namespace spritescope::spec {
namespace {

std::string pixel_story(const PixelExplanation& explanation) {
    std::string text = "\n" + explanation.sentence;
    for (const ExplainedWrite& write : explanation.layers[0].writes) text += "\n" + write.sentence;
    for (const std::string& sentence : explanation.absent) text += "\n" + sentence;
    return text;
}

std::optional<Rgba> pixel_or_none(const Image& image, int x, int y) {
    return x < image.width && y < image.height ? std::optional(image.at(x, y)) : std::nullopt;
}

/// The expected picture, the real one, and the real one dimmed with the differences in white.
Image difference_picture(const Image& expected, const Image& found) {
    const int width = std::max(expected.width, found.width);
    Image image{3 * width, std::max(expected.height, found.height), {}};
    image.pixels.resize(static_cast<std::size_t>(image.width) * image.height);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < width; ++x) {
            const auto wanted = pixel_or_none(expected, x, y);
            const auto real = pixel_or_none(found, x, y);
            const auto [red, green, blue, alpha] = real.value_or(Rgba{});
            const auto grey = static_cast<u8>((red + green + blue) / 12);
            image.at(x, y) = wanted.value_or(Rgba{});
            image.at(width + x, y) = real.value_or(Rgba{});
            image.at(2 * width + x, y) = wanted == real ? Rgba{grey, grey, grey, 0xFF} : Rgba{0xFF, 0xFF, 0xFF, 0xFF};
        }
    }
    return image;
}

Miss picture_miss(Session& session, const std::string& file, const Image& expected, const Image& found) {
    Miss miss{fmt::format("expected the picture in {}\n", file), end_of_frame, difference_picture(expected, found)};
    if (expected.width != found.width || expected.height != found.height) {
        miss.text += fmt::format("That is {} x {}, and the frame is {} x {}.", expected.width, expected.height,
                                 found.width, found.height);
        return miss;
    }
    i64 count = 0;
    for (std::size_t i = 0; i < found.pixels.size(); ++i) count += found.pixels[i] != expected.pixels[i] ? 1 : 0;
    const auto first =
        static_cast<int>(std::ranges::mismatch(found.pixels, expected.pixels).in1 - found.pixels.begin());
    const Point pixel{first % found.width / session.frame().columns_per_pixel, first / found.width};
    miss.clock = session.frame().raster.clock_at(pixel);
    miss.text += fmt::format("It differs in {}, first here:", count_phrase(count, "pixel"));
    miss.text += pixel_story(explain_pixel(session, pixel));
    return miss;
}

}  // namespace

Expectation pixel_check(const CheckReader& reader) {
    const TomlTable& table = reader.table;
    const std::vector<i64> place = table.integers("pixel", 0, max_image_side).value();
    if (place.size() != 2) table.fail("pixel", "must be [x, y]");
    const Point pixel{static_cast<int>(place[0]), static_cast<int>(place[1])};
    const auto winner = table.has("winner") ? std::optional(reader.objects("winner", 1)[0]) : std::nullopt;
    const auto colour = reader.number("colour");
    const auto writer = table.has("written_by") ? std::optional(reader.address("written_by").address) : std::nullopt;
    if (!winner && !colour && !writer) table.fail("pixel", "needs 'winner', 'colour' or 'written_by' beside it");

    const std::string expected = "expected " + wanted_text(table, {"pixel", "winner", "colour", "written_by"});
    const auto by_writer = [writer,
                            mask = reader.spec.session.machine().info().address_mask](const ExplainedWrite& each) {
        return each.place && ((each.place->pc.address ^ *writer) & mask) == 0;
    };
    return {.needs_analysis = false, .check = [=](Session& session) -> std::optional<Miss> {
                if (!session.frame().area().contains(pixel)) return Miss{expected + "\nThat is outside the picture."};
                const PixelExplanation found = explain_pixel(session, pixel);
                const PixelExplanation::Layer& top = found.layers[0];
                if (fits(winner, top.object) && fits(colour, top.colour) &&
                    (!writer || std::ranges::any_of(top.writes, by_writer))) {
                    return std::nullopt;
                }
                return Miss{expected + pixel_story(found), session.frame().raster.clock_at(pixel)};
            }};
}

Expectation memory_check(const CheckReader& reader) {
    const CpuAddress start = reader.address("memory");
    reader.table.require("equals");
    const std::vector<i64> values = reader.table.integers("equals", -0x80, 0xFF).value();
    if (values.empty()) reader.table.fail("equals", "is empty");
    const std::string expected = "expected " + wanted_text(reader.table, {"memory", "equals"});
    return {
        .needs_analysis = false, .check = [=](Session& session) -> std::optional<Miss> {
            const Bank mapped = session.machine().bank_at(start.address);
            if (start.bank != no_bank && mapped != no_bank && mapped != start.bank) {
                return Miss{fmt::format("{}\nBank {} is not mapped there when the frame ends.", expected, start.bank)};
            }
            std::string found;
            bool equal = true;
            for (u32 i = 0; i < values.size(); ++i) {
                const u8 byte = session.machine().peek({cpu_memory, (start.address + i) & 0xFFFF});
                equal = equal && byte == static_cast<u8>(values[i]);
                found += fmt::format("{}{} (${:02X})", i == 0 ? "" : ", ", byte, byte);
            }
            if (equal) return std::nullopt;
            return Miss{fmt::format("{}\n${:04X} holds {}.", expected, start.address, found)};
        }};
}

Expectation picture_check(const CheckReader& reader) {
    const std::string file = path_beside(reader.spec.path, reader.table.text("picture").value());
    const auto picture_of = [](Session& session) { return to_image(session.frame(), session.frame().raw); };
    if (reader.update) {
        for (const std::string& input : reader.spec.files) {
            if (same_file(file, input)) reader.table.fail("picture", "would overwrite " + input);
        }
        const auto update = [=](Session& session) -> std::optional<Miss> {
            write_file(file, encode_png(picture_of(session)));
            return std::nullopt;
        };
        return {.needs_analysis = false, .check = update, .picture = file};
    }
    if (read_file_start(file, 1).empty())
        reader.table.fail("picture", "names " + file + ", which is missing; --update makes it");
    const auto compare = [=, expected = decode_png(read_file(file), file)](Session& session) -> std::optional<Miss> {
        const Image found = picture_of(session);
        if (found == expected) return std::nullopt;
        return picture_miss(session, file, expected, found);
    };
    return {.needs_analysis = false, .check = compare, .picture = file};
}

Expectation line_count_check(const CheckReader& reader) {
    const bool steady = reader.table.is_text("lines");
    if (steady && reader.table.text("lines") != "steady") reader.table.fail("lines", R"(must be a number or "steady")");
    return {.needs_analysis = false,
            .check = [wanted = steady ? std::nullopt
                                      : reader.number("lines")](Session& session) mutable -> std::optional<Miss> {
                const Frame& frame = session.frame();
                if (!wanted) wanted = frame.raster.lines;
                if (frame.raster.lines == *wanted && frame.fault.empty()) return std::nullopt;
                return Miss{fmt::format("expected {} scanlines\nThe frame has {}. {}", *wanted, frame.raster.lines,
                                        frame.fault)};
            }};
}

}  // namespace spritescope::spec
