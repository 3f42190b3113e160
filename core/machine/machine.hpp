// A whole computer running one program. Its state depends only on that program and the inputs.
#pragma once

#include <memory>

#include "core/machine/disassembly.hpp"
#include "core/sound/sound_write.hpp"
#include "core/video/video_chip.hpp"

namespace spritescope {

class Probe;

enum class ControlKind { button, toggle, analogue };

/// Names shared by all machines: "up", "down", "left", "right", "fire", "fire2"; the same after "p2-"; and "key-" with
/// "a", "0", "space", "enter", "shift", "ctrl", "escape", "tab", "backspace", "up", "f1", "comma" and so on.
struct Control {
    std::string name;
    ControlKind kind = ControlKind::button;
    u8 idle = 0;
};

struct MachineInfo {
    std::string id;           ///< as `--machine` spells it
    std::string description;  ///< of this program's set-up: "MSX2, 128 KB Konami cartridge"
    std::vector<Control> controls;
    u16 address_mask = 0xFFFF;    ///< the address lines that the CPU has
    u32 bank_size = 0;            ///< bytes in a `Bank`; 0 if the program has none
    FrameNumber boot_frames = 0;  ///< frames that the firmware takes before it starts the program
    int snapshot_interval = 16;   ///< frames that take about 8 ms to run, which bounds the cost of a step back
};

/// A piece of a machine's state: plain bytes, with no pointers. Blocks keep their number, order and size.
struct StateBlock {
    std::span<std::byte> bytes;
    /// If not null: the machine sets it on changing the block, and the history clears it. Saves copying idle memory.
    bool* changed = nullptr;
};

struct CpuRegister {
    std::string name;
    unsigned value = 0;
    int bits = 8;
    std::string meaning{};  ///< flags as letters, for one
};

class Machine {
public:
    virtual ~Machine() = default;

    virtual const MachineInfo& info() const = 0;
    virtual const VideoChip& video() const = 0;

    /// Runs whole instructions while `now().clock < until`, brings the chip up to date, and returns true as soon as a
    /// frame ends. Neither the probe nor the places where a frame was paused affect the state at its end, to the byte.
    /// A probe, if any, must be the same one from the frame's start to its end.
    virtual bool run(Clock until, Probe* probe) = 0;
    virtual Moment now() const = 0;

    /// Between frames. `control` indexes `MachineInfo::controls`; buttons and toggles take 0 or 1.
    virtual void set_control(int control, u8 value) = 0;

    /// Has no side effects.
    virtual u8 peek(Location location) const = 0;
    /// The user's edit, tagged `Agent::user`. Ignored where nothing can be stored.
    virtual void poke(Location location, u8 value) = 0;

    virtual CpuAddress pc() const = 0;
    /// While the firmware runs: the program's instruction that called it, where that can be told.
    virtual std::optional<CpuAddress> firmware_caller() const { return std::nullopt; }
    virtual Bank bank_at(u16 address) const = 0;
    virtual std::vector<CpuRegister> cpu_registers() const = 0;
    virtual Disassembly disassemble(u16 address) const = 0;

    /// One line each: guesses made in loading, and hardware that the program has used and we do not emulate.
    virtual std::vector<std::string> warnings() const = 0;

    /// Appends sound writes to `log` from now on, starting with the registers' present values. Null stops that.
    virtual void listen(std::vector<SoundWrite>* log) = 0;

    /// An independent copy, with no listener.
    virtual std::unique_ptr<Machine> clone() const = 0;
    /// Between frames: all that the next frames depend on. The picture is not part of it.
    virtual std::vector<StateBlock> state() = 0;
    /// Called after the blocks were overwritten or their flags cleared, to rebuild caches such as page tables.
    virtual void state_replaced() = 0;
};

}  // namespace spritescope
