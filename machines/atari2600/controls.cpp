#include "machines/atari2600/controls.hpp"

namespace spritescope::atari2600 {
namespace {

enum class Wire : u8 { port_a, port_b, fire, paddle };

struct Wiring {
    const char* name;
    Wire wire;
    int number;  ///< of the port's bit, the fire button or the paddle
    ControlKind kind = ControlKind::button;
};

constexpr u8 idle_port_a = 0xFF;
constexpr u8 idle_port_b = 0x3F;  // colour, and both difficulties B

constexpr auto wirings = std::to_array<Wiring>({
    {"up", Wire::port_a, 4},
    {"down", Wire::port_a, 5},
    {"left", Wire::port_a, 6},
    {"right", Wire::port_a, 7},
    {"fire", Wire::fire, 0},
    {"p2-up", Wire::port_a, 0},
    {"p2-down", Wire::port_a, 1},
    {"p2-left", Wire::port_a, 2},
    {"p2-right", Wire::port_a, 3},
    {"p2-fire", Wire::fire, 1},
    {"reset", Wire::port_b, 0},
    {"select", Wire::port_b, 1},
    {"bw", Wire::port_b, 3, ControlKind::toggle},
    {"difficulty-0", Wire::port_b, 6, ControlKind::toggle},
    {"difficulty-1", Wire::port_b, 7, ControlKind::toggle},
    {"paddle-0", Wire::paddle, 0, ControlKind::analogue},
    {"paddle-1", Wire::paddle, 1, ControlKind::analogue},
    {"paddle-2", Wire::paddle, 2, ControlKind::analogue},
    {"paddle-3", Wire::paddle, 3, ControlKind::analogue},
    {"paddle-0-fire", Wire::port_a, 7},
    {"paddle-1-fire", Wire::port_a, 6},
    {"paddle-2-fire", Wire::port_a, 3},
    {"paddle-3-fire", Wire::port_a, 2},
});

}  // namespace

std::vector<Control> Controls::list() {
    std::vector<Control> controls;
    controls.reserve(wirings.size());
    for (const Wiring& wiring : wirings) controls.push_back({wiring.name, wiring.kind});
    return controls;
}

void Controls::set(int control, u8 value, Riot& riot, InputPorts& inputs) {
    if (control < 0 || control >= std::ssize(wirings)) return;
    const Wiring& wiring = wirings[control];
    if (wiring.wire == Wire::paddle) {
        inputs.set_paddle(wiring.number, value);
    } else if (wiring.wire == Wire::fire) {
        inputs.set_fire(wiring.number, value != 0);
    } else {
        const u64 mask = u64{1} << control;
        closed_ = value != 0 ? closed_ | mask : closed_ & ~mask;
        drive_pins(riot);
    }
}

void Controls::drive_pins(Riot& riot) const {
    u8 changed_a = 0;
    u8 changed_b = 0;
    for (int control = 0; control < std::ssize(wirings); ++control) {
        const Wiring& wiring = wirings[control];
        if (bit(closed_, control)) (wiring.wire == Wire::port_a ? changed_a : changed_b) |= 1 << wiring.number;
    }
    riot.set_pins(Riot::Port::a, idle_port_a ^ changed_a);
    riot.set_pins(Riot::Port::b, idle_port_b ^ changed_b);
}

}  // namespace spritescope::atari2600
