#include "frontend/cli/headless.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/text.hpp"
#include "frontend/cli/console.hpp"
#include "machines/open.hpp"

namespace spritescope::cli {

HeadlessRun::HeadlessRun(const ProgramArguments& arguments)
    : arguments_(arguments),
      session_(open_session(arguments.path, arguments.load, arguments.symbol_files, Rewind::recent)),
      end_(session_.position()) {
    constexpr FrameNumber frames_to_settle = 60;
    if (arguments.frames || end_.frame == 0) {
        end_ = {arguments.frames.value_or(session_.machine().info().boot_frames + frames_to_settle), end_of_frame};
    }
    if (const std::string& path = arguments.input_file; !path.empty()) {
        session_.set_inputs(parse_input_script(read_text(path), session_.machine().info().controls, path));
    }
    for (const std::string& text : arguments.breakpoints) {
        session_.breakpoints().push_back(parse_breakpoint(text, session_.machine(), session_.symbols()));
    }
    session_.set_view({.no_sprite_limit = arguments.no_sprite_limit});
}

std::vector<std::string> HeadlessRun::input_files() const {
    std::vector<std::string> files = session_.symbols().files();
    files.insert(files.end(),
                 {arguments_.path, session_.program().path, arguments_.input_file, session_.options().bios});
    return files;
}

std::optional<Stop> HeadlessRun::run(FrameNumber hooked_from, FrameNumber watched_from, const FrameHook& hook) {
    // What the firmware does before it starts the program is not the user's to debug.
    const FrameNumber program_start = std::max<FrameNumber>(session_.machine().info().boot_frames, 1);
    const FrameNumber first = session_.breakpoints().empty() ? hooked_from : std::min(hooked_from, program_start);
    std::vector<Breakpoint> breakpoints = std::exchange(session_.breakpoints(), {});
    session_.seek({std::min(first, end_.frame) - 1, end_of_frame});

    std::optional<Stop> stop;
    bool going = true;
    while (going && session_.position().frame < end_.frame) {
        const FrameNumber frame = session_.position().frame + 1;
        if (frame == program_start) session_.breakpoints().swap(breakpoints);
        stop = session_.run_frame(frame >= watched_from);
        going = !stop && (frame < hooked_from || hook());
    }
    if (going && end_.clock != end_of_frame) session_.seek(end_);

    for (const std::string& warning : session_.machine().warnings()) warn(session_.program().path, warning);
    if (const std::string& fault = session_.frame().fault; !fault.empty()) warn(session_.program().path, fault);
    return stop;
}

}  // namespace spritescope::cli
