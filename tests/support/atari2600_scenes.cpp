#include "tests/support/atari2600_scenes.hpp"

#include <random>

#include "machines/atari2600/tia/addresses.hpp"
#include "tests/support/atari2600_kernel.hpp"

namespace spritescope::test {
namespace {

namespace reg = atari2600::reg;

constexpr u8 tia_results = 0x80;
constexpr int tia_collision_registers = 8;

class TiaSceneWriter {
public:
    explicit TiaSceneWriter(unsigned seed) : random_(seed) {}

    Program scene(bool one_object_at_a_time) {
        kernel_.go_to(30);
        if (below(3) == 0) dress_objects();
        kernel_.go_to(37).set(reg::vblank, 0);
        for (int band = 0; band < 5; ++band) {
            if (one_object_at_a_time) {
                lone_object(below(atari2600::object::movable));
            } else {
                crowd();
            }
        }
        kernel_.next_row().set(reg::vblank, 2).next_row();
        for (int i = 0; i < tia_collision_registers; ++i) kernel_.read_at(kernel_.cycle() + 3, i, tia_results + i);
        return kernel_.finish();
    }

    Program wild(unsigned kind) {
        constexpr int most_reads = 112;
        kernel_.go_to(35);
        dress_objects();
        kernel_.next_row().set(reg::vblank, 0);
        for (int reads = 0; !kernel_.nearly_full() && kernel_.row() < 240;) {
            if (below(6) != 0) {
                wild_write(wild_target(kind));
            } else if (reads < most_reads) {
                const int cycle = kernel_.cycle() + 3 + below(20);
                kernel_.read_at(cycle, below(tia_collision_registers), tia_results + reads++).strobe(reg::cxclr);
            }
        }
        return kernel_.finish();
    }

private:
    /// The standard distributions differ between libraries.
    int below(int limit) { return static_cast<int>(random_() % limit); }
    u8 any_of(std::initializer_list<u8> choices) { return choices.begin()[below(static_cast<int>(choices.size()))]; }
    void set_randomly(std::initializer_list<u8> targets) {
        for (const u8 target : targets) kernel_.set(target, below(256));
    }

    void dress_objects() {
        set_randomly({reg::nusiz0, reg::nusiz1, reg::ctrlpf, reg::grp0, reg::grp1, reg::pf1});
        kernel_.set(reg::enam0, 2).strobe(reg::enam1).strobe(reg::enabl);
    }

    void clear_objects() {
        kernel_.next_row().set(reg::enabl, 0);
        for (const u8 target :
             {reg::grp0, reg::grp1, reg::grp0, reg::enam0, reg::enam1, reg::pf0, reg::pf1, reg::pf2}) {
            kernel_.strobe(target);
        }
    }

    void place(int id) {
        kernel_.next_row().set(reg::hmp0 + id, below(256));
        kernel_.strobe_at(10 + below(64), reg::resp0 + id);
    }

    void lone_object(int id) {
        kernel_.set(reg::vblank, 2);
        clear_objects();
        place(id);
        kernel_.next_row().strobe(reg::hmove).set(reg::vblank, 0);
        set_randomly({reg::nusiz0, reg::nusiz1, reg::ctrlpf, reg::refp0, reg::colup0, reg::colup1, reg::colupf});
        for (int rows = 4 + below(12); rows > 0; --rows) kernel_.next_row().set(reg::grp0 + id, below(256) | 2);
        kernel_.next_row();
    }

    void crowd() {
        clear_objects();
        for (int id = 0; id < atari2600::object::movable; ++id) place(id);
        kernel_.next_row().strobe(reg::hmove);
        set_randomly(
            {reg::nusiz0, reg::nusiz1, reg::ctrlpf, reg::refp0, reg::refp1, reg::colup1, reg::colupf, reg::colubk});
        kernel_.next_row().set(any_of({reg::vdelp0, reg::vdelp1, reg::vdelbl, reg::resmp0, reg::resmp1}), below(4));
        if (below(2) == 0) set_randomly({reg::pf0, reg::pf1, reg::pf2});
        const bool combed = below(3) == 0;
        for (int rows = 4 + below(8); rows > 0; --rows) {
            kernel_.next_row();
            if (combed) kernel_.strobe(reg::hmove);
            set_randomly({reg::grp0, reg::grp1, any_of({reg::enam0, reg::enam1, reg::enabl, reg::colup0})});
        }
        for (int writes = below(2) * 25; writes > 0; --writes) {
            const u8 target = wild_target(0);
            if (target != reg::cxclr) wild_write(target);
        }
    }

    u8 wild_target(unsigned kind) {
        using namespace reg;
        if (below(60) == 0) return vblank;
        if (below(3) != 0) {
            if (kind == 1) return any_of({hmove, hmove, hmove, hmclr, hmp0, hmp1, hmm0, hmm1, hmbl, resbl, resm0});
            if (kind == 2) return any_of({resp0, resp1, resm0, resm1, resbl, hmove});
            if (kind == 3) return any_of({nusiz0, nusiz1, nusiz0, nusiz1, ctrlpf, resp0, resp1, hmove});
        }
        const int first_after_sound = grp0 - nusiz0 - (audv1 - resbl);
        const int index = below(first_after_sound + cxclr - grp0 + 1);
        return index < first_after_sound ? nusiz0 + index : grp0 + index - first_after_sound;
    }

    void wild_write(u8 target) {
        const int cycle = kernel_.cycle() + 5 + below(below(2) == 0 ? 4 : 40);
        u8 value = below(256);
        // Objects are on more often than off.
        if (target >= reg::enam0 && target <= reg::enabl && below(2) == 0) value |= 2;
        if ((target == reg::resmp0 || target == reg::resmp1) && below(2) == 0) value = 0;
        kernel_.set_at(cycle, target, value);
        if (target == reg::vblank) kernel_.set_at(kernel_.cycle() + 5 + below(30), reg::vblank, 0);
    }

    std::mt19937 random_;
    Atari2600Kernel kernel_;
};

}  // namespace

Program random_atari2600_scene(unsigned seed) {
    return TiaSceneWriter(seed).scene(seed % 4 == 0);
}

bool atari2600_scene_saw_collision(const Machine& machine) {
    for (u32 i = 0; i < tia_collision_registers; ++i) {
        if (machine.peek({cpu_memory, tia_results + i}) != 0) return true;
    }
    return false;
}

Program wild_atari2600_kernel(unsigned seed) {
    return TiaSceneWriter(seed).wild(seed % 4);
}

}  // namespace spritescope::test
