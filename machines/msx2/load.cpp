// From a file to a running MSX2.
#include <algorithm>

#include "core/base/error.hpp"
#include "machines/msx2/computer.hpp"
#include "machines/msx2/loaders/loaders.hpp"
#include "machines/msx2/type.hpp"

namespace spritescope::msx2 {
namespace {

/// Any other firmware is timed, by letting it start a cartridge that does nothing.
FrameNumber firmware_frames(const std::shared_ptr<const Firmware>& firmware, const LoadOptions& options) {
    constexpr FrameNumber c_bios_frames = 220;
    constexpr FrameNumber most_frames = 1500;
    if (options.bios.empty() && !options.tv) return c_bios_frames;
    const auto trial =
        std::make_unique<Computer>(Slots(firmware, idle_cartridge()), options.tv, std::make_shared<Dossier>());
    for (FrameNumber frames = 0; frames < most_frames; ++frames) {
        trial->run(end_of_frame, nullptr);
        if (trial->pc() == CpuAddress{idle_loop}) return frames;
    }
    throw InputError(
        options.bios,
        "this BIOS did not start a cartridge within 1,500 frames; an MSX2 BIOS needs its sub ROM after it in the file");
}

std::unique_ptr<Computer> assemble(Loaded loaded, const LoadOptions& options, bool boots, bool expects_basic) {
    const std::shared_ptr<const Firmware> firmware = load_firmware(options);
    const MachineInfo info{.id = std::string(type.id),
                           .description = "MSX2, " + loaded.description,
                           .controls = Controls::list(),
                           .bank_size = loaded.bank_size,
                           .boot_frames = boots ? firmware_frames(firmware, options) + loaded.start_up_frames : 0,
                           .snapshot_interval = 128};
    return std::make_unique<Computer>(
        Slots(firmware, std::move(loaded.cartridge)), options.tv,
        std::make_shared<Dossier>(Dossier{info, std::move(loaded.warnings), expects_basic}));
}

}  // namespace

Match recognise(const Program& program) {
    return std::max(match_cartridge(program), match_bsave(program));
}

std::unique_ptr<Machine> create(const Program& program, const LoadOptions& options) {
    if (match_bsave(program) <= match_cartridge(program))
        return assemble(load_cartridge(program, options), options, true, false);

    const BsaveFile file = parse_bsave(program);
    if (!options.mapper.empty()) throw InputError(program.path, "--mapper is for cartridges, and this is a BSAVE file");
    if (!is_screen_dump(program, file)) return assemble(load_bload(program, file), options, true, true);

    std::unique_ptr<Computer> computer = assemble(describe_screen_dump(program, file), options, false, false);
    show_screen_dump(program, file, computer->board());
    return computer;
}

}  // namespace spritescope::msx2
