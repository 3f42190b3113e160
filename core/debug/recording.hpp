// What a user saves: enough to run a program to the same instant again, whatever the emulation's internals.
#pragma once

#include "core/machine/program.hpp"
#include "core/video/beam.hpp"

namespace spritescope {

inline constexpr std::string_view recording_extension = ".ssrec";

/// Controls and memories go by name.
struct Recording {
    struct Input {
        FrameNumber frame = 1;
        std::string control;
        u8 value = 0;
    };
    struct Edit {
        Moment moment;
        std::string memory;
        u32 address = 0;
        u8 value = 0;
    };

    std::string program;  ///< a path from the working folder; in the file, from the file's own folder
    std::string hash;
    LoadOptions options;
    std::vector<Input> inputs;
    std::vector<Edit> edits;
    Moment position;
};

/// A program that `file` names: a path from that file's folder, or a built-in example.
std::string program_beside(const std::string& file, const std::string& program);

std::string program_hash(const Program& program);

/// Whether `path` is a file that begins as a recording does.
bool is_recording(const std::string& path);
/// These throw InputError. `path` is the recording's own.
Recording parse_recording(std::string_view text, const std::string& path);
Recording read_recording(const std::string& path);
void write_recording(const std::string& path, const Recording& recording);

}  // namespace spritescope
