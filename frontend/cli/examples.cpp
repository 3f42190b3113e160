#include "machines/examples.hpp"

#include "core/machine/example_path.hpp"
#include "frontend/cli/commands.hpp"
#include "frontend/cli/console.hpp"
#include "machines/scenes/built_in.hpp"

namespace spritescope::cli {

int examples_command() {
    std::vector<std::vector<std::string>> rows;
    for (const Example& example : examples()) {
        rows.push_back({example_path(example.name), std::string(example.about)});
    }
    for (const ExampleScene& scene : example_scenes()) rows.push_back({example_path(scene.name), scene.about});
    say_table(rows, "");
    return exit_done;
}

}  // namespace spritescope::cli
