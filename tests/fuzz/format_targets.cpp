// The parsers of core/formats.
#include <algorithm>
#include <array>

#include "core/formats/input_script.hpp"
#include "core/formats/png.hpp"
#include "core/formats/symbols.hpp"
#include "core/formats/text.hpp"
#include "tests/fuzz/targets.hpp"

namespace spritescope::fuzz {
namespace {

bool is_printable(std::string_view text) {
    return printable(text) == text;
}

void query_symbols(const Symbols& symbols, CpuAddress address) {
    const std::string name = symbols.name_at(address);
    expect(is_printable(name) && is_printable(symbols.describe(address)), "names are printable");
    expect(name.empty() || !symbols.describe(address).empty(), "a named address has a description");
    if (const auto line = symbols.source_at(address)) {
        expect(line->line > 0 && is_printable(line->file) && is_printable(line->text), "source lines are printable");
    }
}

}  // namespace

void fuzz_text(ByteView input) {
    const std::string text = decode_text(input);
    expect(text.find('\r') == std::string::npos, "line ends are converted");
    expect(is_printable(printable(text_of(input))) && is_printable(quote(text_of(input))), "escaping once is enough");
    looks_like_text(input);
    for (const std::string_view word : split_words(text)) {
        expect(trim(word) == word, "words have no blanks");
        if (const auto number = parse_number(word))
            expect(parse_number(std::to_string(*number)) == number, "numbers come back");
    }
}

void fuzz_symbols(ByteView input) {
    constexpr std::array layouts{AddressLayout{}, AddressLayout{0x1FFF, 0x1000}, AddressLayout{0xFFFF, 0x2000}};
    const Symbols symbols = Symbols::parse(input, nowhere, layouts[input.size() % layouts.size()]);
    for (const u16 address : {0x0000, 0x4012, 0x8001, 0xF003, 0xFFFF}) {
        for (const Bank bank : {Bank{0}, Bank{1}, no_bank}) query_symbols(symbols, {address, bank});
    }
    constexpr std::size_t sample_size = 400;
    for (const std::string_view word : split_words(text_of(input).substr(0, sample_size))) {
        if (const auto address = symbols.find(word)) query_symbols(symbols, *address);
    }
}

void fuzz_input_script(ByteView input) {
    const std::vector<Control> controls{
        {"up"}, {"fire"}, {"colour", ControlKind::toggle, 1}, {"paddle-0", ControlKind::analogue, 128}};
    const std::vector<InputChange> changes = parse_input_script(decode_text(input), controls, nowhere);
    expect(std::ranges::is_sorted(changes, {}, &InputChange::frame), "changes are in order");
    for (const InputChange& change : changes) {
        expect(change.frame >= 1, "frames count from 1");
        expect(change.value <= 1 || controls.at(change.control).kind == ControlKind::analogue, "buttons are 0 or 1");
    }
}

void fuzz_png(ByteView input) {
    constexpr std::size_t quick_size = 10'000;
    const Image image = decode_png(input, nowhere);
    expect(image.pixels.size() > quick_size || decode_png(encode_png(image), nowhere) == image, "pictures come back");
}

}  // namespace spritescope::fuzz
