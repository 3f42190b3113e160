#include <filesystem>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "frontend/cli/commands.hpp"
#include "frontend/cli/compare_table.hpp"
#include "frontend/cli/outputs.hpp"
#include "machines/catalog.hpp"
#include "machines/scenes/built_in.hpp"

namespace spritescope::cli {
namespace {

std::filesystem::path make_output_folder(const std::string& path) {
    if (path.empty()) throw InputError("--out", "must name a folder");
    std::error_code error;
    std::filesystem::create_directories(path, error);
    if (error) throw InputError(path, "cannot be made a folder: " + error.message());
    return path;
}

}  // namespace

int compare_command(const CompareArguments& arguments) {
    const scene::Scene scene = open_scene(arguments.scene);
    const std::filesystem::path folder = make_output_folder(arguments.out);
    std::vector<scene::Showing> showings = scene::compare(scene, machine_types());

    const std::string picture = folder / "compare.png";
    const std::string json = folder / "compare.json";
    std::vector<std::string> outputs{picture, json};
    for (const scene::Showing& showing : showings) outputs.push_back(folder / showing.build.program.name);
    std::vector<std::string> inputs = scene::art_files(scene);
    inputs.push_back(scene.path);
    check_outputs(outputs, inputs);

    for (const scene::Showing& showing : showings) {
        const Program& program = showing.build.program;
        write_file(folder / program.name, program.bytes);
    }
    write_file(picture, encode_png(scene::comparison_picture(showings)));
    write_file(json, scene::comparison_json(scene, showings));
    say_comparison(scene, showings);
    return exit_done;
}

}  // namespace spritescope::cli
