// The command line's grammar. Only this file sees CLI11.
#include <CLI/CLI.hpp>
#include <cstdio>

#include "core/base/error.hpp"
#include "core/debug/breakpoint.hpp"
#include "core/formats/text.hpp"
#include "frontend/cli/commands.hpp"
#include "frontend/cli/console.hpp"
#include "machines/catalog.hpp"

namespace spritescope::cli {
namespace {

const CLI::Validator& frame_count() {
    static const CLI::Validator range = CLI::Range(i64{1}, i64{last_frame_number}).description("");
    return range;
}

/// CLI11 would read 010 as octal.
const CLI::Validator& decimal() {
    static const CLI::Validator strip(
        [](std::string& text) {
            while (text.size() > 1 && text[0] == '0' && std::isdigit(static_cast<unsigned char>(text[1])) != 0)
                text.erase(0, 1);
            return std::string();
        },
        "");
    return strip;
}

/// An option that may be repeated, with one value each time.
CLI::Option* add_list(CLI::App& app, const std::string& name, std::vector<std::string>& values,
                      const std::string& help) {
    return app.add_option(name, values, help)->allow_extra_args(false);
}

void add_program_options(CLI::App& app, ProgramArguments& arguments, const std::string& frames_help) {
    std::vector<std::string> machines;
    for (const MachineType* type : machine_types()) machines.emplace_back(type->id);
    LoadOptions& load = arguments.load;
    app.add_option("--frames", arguments.frames, frames_help)
        ->type_name("N")
        ->check(frame_count())
        ->transform(decimal());
    app.add_option("--machine", load.machine, "Override the machine that was detected")
        ->type_name(join(machines, "|"))
        ->transform(CLI::IsMember(machines, CLI::ignore_case).description(""));
    app.add_option("--mapper", load.mapper, "Override the cartridge's bank scheme")->type_name("NAME");
    app.add_option_function<std::string>(
           "--tv", [&](const std::string& name) { load.tv = parse_tv(name); }, "Override the television standard")
        ->type_name("ntsc|pal")
        ->transform(CLI::IsMember({"ntsc", "pal"}, CLI::ignore_case).description(""));
    app.add_option("--bios", load.bios, "Use this firmware instead of the built-in one")->type_name("FILE");
    app.add_option("--member", load.member, "The program to take from a zip that holds several")->type_name("NAME");
    add_list(app, "--symbols", arguments.symbol_files, "Symbols (default: those beside the program)")
        ->type_name("FILE");
    app.add_option("--input", arguments.input_file, "Joystick and key presses by frame")->type_name("FILE");
    add_list(app, "--break", arguments.breakpoints, "Stop at:\n" + std::string(breakpoint_forms))->type_name("WHERE");
    app.add_flag("--no-sprite-limit", arguments.no_sprite_limit, "Draw what the hardware drops; its flags stay true");
}

CLI::App& add_program_command(CLI::App& app, const std::string& name, const std::string& help,
                              ProgramArguments& arguments) {
    CLI::App& command = *app.add_subcommand(name, help);
    command.add_option("PROGRAM", arguments.path, "A program, a zip, a recording or example:NAME")
        ->type_name("")
        ->required();
    add_program_options(command, arguments, "Frames to run from power-on (default: 60 after the firmware's start-up)");
    return command;
}

CLI::App& add_run(CLI::App& app, RunArguments& arguments) {
    CLI::App& run = add_program_command(app, "run", "Run without a display and summarise the last frame's sprites",
                                        arguments.program);
    run.add_option("--screenshot", arguments.screenshot, "The last frame as a person would see it")
        ->type_name("FILE.png");
    run.add_option("--raw-frame", arguments.raw_frame, "The last frame's colour codes")->type_name("FILE.pgm");
    add_list(run, "--dump-memory", arguments.memory_dumps, "Bytes of the CPU's address space, as in 0xC000:256:ram.bin")
        ->type_name("ADDRESS:LENGTH:FILE");
    run.add_option("--report", arguments.report, "The last frame's report; - is standard output")
        ->type_name("FILE.json");
    run.add_option("--wav", arguments.wav, "The sound")->type_name("FILE.wav");
    run.add_option("--record", arguments.recording, "A recording that opens where the run ended")
        ->type_name("FILE.ssrec");
    add_list(run, "--fail-on", arguments.fail_on, "Exit with 1 at the first frame where it happens")
        ->type_name("overflow|collision")
        ->delimiter(',')
        ->check(CLI::IsMember({"overflow", "collision"}).description(""));
    run.add_option("--statistics", arguments.statistics_frames, "The worst lines and flicker over the last N frames")
        ->type_name("N")
        ->check(frame_count())
        ->transform(decimal());
    run.add_flag("--all", arguments.all_sprites, "List everything, unused sprites too");
    return run;
}

CLI::App& add_explain(CLI::App& app, ExplainArguments& arguments) {
    CLI::App& explain =
        add_program_command(app, "explain", "Say why a sprite, pixel or line is as it is", arguments.program);
    explain.add_option("--sprite", arguments.sprite, "Why is it not shown, and who set it up?")->type_name("NAME");
    explain.add_option("--pixel", arguments.pixel, "What made this pixel?")->type_name("X,Y");
    explain.add_option("--line", arguments.line, "What happened on this line?")->type_name("Y")->transform(decimal());
    explain.add_flag("--json", arguments.json, "Answer in JSON");
    return explain;
}

CLI::App& add_compare(CLI::App& app, CompareArguments& arguments) {
    CLI::App& compare = *app.add_subcommand("compare", "Compile a scene for every machine, and run the programs");
    compare.add_option("SCENE", arguments.scene, "A scene, or example:scenes/NAME")->type_name("")->required();
    compare.add_option("--out", arguments.out, "For the programs, compare.png and compare.json")
        ->type_name("DIR")
        ->required();
    return compare;
}

CLI::App& add_test(CLI::App& app, TestArguments& arguments) {
    CLI::App& test = *app.add_subcommand("test", "Check programs against specs");
    test.add_option("SPEC", arguments.specs, "TOML specs")->type_name("")->required();
    test.add_option("--junit", arguments.junit, "Write the results as JUnit XML")->type_name("FILE");
    test.add_flag("--update", arguments.update, "Write the expected pictures instead of comparing with them");
    test.add_option("--failures", arguments.failure_folder, "For the failures' recordings and pictures")
        ->type_name("DIR")
        ->capture_default_str();
    constexpr int most_jobs = 256;
    test.add_option("--jobs", arguments.jobs, "Specs to run at once (default: one for each processor)")
        ->type_name("N")
        ->check(CLI::Range(1, most_jobs).description(""));
    return test;
}

int dispatch(int count, char** words) {
    CLI::App app("A sprite debugger for the Atari 2600, MSX2 and ZX Spectrum Next.", "spritescope");
    app.set_version_flag("--version", "spritescope " SPRITESCOPE_VERSION);
    app.footer("Exit status: 0 done, 1 a check failed, 2 bad arguments or a file that cannot be used.");
    app.require_subcommand(0, 1);

    WindowArguments window{.words = words};
    app.add_option("PROGRAM", window.paths,
                   "What to open in the window: a program, recording or scene,\n"
                   "or two or three programs side by side (default: the gallery)")
        ->type_name("");
    add_program_options(app, window.program, "Open paused after this many frames");

    RunArguments run;
    ExplainArguments explain;
    CompareArguments compare;
    TestArguments test;
    const CLI::App& run_app = add_run(app, run);
    const CLI::App& explain_app = add_explain(app, explain);
    const CLI::App& compare_app = add_compare(app, compare);
    const CLI::App& test_app = add_test(app, test);
    app.add_subcommand("examples", "List the built-in programs and scenes");
    try {
        app.parse(count, words);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    }

    if (app.get_subcommands().empty()) return window_command(window);
    for (const CLI::Option* option : app.get_options()) {
        if (option->count() > 0) throw InputError(option->get_name(), "must come after the subcommand");
    }
    if (run_app.parsed()) return run_command(run);
    if (explain_app.parsed()) return explain_command(explain);
    if (compare_app.parsed()) return compare_command(compare);
    if (test_app.parsed()) return test_command(test);
    return examples_command();
}

}  // namespace
}  // namespace spritescope::cli

int main(int count, char** words) {
    namespace cli = spritescope::cli;
    try {
        const int status = cli::dispatch(count, words);
        cli::flush_output();
        return status;
    } catch (const std::exception& error) {
        cli::complain(error.what());
        return cli::exit_unusable;
    }
}
