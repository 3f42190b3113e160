// Who wrote a byte, and what happened when.
#pragma once

#include <string>

#include "core/video/beam.hpp"

namespace spritescope {

/// Numbered as the machine's assemblers do: a cartridge's bank, or an 8K page on the Next.
using Bank = u16;
inline constexpr Bank no_bank = 0xFFFF;        ///< nothing is switched at this address
inline constexpr Bank firmware_bank = 0xFFFE;  ///< the machine's own ROM, which the program's symbols do not describe

struct CpuAddress {
    u16 address = 0;
    Bank bank = no_bank;
    friend bool operator==(const CpuAddress&, const CpuAddress&) = default;
};

/// What made a write. Values from `first_of_chip` up index `ChipInfo::agents` (copper, DMA, a VDP command).
enum class Agent : u8 { power_on, loader, user, cpu, first_of_chip };

constexpr Agent chip_agent(int index) {
    return static_cast<Agent>(static_cast<int>(Agent::first_of_chip) + index);
}

/// The "last written by" mark that chips keep beside their memories and registers. All zeros means never written.
/// For a chip's own agent, `pc` is the instruction that started it and the time is that of the write.
struct Tag {
    FrameNumber frame = 0;
    u32 clock_and_agent = 0;
    CpuAddress pc{0, 0};

    static constexpr Tag make(Agent agent, Moment when, CpuAddress pc) {
        return {when.frame, static_cast<u32>(when.clock) << 8 | static_cast<u8>(agent), pc};
    }
    constexpr Agent agent() const { return static_cast<Agent>(clock_and_agent & 0xFF); }
    constexpr Moment moment() const { return {frame, static_cast<Clock>(clock_and_agent >> 8)}; }
    friend bool operator==(const Tag&, const Tag&) = default;
};

/// An index into `ChipInfo::memories`, or `cpu_memory`.
using MemoryId = u8;
inline constexpr MemoryId cpu_memory = 0xFF;  ///< the CPU's address space, as mapped at the time

struct Location {
    MemoryId memory = 0;
    u32 address = 0;
    friend bool operator==(const Location&, const Location&) = default;
};

/// A byte that shaped a pixel or a sprite, with the write that put it there.
struct Write {
    std::string what;  ///< its role, in the data sheet's words: "COLUP0", "sprite 3 X", "palette entry 12"
    Location location;
    u8 value = 0;
    Tag tag;
};

/// An index into `ChipInfo::objects`.
using ObjectId = i16;
inline constexpr ObjectId no_object = -1;

enum class EventKind : u8 {
    write,      ///< to a register or memory of the chip
    read,       ///< of a register or memory of the chip
    strobe,     ///< a write whose value does not matter: RESP0, HMOVE, WSYNC
    interrupt,  ///< the CPU took one; `Event::label` says which
    busy,       ///< an agent worked from `Event::clock` for `Event::duration`
    store,      ///< any write into the CPU's address space; `Event::location` is in `cpu_memory`
};

struct Event {
    Clock clock = 0;
    EventKind kind = EventKind::write;
    Agent agent = Agent::cpu;
    u8 value = 0;
    Location location{};
    CpuAddress pc{};               ///< the instruction that did it, or that started the agent
    ObjectId changes = no_object;  ///< the sprite whose attributes this write really changed
    Bank bank = no_bank;           ///< of a store's target
    Clock duration = 0;
    const char* label = "";  ///< static text for interrupts and busy spells: "line interrupt", "HMMM"
    u32 also_changes = 0;    ///< where one register serves several sprites: bit n stands for sprite `changes` + n

    constexpr bool changed(ObjectId sprite) const {
        const int after = sprite - changes;
        return changes != no_object && (after == 0 || (after > 0 && after < 32 && bit(also_changes, after)));
    }
};

}  // namespace spritescope
