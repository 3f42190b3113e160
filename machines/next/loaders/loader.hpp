// What both loaders do to a board.
#pragma once

#include "machines/next/board/board.hpp"

namespace spritescope::next {

class Loader {
public:
    explicit Loader(Board& board) : board_(board) {}

    Board& board() const { return board_; }
    z80::Registers& cpu() const { return board_.state().cpu; }

    void set(int number, int value) const {
        board_.write_register(static_cast<u8>(number), static_cast<u8>(value), by_loader);
    }
    void out(u16 port, int value) const { board_.write_port(port, static_cast<u8>(value), by_loader); }
    void fill_bank(int bank, ByteView bytes, u32 offset = 0) const {
        board_.video().ram().load(bank * bank_size + offset, bytes);
    }
    /// Into the CPU's address space.
    void poke(u16 address, u8 value) const {
        board_.video().ram().load(board_.map().write_address(address), {&value, 1});
    }

    static constexpr u16 border_port = 0xFE;

private:
    static constexpr Tag by_loader = Tag::make(Agent::loader, {}, {});

    Board& board_;
};

}  // namespace spritescope::next
