#include "tests/support/toy_machine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

namespace spritescope::test::toy {
namespace {

constexpr Raster raster{.clock_rate = 40'000, .clocks_per_line = 40, .lines = 20, .origin_line = 2, .origin_clock = 8};
constexpr Rect area{0, 0, 32, 16};
constexpr int sprite_count = 4;
constexpr int places = 2;
constexpr ObjectId background = sprite_count;
constexpr u8 parked = 200;

class Toy final : public Machine, public VideoChip {
public:
    explicit Toy(Bytes code) : code_(std::move(code)) {
        for (int sprite = 0; sprite < sprite_count; ++sprite) s_.registers[y_of(sprite)] = parked;
        frame_ = {.raster = raster, .stride = area.width, .raw = area, .visible = area, .colours = rgb333_colours()};
        frame_.pixels.resize(area.width * area.height);
    }

    bool run(Clock until, Probe* probe) override {
        while (s_.now.clock < until) {
            if (s_.halted == 0) execute(probe);
            s_.now.clock += 4;
            const int y = s_.now.clock / raster.clocks_per_line - raster.origin_line;
            if (s_.now.clock % raster.clocks_per_line == 0 && area.contains({0, y})) draw_line(y, probe);
            if (s_.now.clock == raster.length()) {
                frame_.number = s_.now.frame;
                s_.now = {s_.now.frame + 1, 0};
                s_.halted = 0;
                return true;
            }
        }
        return false;
    }

    const MachineInfo& info() const override {
        static const MachineInfo info{
            .id = "toy", .description = "Toy", .controls = {{"right"}}, .snapshot_interval = 4};
        return info;
    }
    const VideoChip& video() const override { return *this; }
    Moment now() const override { return s_.now; }
    void set_control(int /*control*/, u8 value) override { s_.right = value; }
    u8 peek(Location at) const override {
        return at.memory == cpu_memory ? s_.ram[at.address % s_.ram.size()] : s_.registers.at(at.address);
    }
    void poke(Location at, u8 value) override {
        s_.registers.at(at.address) = value;
        s_.tags.at(at.address) = Tag::make(Agent::user, s_.now, {});
    }
    CpuAddress pc() const override { return {static_cast<u16>(s_.pc)}; }
    Bank bank_at(u16 /*address*/) const override { return no_bank; }
    std::vector<CpuRegister> cpu_registers() const override { return {{"PC", s_.pc}}; }
    Disassembly disassemble(u16 address) const override {
        return {3, fmt::format("op{} ${:02X},x", code_[address], code_[address + 1] * 3), code_[address + 1] * 3};
    }
    std::vector<std::string> warnings() const override { return {}; }
    void listen(std::vector<SoundWrite>* /*log*/) override {}
    std::unique_ptr<Machine> clone() const override { return std::make_unique<Toy>(*this); }
    std::vector<StateBlock> state() override { return {{std::as_writable_bytes(std::span(&s_, 1))}}; }
    void state_replaced() override {}

    const ChipInfo& chip_info() const override {
        static const ChipInfo info{
            "Toy", {{"0"}, {"1"}, {"2"}, {"3"}, {"paper", false}}, {{"registers", 16}}, {}, "sprites"};
        return info;
    }
    const Frame& frame() const override { return frame_; }
    std::vector<Register> registers() const override { return {{"Sprites", "R0", {0, 0}, s_.registers[0]}}; }
    std::vector<PatternSheet> patterns() const override { return {}; }
    std::vector<Palette> palettes() const override { return {}; }
    std::string name_of(Location at) const override { return fmt::format("R{}", at.address); }
    bool reads_collision(const Event& read, ObjectId /*a*/, ObjectId /*b*/) const override {
        return read.location.address == flag;
    }

private:
    void execute(Probe* probe) {
        const u8 a = code_[s_.pc + 1];
        const u8 b = code_[s_.pc + 2];
        const auto note = [&](Event event) {
            event.clock = s_.now.clock + 2;
            event.pc = pc();
            if (probe != nullptr) probe->events.push_back(event);
        };
        const auto write = [&](u8 value) {
            const bool changes = value != s_.registers[a] && a < background_colour;
            note({.value = value, .location = {0, a}, .changes = changes ? static_cast<ObjectId>(a / 3) : no_object});
            s_.registers[a] = value;
            s_.tags[a] = Tag::make(Agent::cpu, s_.now, pc());
        };
        if (probe != nullptr) probe->steps.push_back({s_.now.clock, pc()});
        u32 next = s_.pc + 3;
        switch (code_[s_.pc]) {
        case set: write(b); break;
        case add: write(s_.registers[a] + b); break;
        case steer: write(s_.registers[a] + s_.right); break;
        case halt: s_.halted = 1; break;
        case jump: next = 3 * a; break;
        case read_flag:
            s_.ram[a] = std::exchange(s_.registers[flag], 0);
            note({.kind = EventKind::read, .value = s_.ram[a], .location = {0, flag}});
            note({.kind = EventKind::store, .value = s_.ram[a], .location = {cpu_memory, u32{ram} + a}});
        }
        s_.pc = next % code_.size();
    }

    Write written(u8 index) const { return {name_of({0, index}), {0, index}, s_.registers[index], s_.tags[index]}; }
    std::vector<Write> writes_of(int sprite) const {
        return {written(x_of(sprite)), written(y_of(sprite)), written(colour_of(sprite))};
    }
    Rect box_of(int sprite) const { return {s_.registers[x_of(sprite)], s_.registers[y_of(sprite)], 4, 2}; }

    void begin_frame(Probe* probe) {
        frame_.collided = frame_.overflowed = false;
        // Backwards, since the order is the debugger's business.
        for (ObjectId id = sprite_count - 1; probe != nullptr && id >= 0; --id) {
            probe->appearances.push_back({.sprite = id, .box = box_of(id), .in_use = box_of(id).y != parked});
            if (probe->focus_sprite == id) probe->appearances.back().writes = writes_of(id);
        }
    }

    void report_row(Probe& probe, ObjectId id, int y, bool dropped) const {
        const Colour colour = s_.registers[colour_of(id)];
        const CauseId cause = dropped       ? probe.cause(reason::line_limit, "", "Spread them out")
                              : colour == 0 ? probe.cause("no-ink", "its colour is 0", "Pick another")
                                            : no_cause;
        SpriteRow row{id,     sprite_count - 1 - id, {box_of(id).x, y}, {4, {colour, cause, cause}}, s_.now.clock, 0, 1,
                      dropped};
        probe.rows.push_back(std::move(row));
    }

    void draw_line(int y, Probe* probe) {
        if (y == 0) begin_frame(probe);
        std::vector<ObjectId> drawn;
        int needed = 0;
        for (ObjectId id = 0; id < sprite_count; ++id) {
            if (!box_of(id).contains({box_of(id).x, y})) continue;
            const bool dropped = ++needed > places;
            if (probe != nullptr) report_row(*probe, id, y, dropped);
            if (!dropped && s_.registers[colour_of(id)] != 0) drawn.push_back(id);
        }
        frame_.overflowed = frame_.overflowed || needed > places;
        if (drawn.size() == 2 && std::abs(box_of(drawn[0]).x - box_of(drawn[1]).x) < 4) {
            frame_.collided = true;
            s_.registers[flag] = 1;
        }
        if (probe != nullptr) probe->loads.push_back({y, needed, places});
        for (Point at{0, y}; at.x < area.width; ++at.x) draw_pixel(at, drawn, probe);
    }

    void draw_pixel(Point at, const std::vector<ObjectId>& drawn, Probe* probe) {
        const bool focus = probe != nullptr && probe->focus_pixel == at;
        std::vector<Contribution> stack;
        for (const ObjectId id : drawn) {
            if (!box_of(id).contains(at) || (probe != nullptr && probe->view.hides(id))) continue;
            stack.push_back({id, s_.registers[colour_of(id)], focus ? writes_of(id) : std::vector<Write>{}});
        }
        const Colour paper = s_.registers[background_colour];
        frame_.pixels[at.y * area.width + at.x] = stack.empty() ? paper : stack[0].colour;
        if (probe == nullptr) return;
        probe->line(at.y, area.width).winner[at.x] = stack.empty() ? background : stack[0].object;
        probe->line(at.y, area.width).backdrop[at.x] = paper;
        if (!focus) return;
        stack.push_back({background, paper, {written(background_colour)}});
        probe->pixel_stack = stack;
    }

    struct State {
        Moment now;
        u32 pc = 0;
        u16 halted = 0;
        u16 right = 0;
        std::array<u8, 16> registers{};
        std::array<u8, 16> ram{};
        std::array<Tag, 16> tags{};
    };

    Bytes code_;
    State s_;
    Frame frame_;
};

std::unique_ptr<Machine> create_toy(const Program& source, const LoadOptions& /*options*/) {
    return std::make_unique<Toy>(source.bytes);
}

}  // namespace

const MachineType type{.id = "toy", .title = "Toy", .create = create_toy};

Code scene(const std::vector<Placing>& sprites, const Code& each_frame) {
    Code code;
    for (int n = 0; n < std::ssize(sprites); ++n) {
        const auto [x, y, colour] = sprites[n];
        code.insert(code.end(), {{set, x_of(n), x}, {set, y_of(n), y}, {set, colour_of(n), colour}});
    }
    const auto loop = static_cast<u8>(code.size());
    code.push_back({halt});
    code.insert(code.end(), each_frame.begin(), each_frame.end());
    code.push_back({jump, loop});
    return code;
}

Program program(const Code& code) {
    Program result{.path = "toy.bin"};
    for (const auto [op, a, b] : code) result.bytes.insert(result.bytes.end(), {op, a, b});
    return result;
}

Session run(const Code& code, FrameNumber frames, Rewind rewind) {
    Session session(type, program(code), {}, rewind);
    session.seek({frames, end_of_frame});
    return session;
}

}  // namespace spritescope::test::toy
