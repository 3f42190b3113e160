#include "machines/atari2600/scene/film.hpp"

#include <algorithm>
#include <bit>

#include "core/formats/text.hpp"
#include "core/scene/player.hpp"
#include "machines/atari2600/scene/clips.hpp"

namespace spritescope::embedded {
ByteView atari2600_player_code();
ByteView atari2600_player_symbols();
}  // namespace spritescope::embedded

namespace spritescope::atari2600 {
namespace {

constexpr std::size_t film_bank_size = 0x800;
constexpr std::size_t most_film_banks = 255;
constexpr u16 switched_start = 0xF000;
constexpr u16 home_start = 0xF800;
constexpr u16 player_start = 0xFF00;
// Emulators tell the scheme by looking for STA $3F or STA $3E. This bank's number, which is STA, could make the latter.
constexpr std::size_t misleading_bank = 0x85;

const scene::Player& film_player() {
    static const scene::Player player(embedded::atari2600_player_code(), embedded::atari2600_player_symbols(),
                                      player_start);
    return player;
}

Bytes far_address(u8 bank, int address) {
    Bytes bytes{bank};
    scene::append_word(bytes, address);
    return bytes;
}

void append_return(Bytes& record, u8 bank, u16 address) {
    record.push_back(bank);
    scene::append_word(record, address - 1);  // RTS adds one
}

}  // namespace

bool Film::add_frame(const Timetable& timetable) {
    static const ClipLinks links{film_player().address("NextClip"), film_player().address("Delay")};
    static const u16 overscan = film_player().address("Overscan");
    Bytes record(4);  // its length and its link
    for (const Bytes& clip : make_clips(timetable, links)) {
        const std::string key(text_of(clip));
        const auto known = clips_.find(key);
        const std::optional<Place> place = known != clips_.end() ? known->second : store(clip);
        if (!place) return false;
        if (known == clips_.end()) clips_.emplace(key, *place);
        append_return(record, place->bank, place->address);
    }
    append_return(record, 0, overscan);
    record[0] = static_cast<u8>(record.size() - 1);

    const std::optional<Place> place = store(record);
    if (!place) return false;
    if (first_record_) link(last_record_, *place);
    first_record_ = first_record_.value_or(*place);
    last_record_ = *place;
    link(last_record_, *first_record_);
    return true;
}

std::optional<Film::Place> Film::store(ByteView bytes) {
    const auto append = [&](Bytes& area, std::size_t bank, u16 start) {
        const Place place{static_cast<u8>(bank), static_cast<u16>(start + area.size())};
        area.insert(area.end(), bytes.begin(), bytes.end());
        return place;
    };
    if (home_.size() + bytes.size() <= player_start - home_start) return append(home_, 0, home_start);
    if (banks_.back().size() + bytes.size() > film_bank_size) {
        if (banks_.size() == most_film_banks) return std::nullopt;
        banks_.resize(banks_.size() + (banks_.size() == misleading_bank ? 2 : 1));
    }
    return append(banks_.back(), banks_.size() - 1, switched_start);
}

void Film::link(Place record, Place next) {
    Bytes& area = record.address >= home_start ? home_ : banks_[record.bank];
    std::ranges::copy(far_address(next.bank, next.address), &area[record.address % film_bank_size + 1]);
}

Program Film::program(u8 background) const {
    constexpr std::size_t size_taken_for_f6 = 0x4000;
    std::size_t size = std::bit_ceil(banks_.size() + 1) * film_bank_size;
    if (size == size_taken_for_f6) size *= 2;
    Bytes rom(size, 0xFF);
    for (std::size_t bank = 0; bank < banks_.size(); ++bank)
        std::ranges::copy(banks_[bank], &rom[bank * film_bank_size]);
    std::ranges::copy(home_, &rom[size - film_bank_size]);

    const scene::Player& player = film_player();
    Bytes code(player.code().begin(), player.code().end());
    player.patch(code, "Background", {&background, 1});
    player.patch(code, "FirstRecord", far_address(first_record_->bank, first_record_->address));
    std::ranges::copy(code, &rom[size - code.size()]);
    return player.program("atari2600.a26", std::move(rom));
}

}  // namespace spritescope::atari2600
