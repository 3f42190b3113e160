// Builds small NEX programs for tests. The code lies in bank 2 and starts at $8000.
#pragma once

#include <map>

#include "core/machine/program.hpp"

namespace spritescope::test {

class NexBuilder {
public:
    /// Where `keep_a` stores its bytes.
    static constexpr u16 results = 0xBE00;

    /// The address of the next instruction.
    u16 here() const { return static_cast<u16>(0x8000 + code_.size()); }

    NexBuilder& emit(std::initializer_list<int> bytes);
    NexBuilder& nextreg(int number, int value) { return emit({0xED, 0x91, number, value}); }
    NexBuilder& out(int port, int value) { return emit({0x01, port, port >> 8, 0x3E, value, 0xED, 0x79}); }
    /// Into A.
    NexBuilder& in(int port) { return emit({0x01, port, port >> 8, 0xED, 0x78}); }
    NexBuilder& read_nextreg(int number) { return out(0x243B, number).in(0x253B); }
    NexBuilder& store_a(int address) { return emit({0x32, address, address >> 8}); }
    NexBuilder& keep_a() { return store_a(results + kept_++); }
    NexBuilder& jump(int address) { return emit({0xC3, address, address >> 8}); }
    NexBuilder& stop() { return jump(here()); }
    /// Until raster line `line`, from 64 to 255, begins.
    NexBuilder& wait_for_line(int line);
    /// Sends bytes to a port, in a loop.
    NexBuilder& send(int port, const Bytes& bytes);
    NexBuilder& send_to_nextreg(int number, const Bytes& bytes) { return out(0x243B, number).send(0x253B, bytes); }

    /// Puts bytes at the top of bank 2, below those of earlier calls, and returns their address.
    u16 data(const Bytes& bytes);
    /// Up to 16K, for any bank but 2.
    void set_bank(int bank, Bytes bytes) { banks_[bank] = std::move(bytes); }

    Program program() const;

private:
    Bytes code_;
    Bytes data_;
    std::map<int, Bytes> banks_;
    int kept_ = 0;
};

}  // namespace spritescope::test
