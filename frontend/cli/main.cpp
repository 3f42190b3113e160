#include <cstdio>
#include <fstream>

#include "core/base/error.hpp"
#include "machines/catalog.hpp"

using namespace spritescope;

int main(int count, char** words) try {
    if (count < 3) throw InputError("usage", "spritescope run PROGRAM --frames N");
    LoadOptions options;
    int frames = 1;
    std::string raw_frame;
    std::vector<std::string> dumps;
    for (int i = 3; i + 1 < count; i += 2) {
        const std::string flag = words[i];
        const std::string value = words[i + 1];
        if (flag == "--frames") frames = std::stoi(value);
        if (flag == "--machine") options.machine = value;
        if (flag == "--mapper") options.mapper = value;
        if (flag == "--raw-frame") raw_frame = value;
        if (flag == "--dump-memory") dumps.push_back(value);
    }
    const Program program = read_program(words[2]);
    const auto machine = choose_machine(program, options).create(program, options);
    for (int i = 0; i < frames; ++i) machine->run(end_of_frame, nullptr);
    const Frame& frame = machine->video().frame();
    std::ofstream out(raw_frame);
    out << "P5\n" << frame.raw.width << ' ' << frame.raw.height << "\n511\n";
    for (int y = frame.raw.y; y < frame.raw.bottom(); ++y) {
        for (int x = frame.raw.x; x < frame.raw.right(); ++x) {
            const Colour colour = frame.pixels[y * frame.stride + x];
            out.put(static_cast<char>(colour >> 8)).put(static_cast<char>(colour));
        }
    }
    for (const std::string& dump : dumps) {
        const std::size_t first = dump.find(':');
        std::ofstream file(dump.substr(dump.find(':', first + 1) + 1));
        const u32 start = std::stoi(dump, nullptr, 16);
        for (int i = 0; i < std::stoi(dump.substr(first + 1)); ++i) file.put(machine->peek({cpu_memory, start + i}));
    }
} catch (const InputError& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
