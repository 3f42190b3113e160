#include "core/spec/spec.hpp"

#include <algorithm>

#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "core/formats/toml_table.hpp"

namespace spritescope::spec {
namespace {

constexpr int spec_format = 1;

LoadOptions read_load_options(const TomlTable& table) {
    LoadOptions options{.machine = table.text("machine").value_or(""),
                        .mapper = table.text("mapper").value_or(""),
                        .member = table.text("member").value_or("")};
    if (const auto tv = table.text("tv")) {
        options.tv = parse_tv(*tv);
        if (!options.tv) table.fail("tv", R"(must be "ntsc" or "pal")");
    }
    return options;
}

void read_inputs(const TomlTable& table, Spec& spec) {
    const std::vector<Control>& controls = spec.session.machine().info().controls;
    if (table.has("input") && table.has("inputs")) table.fail("inputs", "cannot stand beside 'input'");
    if (const auto file = table.text("input")) {
        const std::string& path = spec.files.emplace_back(path_beside(spec.path, *file));
        spec.session.set_inputs(parse_input_script(read_text(path), controls, path));
    } else if (const auto script = table.text("inputs")) {
        // TOML drops the line break that follows the quotes of a script of several lines.
        const int first_line = table.line("inputs") + (script->find('\n') != std::string::npos ? 1 : 0);
        spec.session.set_inputs(parse_input_script(*script, controls, spec.path, first_line));
    }
}

void read_frames(const TomlTable& table, FrameNumber frames, FrameNumber boot_frames, Expectation& expectation) {
    const bool ranged = table.flag("throughout").value_or(false) || table.has("from") || table.has("to");
    if (ranged && table.has("frame")) table.fail("frame", "cannot stand beside 'from', 'to' or 'throughout'");
    expectation.last = table.integer(ranged ? "to" : "frame", 1, frames).value_or(frames);
    const FrameNumber first = ranged ? std::min(boot_frames + 1, expectation.last) : expectation.last;
    expectation.first = table.integer("from", 1, expectation.last).value_or(first);
}

}  // namespace

Spec parse_spec(std::string_view text, const std::string& path, const Opener& open, bool update) {
    const TomlTable table = TomlTable::parse(text, path);
    table.format(spec_format);
    table.allow_only({"format", "name", "program", "frames", "machine", "mapper", "tv", "member", "symbols", "input",
                      "inputs", "expect"});
    for (const std::string_view key : {"program", "frames", "expect"}) table.require(key);
    const auto frames = static_cast<FrameNumber>(*table.integer("frames", 1, last_frame_number));

    std::vector<std::string> symbol_files = table.texts("symbols").value_or(std::vector<std::string>{});
    for (std::string& file : symbol_files) file = path_beside(path, file);
    const std::string program = program_beside(path, *table.text("program"));
    Spec spec{path, table.text("name").value_or(""), open(program, read_load_options(table), symbol_files)};
    if (spec.name.empty()) spec.name = path;
    spec.files = spec.session.symbols().files();
    spec.files.insert(spec.files.end(), {path, program});
    read_inputs(table, spec);

    for (const TomlTable& entry : table.tables("expect")) {
        Expectation expectation = read_check(entry, spec, update);
        expectation.line = entry.line();
        read_frames(entry, frames, spec.session.machine().info().boot_frames, expectation);
        if (!expectation.picture.empty() && update) expectation.first = expectation.last;
        spec.expectations.push_back(std::move(expectation));
    }
    if (spec.expectations.empty()) table.fail("expect", "is empty, so the spec would check nothing");
    return spec;
}

}  // namespace spritescope::spec
