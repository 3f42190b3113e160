#include "core/scene/player.hpp"

#include <algorithm>
#include <stdexcept>

namespace spritescope::scene {

Player::Player(ByteView code, ByteView symbol_file, u16 origin)
    : code_(code), symbol_file_(symbol_file), symbols_(Symbols::parse(symbol_file, "player", {})), origin_(origin) {}

u16 Player::address(std::string_view label) const {
    return symbols_.find(label).value().address;
}

void Player::patch(Bytes& copy, std::string_view label, ByteView bytes) const {
    const std::size_t offset = address(label) - origin_;
    if (offset + bytes.size() > copy.size()) throw std::logic_error("a scene's data does not fit its player");
    std::ranges::copy(bytes, copy.data() + offset);
}

Program Player::program(const std::string& file_name, Bytes bytes) const {
    return {.path = file_name, .name = file_name, .bytes = std::move(bytes), .built_in_symbols = symbol_file_};
}

}  // namespace spritescope::scene
