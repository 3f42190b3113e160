#include <fmt/core.h>

#include <algorithm>

#include "core/base/error.hpp"
#include "core/debug/report.hpp"
#include "core/formats/files.hpp"
#include "core/formats/pictures.hpp"
#include "core/formats/text.hpp"
#include "core/sound/wav.hpp"
#include "frontend/cli/console.hpp"
#include "frontend/cli/headless.hpp"
#include "frontend/cli/outputs.hpp"
#include "frontend/cli/summary.hpp"

namespace spritescope::cli {
namespace {

struct MemoryDump {
    u32 start = 0;
    u32 length = 0;
    std::string path;
};

MemoryDump parse_dump(const std::string& text) {
    const std::size_t first = text.find(':');
    const std::size_t second = first == std::string::npos ? first : text.find(':', first + 1);
    const auto start = parse_number(text.substr(0, first));
    const auto length = parse_number(text.substr(first + 1, second - first - 1));
    if (second == std::string::npos || second + 1 == text.size() || !start || !length) {
        throw InputError("--dump-memory " + text, "expected ADDRESS:LENGTH:FILE, as in 0xC000:256:ram.bin");
    }
    constexpr i64 address_space = 0x10000;
    if (*start < 0 || *length < 1 || *length > address_space - *start) {
        throw InputError("--dump-memory " + text, "the range must lie within 0x0000 to 0xFFFF");
    }
    return {static_cast<u32>(*start), static_cast<u32>(*length), text.substr(second + 1)};
}

void write_dump(const Machine& machine, const MemoryDump& dump) {
    Bytes bytes(dump.length);
    for (u32 i = 0; i < dump.length; ++i) bytes[i] = machine.peek({cpu_memory, dump.start + i});
    write_file(dump.path, bytes);
}

class RunCommand {
public:
    explicit RunCommand(const RunArguments& arguments)
        : arguments_(arguments), run_(arguments.program), session_(run_.session()) {
        std::vector<std::string> outputs{arguments.screenshot, arguments.raw_frame, arguments.wav, arguments.recording,
                                         reports_to_console() ? "" : arguments.report};
        for (const std::string& text : arguments.memory_dumps)
            outputs.push_back(dumps_.emplace_back(parse_dump(text)).path);
        check_outputs(outputs, run_.input_files());
    }

    int execute() {
        const FrameNumber last = run_.last_frame();
        const FrameNumber watched_from = last + 1 - std::clamp(arguments_.statistics_frames, 1U, last);
        if (!arguments_.wav.empty()) {
            constexpr int sample_rate = 48'000;
            wav_.emplace(arguments_.wav, sample_rate);
            session_.set_sample_rate(sample_rate);
        }
        const bool every_frame = !arguments_.fail_on.empty() || wav_;
        const std::optional<Stop> stop = run_.run(every_frame ? 1 : watched_from, watched_from, [&] {
            if (wav_) wav_->append(session_.take_samples());
            if (arguments_.statistics_frames > 0 && session_.position().frame >= watched_from) {
                statistics_.add(session_.analysis());
            }
            return passes_checks();
        });

        write_outputs();
        if (!reports_to_console()) {
            if (stop) say(fmt::format("Stopped in {}. {}", position_text(session_), stop->sentence));
            print_summary(session_, arguments_.all_sprites);
            if (statistics_.frames > 0) print_statistics(session_.chip(), statistics_);
        }
        if (!failure_) return exit_done;
        flush_output();
        complain(fmt::format("{}: {} in frame {}: {}", session_.program().path, failed_check_, failure_->moment.frame,
                             failure_->sentence));
        return exit_check_failed;
    }

private:
    bool reports_to_console() const { return arguments_.report == "-"; }

    bool passes_checks() {
        // The firmware's logo is not the user's doing.
        if (session_.position().frame < session_.machine().info().boot_frames) return true;
        for (const std::string& check : arguments_.fail_on) {
            const bool overflow = check == "overflow";
            const Frame& frame = session_.machine().video().frame();
            if (!(overflow ? frame.overflowed : frame.collided)) continue;
            failed_check_ = check;
            failure_ =
                first_flag(session_.analysis(), overflow ? Breakpoint::Kind::overflow : Breakpoint::Kind::collision,
                           session_.machine());
            return false;
        }
        return true;
    }

    void write_outputs() {
        if (wav_) wav_->finish();
        if (!arguments_.screenshot.empty()) write_file(arguments_.screenshot, encode_png(screenshot(session_.frame())));
        if (!arguments_.raw_frame.empty()) write_file(arguments_.raw_frame, raw_frame_pgm(session_.frame()));
        for (const MemoryDump& dump : dumps_) write_dump(session_.machine(), dump);
        if (!arguments_.recording.empty()) {
            Recording recording = session_.recording();
            if (failure_) recording.position = failure_->moment;
            write_recording(arguments_.recording, recording);
        }
        if (arguments_.report.empty()) return;
        const std::string report = report_json(session_, statistics_.frames > 0 ? &statistics_ : nullptr);
        if (reports_to_console()) {
            print_verbatim(report);
        } else {
            write_file(arguments_.report, report);
        }
    }

    const RunArguments& arguments_;
    HeadlessRun run_;
    Session& session_;
    std::vector<MemoryDump> dumps_;
    std::optional<WavWriter> wav_;
    Statistics statistics_;
    std::string failed_check_;
    std::optional<Stop> failure_;
};

}  // namespace

int run_command(const RunArguments& arguments) {
    return RunCommand(arguments).execute();
}

}  // namespace spritescope::cli
