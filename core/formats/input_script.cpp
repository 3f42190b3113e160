#include "core/formats/input_script.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <map>

#include "core/base/error.hpp"
#include "core/formats/text.hpp"

namespace spritescope {
namespace {

constexpr i64 script_format = 1;
constexpr std::size_t most_presses = 1'000'000;
constexpr FrameNumber for_ever = std::numeric_limits<FrameNumber>::max();

struct FrameSpan {
    FrameNumber first = 1;
    FrameNumber end = for_ever;  ///< the first frame after it
    bool is_range = false;
};

struct Press {
    FrameSpan frames;
    int control = 0;
    u8 value = 0;
};

/// Drops the comment, and the blanks around "-" and "=". Commas count as blanks, and an en dash as "-".
std::string tidy_script_line(std::string_view line) {
    constexpr std::string_view en_dash = "\u2013";
    std::string plain = lower_case(take_until(line, '#'));
    std::ranges::replace(plain, ',', ' ');
    std::string_view rest = plain;
    std::string tidy;
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
        const bool digit = word.front() >= '0' && word.front() <= '9';
        const bool joins = tidy.empty() || tidy.back() == '=' || word.starts_with('=') || word.starts_with('-') ||
                           word.starts_with(en_dash) || (tidy.back() == '-' && digit);
        if (!joins) tidy += ' ';
        const std::size_t dash = word.find(en_dash);
        tidy += word.substr(0, dash);
        if (dash != std::string_view::npos) tidy.append("-").append(word.substr(dash + en_dash.size()));
    }
    return tidy;
}

class ScriptReader {
public:
    ScriptReader(std::span<const Control> controls, const std::string& name) : controls_(controls), name_(name) {}

    std::vector<Press> read(std::string_view text, int first_line) {
        for (line_ = first_line; !text.empty(); ++line_) {
            const std::string tidy = tidy_script_line(take_line(text));
            std::string_view rest = tidy;
            const std::string_view first = take_word(rest);
            if (first == "format") {
                check_format(trim(rest));
            } else if (first.starts_with("format=")) {
                check_format(first.substr(first.find('=') + 1));
            } else if (!first.empty()) {
                read_presses(first, rest);
            }
        }
        return std::move(presses_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { throw InputError(name_, line_, cause); }

    void check_format(std::string_view version) const {
        if (!presses_.empty()) fail("\"format\" must come before the first press");
        if (parse_number(version) != script_format) {
            fail(fmt::format("format {} is unknown; this version reads format {}", quote(version), script_format));
        }
    }

    void read_presses(std::string_view frames_word, std::string_view rest) {
        const FrameSpan frames = read_frames(frames_word);
        if (rest.empty())
            fail(fmt::format("no control after {}; the controls are {}", quote(frames_word), join(names())));
        while (!rest.empty()) {
            if (presses_.size() == most_presses) fail(fmt::format("more than {} presses", most_presses));
            presses_.push_back(read_press(frames, take_word(rest)));
        }
    }

    FrameSpan read_frames(std::string_view word) const {
        std::string_view rest = word;
        const bool is_range = word.find('-') != std::string_view::npos;
        const auto first = parse_digits(take_until(rest, '-'), 10);
        const auto last = !is_range ? first : rest.empty() ? for_ever - 1 : parse_digits(rest, 10);
        if (!first || !last) fail(quote(word) + " is not a frame or a range of frames, such as 300 or 300-320");
        if (*first < 1 || std::max(*first, *last) >= for_ever) {
            fail(fmt::format("{} is out of range: frames count from 1 to {}", quote(word), for_ever - 1));
        }
        if (*last < *first) fail(fmt::format("the range {} ends before it starts", quote(word)));
        return {static_cast<FrameNumber>(*first), static_cast<FrameNumber>(*last + 1), is_range};
    }

    Press read_press(FrameSpan frames, std::string_view word) const {
        const bool has_value = word.find('=') != std::string_view::npos;
        const int index = find_control(take_until(word, '='));
        const Control& control = controls_[index];
        const bool analogue = control.kind == ControlKind::analogue;
        if (!has_value && analogue) fail(fmt::format("{0} needs a value from 0 to 255, as in {0}=128", control.name));
        if (!has_value) return {frames, index, 1};

        const auto value = parse_number(word);
        if (!value || *value < 0 || *value > (analogue ? 255 : 1)) {
            fail(fmt::format("{} takes {}, not {}", control.name, analogue ? "0 to 255" : "0 or 1", quote(word)));
        }
        if (!frames.is_range) frames.end = for_ever;
        return {frames, index, static_cast<u8>(*value)};
    }

    int find_control(std::string_view name) const {
        const auto control = std::ranges::find(controls_, name, &Control::name);
        if (control != controls_.end()) return static_cast<int>(control - controls_.begin());
        const std::vector<std::string> near = near_names(name, names());
        fail(fmt::format("no control is named {}{}; the controls are {}", quote(name),
                         near.empty() ? "" : " (did you mean " + near.front() + "?)", join(names())));
    }

    std::vector<std::string> names() const {
        std::vector<std::string> all;
        all.reserve(controls_.size());
        for (const Control& control : controls_) all.push_back(control.name);
        return all;
    }

    std::span<const Control> controls_;
    const std::string& name_;
    int line_ = 0;
    std::vector<Press> presses_;
};

/// Where presses of one control overlap, the one that began last counts.
std::vector<InputChange> changes_of(const std::vector<Press>& presses, std::span<const Control> controls) {
    std::map<std::pair<FrameNumber, int>, std::vector<const Press*>> moments;
    for (const Press& press : presses) {
        moments[{press.frames.first, press.control}].push_back(&press);
        if (press.frames.end != for_ever) moments.try_emplace({press.frames.end, press.control});
    }
    std::vector<std::vector<const Press*>> begun(controls.size());
    std::vector<InputChange> changes;
    for (const auto& [moment, beginning] : moments) {
        const auto [frame, control] = moment;
        std::vector<const Press*>& stack = begun[control];
        const auto value = [&, idle = controls[control].idle] { return stack.empty() ? idle : stack.back()->value; };
        const u8 before = value();
        stack.insert(stack.end(), beginning.begin(), beginning.end());
        while (!stack.empty() && stack.back()->frames.end <= frame) stack.pop_back();
        if (value() != before) changes.push_back({frame, control, value()});
    }
    return changes;
}

}  // namespace

std::vector<InputChange> parse_input_script(std::string_view text, std::span<const Control> controls,
                                            const std::string& name, int first_line) {
    return changes_of(ScriptReader(controls, name).read(text, first_line), controls);
}

}  // namespace spritescope
