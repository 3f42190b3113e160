// Outcomes as JUnit XML, for CI servers.
#include <fmt/core.h>

#include <algorithm>

#include "core/formats/text.hpp"
#include "core/spec/runner.hpp"

namespace spritescope::spec {
namespace {

/// One line of text, fit for an attribute or an element.
std::string xml_text(std::string_view line) {
    const std::string text = printable(line);
    std::string escaped;
    for (std::size_t i = 0; i < text.size(); ++i) {
        // U+FFFE and U+FFFF are valid UTF-8, but no XML may hold them.
        if (text.compare(i, 3, "\xEF\xBF\xBE") == 0 || text.compare(i, 3, "\xEF\xBF\xBF") == 0) {
            escaped += "\xEF\xBF\xBD";
            i += 2;
            continue;
        }
        switch (text[i]) {
        case '&': escaped += "&amp;"; break;
        case '<': escaped += "&lt;"; break;
        case '>': escaped += "&gt;"; break;
        case '"': escaped += "&quot;"; break;
        default: escaped += text[i];
        }
    }
    return escaped;
}

std::string test_case_xml(const Outcome& outcome) {
    std::string xml = fmt::format(R"(    <testcase classname="spritescope" name="{}" file="{}" time="{:.3f}">)",
                                  xml_text(outcome.name), xml_text(outcome.path), outcome.seconds);
    if (!outcome.error.empty()) {
        xml += fmt::format(R"(<error message="{}"/>)", xml_text(outcome.error));
    } else if (!outcome.failures.empty()) {
        const std::string details = outcome.details();
        const std::vector<std::string_view> lines = split_lines(details);
        xml += fmt::format(R"(<failure message="{}">)", xml_text(lines[0]));
        for (const std::string_view line : lines) xml += xml_text(line) + "\n";
        xml += "</failure>";
    }
    return xml + "</testcase>\n";
}

}  // namespace

std::string junit_xml(const std::vector<Outcome>& outcomes) {
    const auto errors = std::ranges::count_if(outcomes, [](const Outcome& each) { return !each.error.empty(); });
    const auto failures = std::ssize(outcomes) - errors - std::ranges::count_if(outcomes, &Outcome::passed);
    std::string cases;
    for (const Outcome& outcome : outcomes) cases += test_case_xml(outcome);
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites {0}>
  <testsuite name="spritescope" {0}>
{1}  </testsuite>
</testsuites>
)",
                       fmt::format(R"(tests="{}" failures="{}" errors="{}")", outcomes.size(), failures, errors),
                       cases);
}

}  // namespace spritescope::spec
