// A frame's result depends on nothing but the state at its start, with every device at work.
#include <algorithm>
#include <catch2/catch.hpp>
#include <cstring>
#include <random>

#include "tests/machines/next/running.hpp"

namespace spritescope::test {
namespace {

/// Loops over random writes to the video, the timers and the screen's memory, under the copper, DMA and interrupts.
Program restless_program(unsigned seed) {
    std::mt19937 random(seed);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    const auto noise = [&](std::size_t size) {
        Bytes bytes(size);
        for (u8& byte : bytes) byte = static_cast<u8>(random());
        return bytes;
    };
    const auto any_register = [&] {
        constexpr std::array numbers{0x07, 0x08, 0x14, 0x15, 0x16, 0x17, 0x19, 0x22, 0x23, 0x26, 0x27, 0x30, 0x34, 0x35,
                                     0x36, 0x38, 0x41, 0x43, 0x4B, 0x64, 0x68, 0x69, 0x6B, 0x70, 0x77, 0x78, 0x79};
        return numbers[below(numbers.size())];
    };

    NexBuilder nex;
    for (const int bank : {5, 9, 10}) nex.set_bank(bank, noise(0x4000));
    Bytes copper;
    for (int line = 0; line < 256; line += 1 + below(12)) {
        copper.insert(copper.end(), {static_cast<u8>(0x80 | below(56) << 1), static_cast<u8>(line),
                                     static_cast<u8>(any_register()), static_cast<u8>(random())});
    }
    nex.nextreg(0x03, 0x90 + 0x10 * below(4)).send(0x5B, noise(1024)).send(0x57, noise(640));
    nex.send_to_nextreg(0x60, copper).nextreg(0x62, 0xC0).nextreg(0x57, 18);
    Bytes handlers(0x201, 0xC0);                                          // the vectors at $C100 all lead to $C0C0
    std::ranges::copy(Bytes{0xFB, 0xED, 0x4D}, handlers.begin() + 0xC0);  // ei; reti
    nex.set_bank(0, handlers);
    nex.emit({0x3E, 0xC1, 0xED, 0x47, 0xED, 0x5E}).nextreg(0xC0, below(2)).nextreg(0xCC, below(4));  // I = $C1; im 2
    nex.out(0x183B, 0xA5).out(0x183B, 20 + below(200)).emit({0xFB});

    const u16 loop = nex.here();
    for (int i = 0; i < 60; ++i) {
        const int number = any_register();
        const int target = (below(2) == 0 ? 0x4000 : 0xE000) + below(0x1C00);
        const auto low = static_cast<u8>(target);
        const auto high = static_cast<u8>(target >> 8);
        const auto pace = static_cast<u8>(below(3) * 4);
        const auto mode = static_cast<u8>(below(2) == 0 ? 0xAD : 0xCD);
        switch (below(12)) {
        case 0: nex.send(0x6B, {0x83, 0x7D, 0, 0x80, 40, 0, 0x14, 0x50, 0x21, pace}); break;
        case 1: nex.send(0x6B, {0x83, 0x7D, 0, 0x80, 200, 0, 0x14, 0x10, mode, low, high, 0xCF, 0x87}); break;
        case 2: nex.in(0x303B).store_a(target); break;
        case 3:  // ld hl,$8000; ld de,target; ld bc,$0100; ldir
            nex.emit({0x21, 0, 0x80, 0x11, low, high, 0x01, 0, 1, 0xED, 0xB0});
            break;
        case 4: nex.out(0xFE, below(32)); break;
        default: nex.nextreg(number, below(256)); break;
        }
    }
    return nex.emit({0x76}).jump(loop).program();
}

bool same_state(Machine& a, Machine& b) {
    const std::vector<StateBlock> theirs = b.state();
    const std::vector<StateBlock> ours = a.state();
    for (std::size_t i = 0; i < ours.size(); ++i) {
        const bool idle = ours[i].changed != nullptr && !*ours[i].changed && !*theirs[i].changed;
        if (!idle && std::memcmp(ours[i].bytes.data(), theirs[i].bytes.data(), ours[i].bytes.size()) != 0) return false;
    }
    return true;
}

void clear_flags(Machine& machine) {
    for (const StateBlock& block : machine.state()) {
        if (block.changed != nullptr) *block.changed = false;
    }
    machine.state_replaced();
}

}  // namespace

TEST_CASE("pauses, a probe, a listener and a copy change nothing") {
    const unsigned seed = GENERATE(range(0U, 12U));
    CAPTURE(seed);
    const Program program = restless_program(seed);
    const auto plain = run_next(program, 0);
    auto disturbed = run_next(program, 0);
    clear_flags(*plain);
    clear_flags(*disturbed);
    std::mt19937 random(seed);
    std::vector<SoundWrite> sound;
    for (int frame = 0; frame < 5; ++frame) {
        CAPTURE(frame);
        plain->run(end_of_frame, nullptr);
        if (frame == 4) disturbed = disturbed->clone();
        disturbed->listen(&sound);
        Probe probe;
        const auto next_pause = [&] { return disturbed->now().clock + 1 + static_cast<Clock>(random() % 700); };
        for (bool ended = false; !ended;) ended = disturbed->run(next_pause(), frame % 2 == 0 ? &probe : nullptr);
        REQUIRE((plain->video().frame().pixels == disturbed->video().frame().pixels));
        REQUIRE(plain->video().frame().collided == disturbed->video().frame().collided);
        REQUIRE(same_state(*plain, *disturbed));
    }
}

TEST_CASE("a machine given another's state goes on as that one does") {
    const Program program = restless_program(GENERATE(20U, 21U));
    const auto ahead = run_next(program, 0);
    const auto behind = run_next(program, 0);
    clear_flags(*ahead);
    for (int frame = 0; frame < 3; ++frame) ahead->run(end_of_frame, nullptr);

    const std::vector<StateBlock> from = ahead->state();
    const std::vector<StateBlock> to = behind->state();
    for (std::size_t i = 0; i < from.size(); ++i) {
        if (from[i].changed == nullptr || *from[i].changed) std::ranges::copy(from[i].bytes, to[i].bytes.begin());
    }
    behind->state_replaced();
    ahead->run(end_of_frame, nullptr);
    behind->run(end_of_frame, nullptr);
    CHECK((ahead->video().frame().pixels == behind->video().frame().pixels));
    CHECK(same_state(*ahead, *behind));
}

TEST_CASE("running to a step's clock stops just before its instruction") {
    const auto machine = run_next(restless_program(GENERATE(30U, 31U, 32U)), 2);
    const Probe probe = probe_frame(*machine->clone());
    REQUIRE(probe.steps.size() > 100);
    int misses = 0;
    for (const Step& step : probe.steps) {
        machine->run(step.clock, nullptr);
        if (machine->now().clock != step.clock || machine->pc() != step.pc) ++misses;
    }
    CHECK(misses == 0);
}

}  // namespace spritescope::test
