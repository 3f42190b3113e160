// The wiring of the whole machine: what runs when, and where each port, register and address leads.
#pragma once

#include <bitset>

#include "machines/next/devices/copper.hpp"
#include "machines/next/devices/ctc.hpp"
#include "machines/next/devices/dma.hpp"
#include "machines/next/devices/input.hpp"
#include "machines/next/devices/interrupts.hpp"
#include "machines/next/devices/sound_registers.hpp"
#include "machines/next/esxdos/calls.hpp"
#include "machines/next/memory/mmu.hpp"
#include "machines/next/memory/rom.hpp"
#include "machines/next/sprites/upload.hpp"
#include "machines/next/video.hpp"

namespace spritescope::next {

/// The CPU's address space, worked out from the registers.
struct AddressMap {
    std::array<const u8*, slot_count> read{};
    std::array<u32, slot_count> write{};  ///< addresses in `Ram`
    std::array<Clock, slot_count> read_clocks{};
    std::array<Bank, slot_count> banks{};
    Clock t_state = 0;
    // A bit for each slot.
    u8 on_screen = 0;  ///< a layer may show what is written there
    u8 contended = 0;
    u8 stub_rom = 0;
    bool contended_ports = false;

    static constexpr int slot(u16 address) { return static_cast<int>(address / page_size); }
    u8 peek(u16 address) const { return read[slot(address)][address % page_size]; }
    u32 write_address(u16 address) const { return write[slot(address)] + address % page_size; }
    CpuAddress place(u16 address) const { return {address, banks[slot(address)]}; }
};

class Board {
public:
    /// All of the machine's state that `Video` does not hold.
    struct State {
        z80::Registers cpu;
        u16 dma_has_bus = 0;
        Moment now;
        RasterCounter raster;
        Clock line_interrupt = end_of_frame;  ///< when each next comes
        Clock frame_interrupt = end_of_frame;
        Interrupts interrupts;
        Ctc ctc;
        Copper copper;
        Dma dma;
        Clock dma_due = 0;  ///< when the prescaler lets the next byte go
        u32 stopped = 0;    ///< the program has asked for a reset
        SpriteUpload upload;
        Input input;
        SoundRegisters sound;
        OpenFiles files;
    };

    /// With the registers and palettes as NextZXOS leaves them.
    Board(const Rom& rom, std::shared_ptr<Folder> folder);
    /// After loading.
    void power_up();
    /// A copy must be told, since the address map points into its own RAM.
    void after_copy();

    State& state() { return state_; }
    const State& state() const { return state_; }
    Video& video() { return video_; }
    const Video& video() const { return video_; }
    const AddressMap& map() const { return map_; }
    Warnings& warnings() { return warnings_; }
    const Warnings& warnings() const { return warnings_; }

    bool run(Clock until, Probe* probe);
    void listen(std::vector<SoundWrite>* log);
    void list_state(std::vector<StateBlock>& blocks);
    void state_replaced();

    /// Brings the devices up to `clock`, and returns the tag of an access made then.
    Tag access(Agent agent, Clock clock, CpuAddress pc);
    /// The CPU may start no instruction from this time on.
    Clock next_stop() const;

    /// `index` is one of `reg`. Has no side effects.
    u8 read_register(int index, Clock clock) const;
    void write_register(u8 number, u8 value, const Tag& by);
    /// Sets a register's stored byte, or a port's, with none of the effects of writing to it.
    void store(int index, u8 value, const Tag& by);
    u8 read_port(u16 port, const Tag& by);
    void write_port(u16 port, u8 value, const Tag& by);
    void write_memory(u16 address, u8 value, const Tag& by);
    void write_ram(u32 address, u8 value, const Tag& by);
    void write_paging_port(int index, u8 value, const Tag& by);
    void write_copper_memory(u32 address, u8 value, const Tag& by);

    // For the CPU, which stores into the RAM by itself.
    void before_screen_write(u32 address, Clock clock) {
        if (clock >= next_event_) catch_up(clock);
        video_.before_ram_write(address, clock);
    }
    void log_store(u16 address, u32 target, u8 value, const Tag& by);
    /// Returns the byte on the data bus.
    u8 acknowledge_interrupt(const Tag& by);

private:
    const RegisterFile& registers() const { return video_.registers(); }
    const Timing& timing() const { return state_.raster.timing(); }
    SoundLog sound_log(const Tag& by) const { return {listener_, by.moment().clock}; }
    void store(BitField field, int value, const Tag& by);

    // board.cpp
    void begin_frame(Probe* probe);
    void end_frame();
    void latch_timing();
    void catch_up(Clock clock);
    void run_event();
    void schedule();
    void schedule_line_interrupt(Clock after);
    void raise(InterruptSources sources, InterruptSources enabled, Clock clock);
    void raise_ctc(Ctc::Channels channels, Clock clock);

    // cpu.cpp
    void run_cpu(Clock until);
    template <bool Watchful>
    void run_on_bus(Clock until);
    void call_esxdos(CpuAddress caller);

    // dma_transfer.cpp
    bool dma_wants_bus() const;
    void run_dma(Clock until);
    void pause_dma(Clock byte_start);
    void move_dma_byte();
    void log_dma(Clock from);

    // memory.cpp
    void remap();
    void watch_layer2();
    void write_memory_mapping(u8 value, const Tag& by);
    void apply_paging(PagingChange change, const Tag& by);

    // registers.cpp
    void write_clip(u8 number, u8 value, const Tag& by);
    void write_palette(u8 number, u8 value, const Tag& by);
    void write_sprite_mirror(u8 number, u8 value, const Tag& by);
    void write_copper(u8 number, u8 value, const Tag& by);
    void write_interrupt_register(u8 number, u8 value, const Tag& by);
    void write_machine_register(u8 number, u8 value, const Tag& by);
    void write_sound_register(u8 number, u8 value, const Tag& by);
    int edited_palette_entry() const;

    // register_reads.cpp
    u8 read_interrupt_register(int number, Clock clock) const;

    // ports.cpp
    void write_dma(u8 value, bool zilog, const Tag& by);
    void write_ula_plus(u8 value, const Tag& by);
    void store_port(int index, u8 value, const Tag& by);
    u8 read_ula_plus() const;
    u8 read_ula_port(u8 rows) const;
    u8 floating_bus(Clock clock) const;
    int ula_plus_entry() const;

    State state_;
    Video video_;
    std::shared_ptr<Folder> folder_;
    bool rom_is_stub_;
    Warnings warnings_;
    std::vector<SoundWrite>* listener_ = nullptr;

    // Worked out from the state.
    AddressMap map_;
    Clock next_event_ = 0;
    std::bitset<page::count> on_screen_;  ///< all pages that a layer may have shown in this frame
    int dma_spell_ = -1;                  ///< the probe's event that the DMA's work is being added to
};

}  // namespace spritescope::next
