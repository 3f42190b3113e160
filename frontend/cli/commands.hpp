// The subcommands, one file each. main.cpp fills their arguments. Each returns the exit status or throws InputError.
#pragma once

#include "core/machine/program.hpp"

namespace spritescope::cli {

inline constexpr int exit_done = 0;
inline constexpr int exit_check_failed = 1;
inline constexpr int exit_unusable = 2;

/// What to open and how to run it.
struct ProgramArguments {
    std::string path;
    LoadOptions load;
    std::vector<std::string> symbol_files;
    std::string input_file;
    std::optional<u32> frames;
    std::vector<std::string> breakpoints;
    bool no_sprite_limit = false;
};

struct RunArguments {
    ProgramArguments program;
    std::string screenshot;
    std::string raw_frame;
    std::vector<std::string> memory_dumps;
    std::string report;
    std::string wav;
    std::string recording;
    std::vector<std::string> fail_on;
    u32 statistics_frames = 0;
    bool all_sprites = false;
};

struct ExplainArguments {
    ProgramArguments program;
    std::optional<std::string> sprite;
    std::optional<std::string> pixel;
    std::optional<int> line;
    bool json = false;
};

struct CompareArguments {
    std::string scene;
    std::string out;
};

struct TestArguments {
    std::vector<std::string> specs;
    std::string junit;
    std::string failure_folder = "spritescope-failures";
    bool update = false;
    int jobs = 0;
};

struct WindowArguments {
    std::vector<std::string> paths;  ///< in place of `program.path`
    ProgramArguments program;
    char** words = nullptr;  ///< the whole command line, as `main` got it
};

int run_command(const RunArguments& arguments);
int explain_command(const ExplainArguments& arguments);
int compare_command(const CompareArguments& arguments);
int test_command(const TestArguments& arguments);
int examples_command();
/// In frontend/start.
int window_command(const WindowArguments& arguments);

}  // namespace spritescope::cli
