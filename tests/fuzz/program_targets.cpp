// Zips, and the recognition, loading and first frames of programs.
#include "core/debug/report.hpp"
#include "machines/catalog.hpp"
#include "machines/zipped_programs.hpp"
#include "tests/fuzz/targets.hpp"

namespace spritescope::fuzz {

void fuzz_zip(ByteView input) {
    const Program archive{nowhere, "a.zip", "", {input.begin(), input.end()}};
    const ZippedPrograms programs(archive, machine_types());
    const std::vector<std::string> paths = programs.list();
    const Program program = programs.take(paths.size() > 1 ? paths.back() : "");
    expect(!paths.empty() && paths.back().ends_with(program.name), "what is taken was listed");
}

void fuzz_program(std::string_view machine, std::span<const std::string_view> file_names, ByteView input) {
    const std::string_view name = file_names[input.empty() ? 0 : input.back() % file_names.size()];
    const Program program{nowhere, std::string(name), "", {input.begin(), input.end()}};
    const LoadOptions options{.machine = std::string(machine)};
    Session session(choose_machine(program, options), program, options, Rewind::recent);
    session.run_frame(true);
    expect(session.position() == Moment{1, end_of_frame}, "a frame ends");
    expect(!report_json(session).empty(), "there is a report");
}

}  // namespace spritescope::fuzz
