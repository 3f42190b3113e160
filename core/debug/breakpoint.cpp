#include "core/debug/breakpoint.hpp"

#include <fmt/core.h>

#include "core/base/error.hpp"
#include "core/debug/phrases.hpp"
#include "core/formats/text.hpp"

namespace spritescope {

const std::string_view breakpoint_forms =
    "at ADDRESS            an instruction: a symbol, $F000, or BANK:$F000\n"
    "store ADDRESS         a write to the CPU's memory\n"
    "write REGISTER        a write to a video register, such as R#5 or GRP0\n"
    "write MEMORY ADDRESS  a write to video memory, such as VRAM $7600\n"
    "sprite NAME           a change to that sprite's attributes\n"
    "beam X,Y              the beam's position\n"
    "collision [A [B]]     a collision: any, with A, or of A and B\n"
    "overflow              a line that exceeds the limit";

namespace {

std::optional<u32> number_below(std::string_view text, u32 end) {
    const auto number = parse_number(text);
    if (!number || *number < 0 || *number >= end) return std::nullopt;
    return static_cast<u32>(*number);
}

class BreakpointParser {
public:
    BreakpointParser(std::string_view text, const Machine& machine, const Symbols& symbols)
        : text_(trim(text)), words_(split_words(text_)), machine_(machine), symbols_(symbols) {}

    Breakpoint parse() const {
        using enum Breakpoint::Kind;
        if (words_.empty()) fail("it is empty");
        const std::string verb = lower_case(words_[0]);
        const std::size_t values = words_.size() - 1;
        const std::string text(text_);
        if (verb == "overflow" && values == 0) return {.text = text, .kind = overflow};
        if (verb == "collision" && values <= 2)
            return {.text = text, .kind = collision, .a = object(1), .b = object(2)};
        if (verb == "at" && values == 1) return {.text = text, .kind = execute, .address = address(1)};
        if (verb == "store" && values == 1) return {.text = text, .kind = store, .address = address(1)};
        if (verb == "write" && values > 0) return {.text = text, .kind = chip_write, .location = location()};
        if (verb == "sprite" && values == 1) return {.text = text, .kind = sprite_change, .a = object(1)};
        if (verb == "beam" && values > 0) return {.text = text, .kind = beam, .beam = point()};
        if (values == 0) return {.text = text, .kind = execute, .address = address(0)};
        fail("use at, store, write, sprite, beam, collision or overflow");
    }

private:
    std::string_view after_verb() const { return trim(text_.substr(words_[0].size())); }

    CpuAddress address(int index) const {
        const auto found = parse_address(words_[index], symbols_);
        if (!found) fail(fmt::format("'{}' is neither an address nor a known symbol", words_[index]));
        return *found;
    }

    ObjectId object(std::size_t index) const {
        if (index >= words_.size()) return no_object;
        const ObjectId found = find_object(machine_.video().chip_info(), words_[index]);
        if (found == no_object) fail(fmt::format("this machine has no sprite '{}'", words_[index]));
        return found;
    }

    Point point() const {
        const auto found = parse_point(after_verb());
        if (!found) fail("a position is X,Y");
        return *found;
    }

    Location location() const {
        const std::string name = lower_case(after_verb());
        for (const Register& each : machine_.video().registers()) {
            if (lower_case(each.name) == name) return each.location;
        }
        const std::vector<MemoryInfo>& memories = machine_.video().chip_info().memories;
        std::vector<std::string> names;
        for (const MemoryInfo& memory : memories) {
            if (words_.size() == 3 && lower_case(memory.name) == lower_case(words_[1])) {
                const auto offset = number_below(words_[2], memory.size);
                if (!offset) fail(fmt::format("{} has addresses $0 to ${:X}", memory.name, memory.size - 1));
                return {static_cast<MemoryId>(names.size()), *offset};
            }
            names.push_back(memory.name);
        }
        fail(fmt::format("name a register, or an address in one of {}", join_and(names)));
    }

    [[noreturn]] void fail(const std::string& cause) const {
        throw InputError(fmt::format("breakpoint '{}'", printable(text_)), printable(cause));
    }

    std::string_view text_;
    std::vector<std::string_view> words_;
    const Machine& machine_;
    const Symbols& symbols_;
};

}  // namespace

std::optional<CpuAddress> parse_address(std::string_view text, const Symbols& symbols) {
    constexpr u32 address_space = 0x10000;
    if (const auto number = number_below(text, address_space)) return CpuAddress{static_cast<u16>(*number)};
    if (const auto symbol = symbols.find(text)) return symbol;
    if (const std::size_t plus = text.rfind('+'); plus != std::string_view::npos) {
        const auto base = symbols.find(text.substr(0, plus));
        const auto offset = number_below(text.substr(plus + 1), address_space);
        if (base && offset) return CpuAddress{static_cast<u16>(base->address + *offset), base->bank};
    }
    if (const std::size_t colon = text.find(':'); colon != std::string_view::npos) {
        const auto bank = number_below(text.substr(0, colon), firmware_bank);
        const auto address = number_below(text.substr(colon + 1), address_space);
        if (bank && address) return CpuAddress{static_cast<u16>(*address), static_cast<Bank>(*bank)};
    }
    return std::nullopt;
}

std::optional<Point> parse_point(std::string_view text) {
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos) return std::nullopt;
    const auto x = parse_number(trim(text.substr(0, comma)));
    const auto y = parse_number(trim(text.substr(comma + 1)));
    const auto sane = [](std::optional<i64> value) { return value && *value > -10'000 && *value < 10'000; };
    if (!sane(x) || !sane(y)) return std::nullopt;
    return Point{static_cast<int>(*x), static_cast<int>(*y)};
}

Breakpoint parse_breakpoint(std::string_view text, const Machine& machine, const Symbols& symbols) {
    return BreakpointParser(text, machine, symbols).parse();
}

}  // namespace spritescope
