// Breakpoints are looked for in the record of a whole frame, so they cost the machines nothing.
#include <fmt/core.h>

#include <algorithm>

#include "core/debug/breakpoint.hpp"

namespace spritescope {
namespace {

/// Finds one breakpoint's first hit after a given clock.
class HitFinder {
public:
    HitFinder(const Analysis& analysis, Clock after, const Machine& machine)
        : analysis_(analysis), after_(after), machine_(machine) {}

    std::optional<Stop> find(const Breakpoint& point) const {
        using enum Breakpoint::Kind;
        switch (point.kind) {
        case execute: return instruction(point);
        case store:
            return event([&](const Event& e) {
                return e.kind == EventKind::store &&
                       matches(point.address, {static_cast<u16>(e.location.address), e.bank});
            });
        case chip_write:
            return event([&](const Event& e) {
                return (e.kind == EventKind::write || e.kind == EventKind::strobe) && e.location == point.location;
            });
        case sprite_change: return event([&](const Event& e) { return e.changed(point.a); });
        case beam: return beam_position(point.beam);
        case collision: return pair(point);
        case overflow: break;
        }
        return overloaded_line();
    }

private:
    bool matches(CpuAddress wanted, CpuAddress actual) const {
        const bool any_bank = wanted.bank == no_bank || actual.bank == no_bank;
        return ((wanted.address ^ actual.address) & machine_.info().address_mask) == 0 &&
               (any_bank || wanted.bank == actual.bank);
    }

    Stop stop(Clock clock, std::string sentence) const {
        return {{analysis_.frame.number, clock}, std::move(sentence)};
    }

    std::optional<Stop> instruction(const Breakpoint& point) const {
        for (const Step& step : analysis_.probe.steps) {
            if (step.clock > after_ && matches(point.address, step.pc)) {
                return stop(step.clock, fmt::format("Reached ${:04X}.", step.pc.address));
            }
        }
        return std::nullopt;
    }

    template <class Test>
    std::optional<Stop> event(Test test) const {
        for (const Event& each : analysis_.probe.events) {
            if (each.clock <= after_ || !test(each)) continue;
            const std::string target = each.location.memory == cpu_memory
                                           ? fmt::format("${:04X}", each.location.address)
                                           : machine_.video().name_of(each.location);
            return stop(each.clock, fmt::format("${:02X} is written to {}.", each.value, target));
        }
        return std::nullopt;
    }

    std::optional<Stop> beam_position(Point beam) const {
        const Clock clock = analysis_.frame.raster.clock_at(beam);
        if (clock <= after_ || clock >= analysis_.frame.raster.length()) return std::nullopt;
        return stop(clock, fmt::format("The beam is at ({}, {}).", beam.x, beam.y));
    }

    std::optional<Stop> pair(const Breakpoint& point) const {
        const Collision* first = nullptr;
        for (const Collision& each : analysis_.collisions) {
            const auto involves = [&](ObjectId id) { return id == no_object || id == each.a || id == each.b; };
            if (!each.latched || each.clock <= after_ || !involves(point.a) || !involves(point.b)) continue;
            if (first == nullptr || each.clock < first->clock) first = &each;
        }
        return first != nullptr ? std::optional(stop(first->clock, first->sentence)) : std::nullopt;
    }

    // A band of overloaded lines stops once, at its top.
    std::optional<Stop> overloaded_line() const {
        for (const LineResult& line : analysis_.lines) {
            const LineResult* above = analysis_.line(line.load.y - 1);
            if (!line.overloaded() || (above != nullptr && above->overloaded())) continue;
            if (const Clock clock = overflow_clock(line); clock > after_) {
                return stop(clock, describe_load(analysis_, line));
            }
        }
        return std::nullopt;
    }

    /// When the first sprite was dropped, or else when the last was dealt with.
    Clock overflow_clock(const LineResult& line) const {
        const auto dropped = std::ranges::find_if(line.entries, &LineEntry::dropped);
        const LineEntry& entry = dropped != line.entries.end() ? *dropped : line.entries.back();
        const auto row = std::ranges::find(analysis_.sprites[entry.appearance].rows, line.load.y,
                                           [&](int index) { return analysis_.probe.rows[index].start.y; });
        return analysis_.probe.rows[*row].clock;
    }

    const Analysis& analysis_;
    Clock after_;
    const Machine& machine_;
};

}  // namespace

std::optional<Stop> first_stop(std::span<const Breakpoint> breakpoints, const Analysis& analysis, Clock after,
                               const Machine& machine) {
    const HitFinder finder(analysis, after, machine);
    std::optional<Stop> first;
    for (const Breakpoint& point : breakpoints) {
        std::optional<Stop> hit = point.enabled ? finder.find(point) : std::nullopt;
        if (hit && (!first || hit->moment < first->moment)) first = std::move(hit);
    }
    return first;
}

Stop first_flag(const Analysis& analysis, Breakpoint::Kind kind, const Machine& machine) {
    return HitFinder(analysis, std::numeric_limits<Clock>::min(), machine)
        .find({.kind = kind})
        .value_or(Stop{{analysis.frame.number, end_of_frame}, "The chip raised its flag, with no sprite to blame."});
}

}  // namespace spritescope
