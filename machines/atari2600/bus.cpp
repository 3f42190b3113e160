// The board's address decoding, and the CPU's loop.
#include "core/cpu/mos6502/cpu.hpp"
#include "machines/atari2600/board.hpp"
#include "machines/atari2600/probe/names.hpp"
#include "machines/atari2600/tia/writes.hpp"

// Inlining all of a path is what makes it fast. With a sanitizer's checks in it, that only slows the build.
#ifdef __SANITIZE_ADDRESS__
#define ATARI2600_FLATTEN
#else
#define ATARI2600_FLATTEN [[gnu::flatten]]
#endif

namespace spritescope::atari2600 {
namespace {

enum class Device : u8 { tia, ram, riot, cartridge };

constexpr Device device_at(u16 address) {
    if (bit(address, 12)) return Device::cartridge;
    if (!bit(address, 7)) return Device::tia;
    return bit(address, 9) ? Device::riot : Device::ram;
}

/// The last clock of an access's cycle, which lies within its instruction.
constexpr Clock clock_of_access(int cycle) {
    return cycle * clocks_per_cycle - 1;
}

/// The TIA drives bits 7 and 6. The others keep what was last on the bus, and some games rely on that.
constexpr u8 floating_bits = 0x3F;

}  // namespace

/// What changes on every access. It lives in the loop's registers, so nothing may take its address.
class Board::Bus {
public:
    explicit Bus(Board& board) : cycle(board.state_.cycle), data(board.state_.data_bus), board_(board) {}

    u8 read(u16 address) { return fetch(address, true); }
    void dummy_read(u16 address) { fetch(address, false); }

    void write(u16 address, u8 value) {
        ++cycle;
        data = value;
        if (u8* const page = board_.write_pages_[(address & address_mask) / page_size]) {
            page[address % page_size] = value;
        } else if (device_at(address) == Device::tia && board_.tia_is_direct_) {
            tia_writers[reg::written_at(address)](board_, value, cycle, pc);
        } else {
            board_.write_device(address, value, cycle, pc);
        }
    }

    void wait_until_ready() { cycle = std::max(cycle, board_.state_.ready_at); }

    int cycle;
    u8 data;
    u16 pc = 0;  ///< of the instruction

private:
    /// Kernels do little but write to the TIA, so each register gets its own copy of that path.
    template <u8 Address>
    ATARI2600_FLATTEN static void write_register(Board& board, u8 value, int cycle, u16 pc) {
        board.write_tia(Address, value, cycle, pc, Unprobed{board.frame_});
    }

    static constexpr auto tia_writers = []<u8... Addresses>(std::integer_sequence<u8, Addresses...>) {
        return std::array{&write_register<Addresses>...};
    }(std::make_integer_sequence<u8, reg::written_at(0xFF) + 1>());

    u8 fetch(u16 address, bool used) {
        ++cycle;
        const u8* const page = board_.read_pages_[(address & address_mask) / page_size];
        if (page != nullptr) [[likely]] {
            return data = page[address % page_size];
        }
        data = board_.read_device(address, cycle, data);
        if (used && board_.probe_ != nullptr) board_.report_read(address, data, cycle, pc);
        return data;
    }

    Board& board_;
};

ATARI2600_FLATTEN void Board::run_cpu() {
    mos6502::Cpu cpu(state_.cpu, Bus(*this));
    while (cpu.bus().cycle < stop_cycle_ && !cpu.registers().jammed) {
        cpu.bus().pc = cpu.registers().pc;
        cpu.step();
    }
    state_.cpu = cpu.registers();
    state_.cycle = cpu.bus().cycle;
    state_.data_bus = cpu.bus().data;
}

void Board::map_pages() {
    tia_is_direct_ = probe_ == nullptr && !cartridge_.watches(0);
    for (u16 address = 0; address < cartridge_base; address += page_size) {
        u8* const ram = device_at(address) == Device::ram ? state_.riot.ram.data() : nullptr;
        map_page(address, {ram, ram});
    }
    map_cartridge();
}

void Board::map_cartridge() {
    for (u16 address = cartridge_base; address <= address_mask; address += page_size)
        map_page(address, cartridge_.page(address));
}

void Board::map_page(u16 address, const Cartridge::Page& page) {
    const bool direct = !cartridge_.watches(address);
    read_pages_[address / page_size] = direct ? page.read : nullptr;
    // A probe hears of every store.
    write_pages_[address / page_size] = direct && probe_ == nullptr ? page.write : nullptr;
}

[[gnu::noinline]] u8 Board::read_device(u16 address, int cycle, u8 data_bus) {
    address &= address_mask;
    u8 value = data_bus;
    switch (device_at(address)) {
    case Device::tia: value = read_tia(reg::read_at(address), cycle) | (data_bus & floating_bits); break;
    case Device::ram: value = state_.riot.ram[address % page_size]; break;
    case Device::riot: value = state_.riot.read(address, real_cycle(cycle)); break;
    case Device::cartridge:
        // A read of a write port stores whatever is on the bus.
        if (u8* const port = cartridge_.page(address).write) port[address % page_size] = data_bus;
        value = cartridge_.peek(address);
        break;
    }
    if (!cartridge_.watches(address) || !cartridge_.see_access(address, value, false)) return value;
    map_cartridge();
    return cartridge_.is_hot_spot(address) ? cartridge_.peek(address) : value;
}

[[gnu::noinline]] void Board::write_device(u16 address, u8 value, int cycle, u16 pc) {
    if (probe_ != nullptr) {
        probe_->events.push_back({.clock = clock_of_access(cycle),
                                  .kind = EventKind::store,
                                  .value = value,
                                  .location = {cpu_memory, address},
                                  .pc = locate(pc),
                                  .bank = locate(address).bank});
    }
    address &= address_mask;
    switch (device_at(address)) {
    case Device::tia:
        with_output([&](auto output) { write_tia(reg::written_at(address), value, cycle, pc, output); });
        break;
    case Device::ram: state_.riot.ram[address % page_size] = value; break;
    case Device::riot: state_.riot.write(address, value, real_cycle(cycle)); break;
    case Device::cartridge:
        if (u8* const port = cartridge_.page(address).write) port[address % page_size] = value;
        break;
    }
    if (cartridge_.watches(address) && cartridge_.see_access(address, value, true)) map_cartridge();
}

[[gnu::noinline]] void Board::report_read(u16 address, u8 value, int cycle, u16 pc) {
    const u8 source = reg::read_at(address);
    if (device_at(address) != Device::tia || source >= reg::count) return;
    probe_->events.push_back({clock_of_access(cycle), EventKind::read, Agent::cpu,
                              static_cast<u8>(value & ~floating_bits), tia_location(source), locate(pc)});
}

u8 Board::read_tia(u8 address, int cycle) {
    if (address >= reg::inpt0) return state_.inputs.read(address, real_cycle(cycle));
    return with_output(
        [&](auto output) { return state_.tia.read_collisions(cycle * clocks_per_cycle, address, output); });
}

template <class Output>
void Board::write_tia(u8 address, u8 value, int cycle, u16 pc, Output output) {
    if (address > reg::cxclr) return;
    const Clock clock = cycle * clocks_per_cycle;
    if (address <= reg::rsync) write_sync(address, value, cycle);
    if (reg::is_audio(address)) log_sound(clock, address, value);
    const Tag tag = Tag::make(Agent::cpu, {state_.frame, clock_of_access(cycle)}, locate(pc));
    state_.tia.write(clock, address, value, tag, output);
}

/// What VSYNC, VBLANK, WSYNC and RSYNC do beyond the picture.
void Board::write_sync(u8 address, u8 value, int cycle) {
    const int in_line = cycle % cycles_per_line;
    if (address == reg::wsync) {
        if (in_line != 0) state_.ready_at = cycle - in_line + cycles_per_line;
    } else if (address == reg::vblank) {
        state_.inputs.write_vblank(value, real_cycle(cycle));
    } else if (address == reg::rsync) {
        // A frame's clock has lines of one length, so it jumps, and the real time is set back.
        const int resume = cycle - in_line + Tia::rsync_clock / clocks_per_cycle;
        if (resume <= state_.ready_at) return;
        state_.cycles_before -= resume - cycle;
        state_.ready_at = resume;
    } else if (bit(state_.tia.registers()[reg::vsync], enable_bit) && !bit(value, enable_bit)) {
        // A frame has at least one line.
        if (cycle < cycles_per_line) return;
        vsync_ended_ = true;
        stop_cycle_ = 0;
    }
}

CpuAddress Board::locate(u16 address) const {
    return {address, device_at(address) == Device::cartridge ? cartridge_.page(address).bank : no_bank};
}

u8 Board::peek(u16 address) const {
    switch (device_at(address)) {
    case Device::tia: return peek_tia(reg::read_at(address));
    case Device::ram: return state_.riot.ram[address % page_size];
    case Device::riot: return state_.riot.peek(address, real_cycle(state_.cycle));
    case Device::cartridge: break;
    }
    return cartridge_.peek(address);
}

u8 Board::peek_tia(u8 address) const {
    if (address < reg::stored) return state_.tia.registers()[address];
    if (address < reg::inpt0) return state_.tia.collision_register(address);
    return state_.inputs.read(address, real_cycle(state_.cycle));
}

void Board::poke(u16 address, u8 value) {
    if (device_at(address) == Device::ram) state_.riot.ram[address % page_size] = value;
    if (device_at(address) == Device::cartridge) cartridge_.poke(address, value);
}

void Board::poke_tia(u8 address, u8 value) {
    if (address >= reg::stored || reg::is_strobe(address)) return;
    if (address == reg::vblank) state_.inputs.write_vblank(value, real_cycle(state_.cycle));
    if (reg::is_audio(address)) log_sound(now().clock, address, value);
    state_.tia.edit(address, value, edit_tag());
}

}  // namespace spritescope::atari2600
