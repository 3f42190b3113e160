#include "core/debug/recording.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <filesystem>

#include "core/base/error.hpp"
#include "core/formats/files.hpp"
#include "core/formats/text.hpp"
#include "core/machine/example_path.hpp"

namespace spritescope {
namespace {

constexpr std::string_view signature = "spritescope-recording";
constexpr int recording_format = 1;
constexpr std::string_view end_word = "end";

std::string relative_to_file(const std::string& target, const std::string& file) {
    if (target.empty() || is_example_path(target)) return target;
    std::error_code error;
    const std::filesystem::path whole = std::filesystem::absolute(target);
    const auto relative = std::filesystem::proximate(whole, std::filesystem::absolute(file).parent_path(), error);
    return error ? whole : relative;
}

std::string moment_text(Moment moment) {
    return fmt::format("{} {}", moment.frame,
                       moment.clock == end_of_frame ? std::string(end_word) : std::to_string(moment.clock));
}

/// One line of a recording: a key, then its values.
class RecordingLine {
public:
    RecordingLine(std::string_view text, const std::string& path, int number)
        : text_(trim(text)), words_(split_words(text_)), path_(path), number_(number) {}

    bool is_blank() const { return words_.empty() || text_.starts_with('#'); }
    std::string_view key() const { return words_[0]; }
    std::string rest() const { return std::string(trim(text_.substr(key().size()))); }
    std::string word(int index) const { return std::string(words_[index]); }
    std::string file() const { return program_beside(path_, rest()); }

    void expect_values(std::size_t count) const {
        if (words_.size() != count + 1) fail(fmt::format("'{}' takes {} values", key(), count));
    }
    u32 number(int index, u32 least, u32 most) const {
        const auto value = parse_number(words_[index]);
        if (!value || *value < least || *value > most) {
            fail(fmt::format("'{}' is not a number from {} to {}", words_[index], least, most));
        }
        return static_cast<u32>(*value);
    }
    FrameNumber frame(int index, FrameNumber least) const { return number(index, least, last_frame_number); }
    Moment moment(FrameNumber least) const {
        return {frame(1, least), words_[2] == end_word ? end_of_frame : static_cast<Clock>(number(2, 0, end_of_frame))};
    }
    [[noreturn]] void fail(const std::string& cause) const { throw InputError(path_, number_, printable(cause)); }

private:
    std::string_view text_;
    std::vector<std::string_view> words_;
    const std::string& path_;
    int number_;
};

void check_signature(const RecordingLine& line) {
    if (line.key() != signature) line.fail("not a spritescope recording");
    if (line.rest() != std::to_string(recording_format)) {
        line.fail(
            fmt::format("recording format '{}' is unknown; this version reads {}", line.rest(), recording_format));
    }
}

void read_entry(const RecordingLine& line, Recording& recording) {
    const std::string_view key = line.key();
    if (key == "program") {
        recording.program = line.file();
    } else if (key == "hash") {
        recording.hash = line.rest();
    } else if (key == "machine") {
        recording.options.machine = line.rest();
    } else if (key == "mapper") {
        recording.options.mapper = line.rest();
    } else if (key == "member") {
        recording.options.member = line.rest();
    } else if (key == "bios") {
        recording.options.bios = line.file();
    } else if (key == "tv") {
        recording.options.tv = parse_tv(line.rest());
        if (!recording.options.tv) line.fail("'tv' is ntsc or pal");
    } else if (key == "input") {
        line.expect_values(3);
        recording.inputs.push_back({line.frame(1, 1), line.word(2), static_cast<u8>(line.number(3, 0, 0xFF))});
    } else if (key == "edit") {
        line.expect_values(5);
        recording.edits.push_back(
            {line.moment(1), line.word(3), line.number(4, 0, 0xFFFFFFFF), static_cast<u8>(line.number(5, 0, 0xFF))});
    } else if (key == "position") {
        line.expect_values(2);
        recording.position = line.moment(0);
    } else {
        line.fail(fmt::format("unknown key '{}'", key));
    }
}

}  // namespace

std::string program_beside(const std::string& file, const std::string& program) {
    return is_example_path(program) ? program : path_beside(file, program);
}

std::string program_hash(const Program& program) {
    return fmt::format("crc32:{:08x}/{}", crc32_z(0, program.bytes.data(), program.bytes.size()), program.bytes.size());
}

bool is_recording(const std::string& path) {
    constexpr std::size_t head_size = 256;
    const std::string text = decode_text(read_file_start(path, head_size));
    const std::size_t start = text.find_first_not_of(" \t\n");
    return start != std::string::npos && text.compare(start, signature.size(), signature) == 0;
}

Recording parse_recording(std::string_view text, const std::string& path) {
    Recording recording;
    bool begun = false;
    bool whole = false;
    for (int number = 1; !text.empty(); ++number) {
        const RecordingLine line(take_line(text), path, number);
        if (line.is_blank()) continue;
        if (begun) {
            read_entry(line, recording);
        } else {
            check_signature(line);
        }
        begun = true;
        whole = whole || line.key() == "position";
    }
    if (!whole || recording.program.empty() || recording.hash.empty()) {
        throw InputError(path, "the recording is cut off: it needs its program, hash and position");
    }
    return recording;
}

Recording read_recording(const std::string& path) {
    return parse_recording(read_text(path), path);
}

void write_recording(const std::string& path, const Recording& recording) {
    std::string text = fmt::format("{} {}\n", signature, recording_format);
    const auto add = [&](std::string_view key, const std::string& value) {
        if (!value.empty()) text += fmt::format("{} {}\n", key, value);
    };
    add("program", relative_to_file(recording.program, path));
    add("hash", recording.hash);
    add("machine", recording.options.machine);
    add("mapper", recording.options.mapper);
    add("member", recording.options.member);
    add("bios", relative_to_file(recording.options.bios, path));
    if (recording.options.tv) add("tv", *recording.options.tv == Tv::pal ? "pal" : "ntsc");
    for (const auto& [frame, control, value] : recording.inputs) {
        add("input", fmt::format("{} {} {}", frame, control, value));
    }
    for (const auto& [moment, memory, address, value] : recording.edits) {
        add("edit", fmt::format("{} {} ${:X} ${:02X}", moment_text(moment), memory, address, value));
    }
    // Last, so that a file that lost its end is noticed.
    add("position", moment_text(recording.position));
    write_file(path, text);
}

}  // namespace spritescope
