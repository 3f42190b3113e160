// Places to stop. They are written as text, so that they outlive a rebuild that moves the symbols.
#pragma once

#include "core/debug/analysis.hpp"
#include "core/formats/symbols.hpp"
#include "core/machine/machine.hpp"

namespace spritescope {

struct Breakpoint {
    enum class Kind { execute, store, chip_write, sprite_change, beam, collision, overflow };

    std::string text;
    bool enabled = true;
    Kind kind = Kind::execute;
    CpuAddress address;  ///< `no_bank` matches any
    Location location;
    Point beam;
    ObjectId a = no_object;  ///< `no_object` matches any
    ObjectId b = no_object;
};

/// The forms that `parse_breakpoint` takes, one a line, for help texts.
extern const std::string_view breakpoint_forms;

/// Throws InputError.
Breakpoint parse_breakpoint(std::string_view text, const Machine& machine, const Symbols& symbols);

/// A symbol, "symbol+3", "$F000", "0xF000" or "BANK:ADDRESS".
std::optional<CpuAddress> parse_address(std::string_view text, const Symbols& symbols);

/// "X,Y".
std::optional<Point> parse_point(std::string_view text);

struct Stop {
    Moment moment;
    std::string sentence;
};

/// The first hit later than `after`.
std::optional<Stop> first_stop(std::span<const Breakpoint> breakpoints, const Analysis& analysis, Clock after,
                               const Machine& machine);

/// Where a frame first raised the flag of `kind`, which is `collision` or `overflow`.
Stop first_flag(const Analysis& analysis, Breakpoint::Kind kind, const Machine& machine);

}  // namespace spritescope
