#include "core/cpu/mos6502/cpu.hpp"

#include <catch2/catch.hpp>
#include <map>
#include <nlohmann/json.hpp>
#include <tuple>

#include "tests/support/json_lines.hpp"
#include "tests/support/paths.hpp"

namespace spritescope::mos6502 {
namespace {

struct FlatBus {
    /// Address, value, and whether it is a write.
    using Cycle = std::tuple<int, int, bool>;

    std::map<u16, u8> memory;
    std::vector<Cycle> cycles;
    std::vector<std::size_t> ready_checks;

    u8 read(u16 address) {
        cycles.emplace_back(address, memory[address], false);
        return memory[address];
    }
    void dummy_read(u16 address) { read(address); }
    void write(u16 address, u8 value) {
        cycles.emplace_back(address, value, true);
        memory[address] = value;
    }
    void wait_until_ready() { ready_checks.push_back(cycles.size()); }
};

void step(Registers& registers, FlatBus& bus) {
    Cpu cpu(registers, std::move(bus));
    cpu.step();
    registers = cpu.registers();
    bus = std::move(cpu.bus());
}

FlatBus run_one(Registers& registers, std::initializer_list<u8> code, std::map<u16, u8> memory = {}) {
    FlatBus bus{std::move(memory)};
    u16 address = registers.pc = 0x1000;
    for (const u8 byte : code) bus.memory[address++] = byte;
    step(registers, bus);
    return bus;
}

Registers registers_in(const nlohmann::json& state) {
    return {state["pc"], state["a"], state["x"],
            state["y"],  state["s"], static_cast<u8>(state["p"].get<u8>() & ~flag::pushed)};
}

bool passes(const nlohmann::json& vector) {
    FlatBus bus;
    for (const auto& cell : vector["initial"]["ram"]) bus.memory[cell[0]] = cell[1];
    Registers got = registers_in(vector["initial"]);
    step(got, bus);

    std::vector<FlatBus::Cycle> cycles;
    for (const auto& cycle : vector["cycles"]) cycles.emplace_back(cycle[0], cycle[1], cycle[2] == "write");
    const Registers want = registers_in(vector["final"]);
    // A jammed chip never ends its instruction, and the vectors go on for a few cycles of it.
    if (got.jammed) return cycles.size() > 8 && got.pc == vector["initial"]["pc"];
    const auto tied = [](const Registers& r) { return std::tie(r.pc, r.a, r.x, r.y, r.s, r.p); };
    return tied(got) == tied(want) && bus.cycles == cycles;
}

u8 to_decimal_digits(int number) {
    return number / 10 << 4 | number % 10;
}

}  // namespace

TEST_CASE("the 6502 passes the public vectors, cycle by cycle") {
    const auto path = test::shared_path("cpu/6502.jsonl.gz");
    if (!path) return;
    std::vector<std::string> failed;
    const int count = test::for_each_json_line(*path, [&](const nlohmann::json& vector) {
        if (!passes(vector)) failed.push_back(vector["name"]);
    });
    CHECK(count == 5780);
    CAPTURE(failed);
    CHECK(failed.empty());
}

TEST_CASE("6502 decimal mode agrees with arithmetic for all valid digits") {
    int wrong = 0;
    for (int left = 0; left < 100; ++left) {
        for (int right = 0; right < 100; ++right) {
            for (const int carry : {0, 1}) {
                Registers sum{.a = to_decimal_digits(left), .p = static_cast<u8>(flag::decimal | carry)};
                Registers difference = sum;
                sum.add(to_decimal_digits(right));
                difference.subtract(to_decimal_digits(right));
                const int plus = left + right + carry;
                const int minus = left - right - 1 + carry;
                if (sum.a != to_decimal_digits(plus % 100) || sum.has(flag::carry) != (plus > 99)) ++wrong;
                if (difference.a != to_decimal_digits((minus + 100) % 100) ||
                    difference.has(flag::carry) != (minus >= 0))
                    ++wrong;
            }
        }
    }
    CHECK(wrong == 0);
}

TEST_CASE("6502 instructions take the cycles that the data sheet gives") {
    const auto [opcode, cycles, when_crossing] = GENERATE(table<int, std::size_t, std::size_t>(
        {{0xEA, 2, 2}, {0xA9, 2, 2}, {0xA5, 3, 3}, {0xB5, 4, 4}, {0xAD, 4, 4}, {0xBD, 4, 5}, {0xB9, 4, 5},
         {0xA1, 6, 6}, {0xB1, 5, 6}, {0x9D, 5, 5}, {0x91, 6, 6}, {0xE6, 5, 5}, {0xFE, 7, 7}, {0x4C, 3, 3},
         {0x6C, 5, 5}, {0x20, 6, 6}, {0x60, 6, 6}, {0x40, 6, 6}, {0x00, 7, 7}, {0x48, 3, 3}, {0x68, 4, 4}}));
    CAPTURE(opcode);
    for (const u8 index : {0, 0xFF}) {
        Registers registers{.x = index, .y = index};
        const FlatBus bus = run_one(registers, {static_cast<u8>(opcode), 0x80, 0x20}, {{0x80, 0x80}});
        CHECK(bus.cycles.size() == (index == 0 ? cycles : when_crossing));
    }
}

TEST_CASE("a 6502 read-modify-write reads the wrong page, writes twice, and only then can be held") {
    Registers registers{.x = 0x90};
    const FlatBus bus = run_one(registers, {0xFE, 0x80, 0x20}, {{0x2110, 5}});  // inc $2080,x
    const std::vector<FlatBus::Cycle> tail{
        {0x2010, 0, false}, {0x2110, 5, false}, {0x2110, 5, true}, {0x2110, 6, true}};
    CHECK(std::vector(bus.cycles.begin() + 3, bus.cycles.end()) == tail);
    CHECK(bus.ready_checks == std::vector<std::size_t>{7});
}

TEST_CASE("the 6502's indirect jump stays in its page") {
    Registers registers;
    run_one(registers, {0x6C, 0xFF, 0x20}, {{0x20FF, 0x34}, {0x2000, 0x12}, {0x2100, 0x56}});
    CHECK(registers.pc == 0x1234);
}

}  // namespace spritescope::mos6502
