#include "core/debug/phrases.hpp"

#include <fmt/core.h>

#include <cctype>

namespace spritescope {
namespace {

bool is_numbered(const ObjectInfo& object) {
    return object.is_sprite && std::isdigit(static_cast<unsigned char>(object.name[0])) != 0;
}

/// Runs of three or more become "first-last".
std::vector<std::string> number_ranges(const std::vector<int>& numbers) {
    std::vector<std::string> items;
    for (std::size_t first = 0; first < numbers.size();) {
        std::size_t end = first + 1;
        while (end < numbers.size() && numbers[end] == numbers[end - 1] + 1) ++end;
        if (end - first < 3) end = first + 1;
        const char* const dash = numbers[first] < 0 ? " to " : "-";
        items.push_back(end - first == 1 ? std::to_string(numbers[first])
                                         : fmt::format("{}{}{}", numbers[first], dash, numbers[end - 1]));
        first = end;
    }
    return items;
}

}  // namespace

std::string join_and(const std::vector<std::string>& items) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i > 0) text += i + 1 == items.size() ? " and " : ", ";
        text += items[i];
    }
    return text;
}

std::string lines_phrase(const std::vector<int>& lines) {
    return (lines.size() == 1 ? "line " : "lines ") + join_and(number_ranges(lines));
}

std::string object_phrase(const ChipInfo& chip, ObjectId object) {
    return objects_phrase(chip, {object});
}

std::string objects_phrase(const ChipInfo& chip, const std::vector<ObjectId>& objects) {
    std::vector<int> numbers;
    std::vector<std::string> names;
    for (const ObjectId object : objects) {
        const ObjectInfo& info = chip.objects[object];
        if (is_numbered(info)) {
            numbers.push_back(std::stoi(info.name));
        } else {
            names.push_back(info.name);
        }
    }
    std::vector<std::string> items = number_ranges(numbers);
    if (!items.empty()) items[0].insert(0, numbers.size() == 1 ? "sprite " : "sprites ");
    items.insert(items.end(), names.begin(), names.end());
    return join_and(items);
}

std::string count_phrase(i64 count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string capitalised(std::string text) {
    if (!text.empty()) text[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
    return text;
}

}  // namespace spritescope
