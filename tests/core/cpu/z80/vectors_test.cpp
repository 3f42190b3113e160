// The SingleStepTests vectors: registers, memory and every bus cycle of every opcode.
#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "tests/core/cpu/z80/board.hpp"
#include "tests/support/json_lines.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::z80::test {
namespace {

using nlohmann::json;

Registers registers_of(const json& state) {
    const auto byte = [&](const char* name) { return state.at(name).get<u8>(); };
    const auto wide = [&](const char* name) { return state.at(name).get<u16>(); };
    return {.pc = wide("pc"),
            .sp = wide("sp"),
            .bc = word(byte("b"), byte("c")),
            .de = word(byte("d"), byte("e")),
            .hl = word(byte("h"), byte("l")),
            .ix = wide("ix"),
            .iy = wide("iy"),
            .af_alt = wide("af_"),
            .bc_alt = wide("bc_"),
            .de_alt = wide("de_"),
            .hl_alt = wide("hl_"),
            .wz = wide("wz"),
            .a = byte("a"),
            .f = byte("f"),
            .i = byte("i"),
            .r = byte("r"),
            .im = byte("im"),
            .q = byte("q"),
            .iff1 = byte("iff1") != 0,
            .iff2 = byte("iff2") != 0,
            .after_ei = byte("ei") != 0,
            .after_ld_a_ir = byte("p") != 0};
}

/// One T-state as the vectors give it. Where an address or the data is missing, it is -1.
struct TState {
    int address;
    int data;
    std::string pins = "----";
};

/// The bus is not told the refresh address of a fetch, though it sees it in the idle T-states that follow one.
std::vector<TState> t_states_of(const Cycle& cycle) {
    const int at = cycle.address;
    const int data = cycle.value;
    switch (cycle.kind) {
    case Cycle::Kind::fetch: return {{at, -1}, {at, -1, "r-m-"}, {-1, data}, {-1, -1}};
    case Cycle::Kind::read: return {{at, -1}, {at, -1, "r-m-"}, {at, data}};
    case Cycle::Kind::write: return {{at, -1}, {at, data, "-wm-"}, {at, -1}};
    case Cycle::Kind::in: return {{at, -1}, {at, -1}, {at, -1, "r--i"}, {at, data}};
    case Cycle::Kind::out: return {{at, -1}, {at, -1}, {at, data, "-w-i"}, {at, -1}};
    default: return std::vector<TState>(cycle.t_states, {at, -1});
    }
}

std::string compare_cycles(const Board& board, const json& expected) {
    if (board.clock != std::ssize(expected)) return fmt::format("took {} T-states", board.clock);
    for (const Cycle& cycle : board.cycles) {
        Clock clock = cycle.start;
        for (const TState& ours : t_states_of(cycle)) {
            const json& theirs = expected.at(clock++);
            const int data = theirs[1].is_null() ? -1 : theirs[1].get<int>();
            const bool same_address = ours.address < 0 || ours.address == theirs[0].get<int>();
            if (same_address && ours.data == data && ours.pins == theirs[2].get_ref<const std::string&>()) continue;
            return fmt::format("T-state {} is {} {} {}", clock, ours.address, ours.data, ours.pins);
        }
    }
    return {};
}

/// Empty if all is well.
std::string run_vector(Board& board, const json& vector) {
    board.clock = 0;
    board.cycles.clear();
    board.regs = registers_of(vector["initial"]);
    for (const json& cell : vector["initial"]["ram"]) board.memory[cell[0].get<u16>()] = cell[1];
    if (vector.contains("ports")) board.port_value = vector["ports"][0][1];

    board.step();
    if (board.regs.after_prefix) board.step();

    Registers expected = registers_of(vector["final"]);
    const std::string op = vector["op"];
    expected.halted = op == "76" || op == "dd 76" || op == "fd 76";
    if (board.regs != expected) return fmt::format("registers differ; F is {}, WZ {}", board.regs.f, board.regs.wz);
    for (const json& cell : vector["final"]["ram"]) {
        if (board.memory[cell[0].get<u16>()] != cell[1].get<u8>()) return "memory differs at " + cell[0].dump();
    }
    return compare_cycles(board, vector["cycles"]);
}

}  // namespace

TEST_CASE("The Z80 matches every public vector, T-state by T-state") {
    const auto path = spritescope::test::shared_path("cpu/z80.jsonl.gz");
    if (!path) return;
    Board board;
    int failures = 0;
    const int count = spritescope::test::for_each_json_line(*path, [&](const json& vector) {
        const std::string fault = run_vector(board, vector);
        if (!fault.empty() && ++failures <= 10) FAIL_CHECK(fault << "\n" << vector.dump());
    });
    CHECK(count == 40117);
    CHECK(failures == 0);
}

}  // namespace spritescope::z80::test
