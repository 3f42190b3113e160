// Running, replaying and changing the timeline. Steps are in session_steps.cpp, recordings in session_recording.cpp.
#include <algorithm>
#include <utility>

#include "core/debug/session_state.hpp"

namespace spritescope {

Session::State::State(const MachineType& machine_type, Program source, LoadOptions load_options, Rewind rewind)
    : type(&machine_type),
      program(std::move(source)),
      options(std::move(load_options)),
      timeline(rewind == Rewind::everything),
      main({type->create(program, options), timeline.history.meter()}, timeline) {}

Analysis Session::State::probe_frame(Player& player, Focus focus) const {
    Probe probe;
    probe.view = view;
    probe.focus_pixel = focus.pixel;
    probe.focus_sprite = focus.sprite;
    const Clock first_clock = player.machine().now().clock;
    player.run(end_of_frame, &probe);
    const VideoChip& video = player.machine().video();
    Analysis result = analyse(video.chip_info(), video.frame(), std::move(probe));
    result.first_clock = first_clock;
    return result;
}

Player& Session::State::side_at(FrameNumber frame) {
    if (main.is_on_way_to({frame, 0})) main.cache_state();
    if (!side) side = main.clone();
    side->go_to_start(frame);
    return *side;
}

void Session::State::arrive(Moment moment) {
    position = moment;
    timeline.furthest = std::max(timeline.furthest, moment.frame);
    if (analysis && analysis->frame.number != std::max<FrameNumber>(moment.frame, 1)) analysis.reset();
    ++revision;
}

void Session::State::set_listening(bool on) {
    if (on == (synthesizer != nullptr)) return;
    synthesizer = on ? type->make_synthesizer(sample_rate) : nullptr;
    sound_writes.clear();
    main.machine().listen(on ? &sound_writes : nullptr);
}

Session::Session(const MachineType& type, Program program, LoadOptions options, Rewind rewind)
    : state_(std::make_unique<State>(type, std::move(program), std::move(options), rewind)) {}
Session::Session(Session&&) noexcept = default;
Session& Session::operator=(Session&&) noexcept = default;
Session::~Session() = default;

const MachineType& Session::type() const {
    return *state_->type;
}
const Program& Session::program() const {
    return state_->program;
}
const LoadOptions& Session::options() const {
    return state_->options;
}
const Symbols& Session::symbols() const {
    return state_->symbols;
}
const Machine& Session::machine() const {
    return state_->main.machine();
}
const ChipInfo& Session::chip() const {
    return machine().video().chip_info();
}
Moment Session::position() const {
    return state_->position;
}
u64 Session::revision() const {
    return state_->revision;
}
const ViewOptions& Session::view() const {
    return state_->view;
}
std::vector<Breakpoint>& Session::breakpoints() {
    return state_->breakpoints;
}
std::span<const FrameMarks> Session::marks() const {
    const Timeline& timeline = state_->timeline;
    return std::span(timeline.marks).first(std::min<std::size_t>(timeline.marks.size(), timeline.furthest));
}
std::size_t Session::history_bytes() const {
    return state_->timeline.history.bytes();
}

void Session::set_symbols(Symbols symbols) {
    state_->symbols = std::move(symbols);
    ++state_->revision;
}

void Session::set_view(ViewOptions view) {
    if (view == state_->view) return;
    state_->view = std::move(view);
    state_->analysis.reset();
    ++state_->revision;
}

std::optional<Stop> Session::run_frame(bool watched) {
    State& s = *state_;
    const bool armed = std::ranges::any_of(s.breakpoints, &Breakpoint::enabled);
    const bool resuming = mid_frame();
    const FrameNumber number = machine().now().frame;
    s.set_listening(s.sample_rate > 0);

    const bool probed = !resuming && (watched || armed);
    if (probed) s.analysis = s.probe_frame(s.main, {});
    if (armed) {
        const Analysis& ahead = probed ? *s.analysis : analysis();
        if (auto stop = first_stop(s.breakpoints, ahead, resuming ? s.position.clock : -1, machine())) {
            seek(stop->moment);
            return stop;
        }
    }
    if (!probed) s.main.run(end_of_frame, nullptr);
    s.arrive({number, end_of_frame});
    if (s.synthesizer) {
        s.synthesizer->render(s.sound_writes, machine().video().frame().raster, s.samples);
        s.sound_writes.clear();
    }
    return std::nullopt;
}

const Analysis& Session::analysis() {
    if (!state_->analysis) state_->analysis = replay(std::max<FrameNumber>(position().frame, 1));
    return *state_->analysis;
}

const Frame& Session::frame() {
    if (state_->main.has_picture() && view() == ViewOptions{}) return machine().video().frame();
    return analysis().frame;
}

Analysis Session::replay(FrameNumber frame, Focus focus) {
    return state_->probe_frame(state_->side_at(frame), focus);
}

std::optional<CpuAddress> Session::firmware_caller(Moment moment) {
    if (moment.frame <= machine().info().boot_frames) return std::nullopt;
    Player& side = state_->side_at(moment.frame);
    side.run(moment.clock, nullptr);
    return side.machine().firmware_caller();
}

bool Session::replaying() const {
    const Timeline& timeline = state_->timeline;
    return timeline.furthest > position().frame ||
           (!timeline.inputs.empty() && timeline.inputs.back().frame > position().frame + 1);
}

u8 Session::control(int control) const {
    const std::vector<InputChange>& inputs = state_->timeline.inputs;
    const auto future = std::ranges::upper_bound(inputs, position().frame + 1, {}, &InputChange::frame);
    const auto latest = std::ranges::find(std::reverse_iterator(future), inputs.rend(), control, &InputChange::control);
    return latest == inputs.rend() ? machine().info().controls.at(control).idle : latest->value;
}

void Session::set_control(int control, u8 value) {
    if (value == this->control(control)) return;
    Timeline& timeline = state_->timeline;
    const FrameNumber next = position().frame + 1;
    timeline.inputs.erase(std::ranges::upper_bound(timeline.inputs, next, {}, &InputChange::frame),
                          timeline.inputs.end());
    timeline.inputs.push_back({next, control, value});
    std::erase_if(timeline.edits, [&](const Edit& edit) { return edit.moment.frame >= next; });
    timeline.changed_in(next);
    state_->main.accept_change();
    if (next == 1) state_->analysis.reset();
}

void Session::set_inputs(std::vector<InputChange> inputs) {
    std::ranges::stable_sort(inputs, {}, &InputChange::frame);
    state_->timeline.inputs = std::move(inputs);
    state_->timeline.changed_in(1);
    state_->analysis.reset();
    seek(position());
}

void Session::edit(Location location, u8 value, Moment when) {
    Moment here = position();
    if (here.frame == 0) here = {1, 0};
    // In mid-frame the machine stands a little before the beam, and must not miss the edit.
    when = std::clamp(when, Moment{1, 0}, mid_frame() ? std::min(here, machine().now()) : here);
    when.clock = std::max(when.clock, 0);

    Timeline& timeline = state_->timeline;
    timeline.edits.insert(std::ranges::upper_bound(timeline.edits, when, {}, &Edit::moment), {when, location, value});
    timeline.changed_in(when.frame);
    state_->analysis.reset();
    seek(here);
}

void Session::edit(const BitRange& range, unsigned value, Moment when) {
    // The byte's other bits are those of that moment, which the program may have changed since.
    const Moment here = position();
    seek(std::min(when, here));
    const unsigned mask = bits(0xFF, range.high, range.low) << range.low;
    const unsigned byte = (machine().peek(range.location) & ~mask) | (value << range.low & mask);
    seek(here);
    edit(range.location, static_cast<u8>(byte), when);
}

void Session::set_sample_rate(int rate) {
    if (rate == state_->sample_rate) return;
    state_->set_listening(false);
    state_->sample_rate = rate;
    state_->samples.clear();
}

std::vector<i16> Session::take_samples() {
    return std::exchange(state_->samples, {});
}

}  // namespace spritescope
