// Breakpoints, recordings and specs. They run on the toy machine, which is quick.
#include "core/formats/text.hpp"
#include "core/spec/spec.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/toy_machine.hpp"

namespace spritescope::fuzz {
namespace {

constexpr FrameNumber most_frames = 5;

/// Two sprites that collide, and a third that is one too many for their lines.
Session crowded_toy() {
    Session session = test::toy::run(test::toy::scene({{4, 4}, {6, 4}, {20, 4}}), 0);
    session.set_symbols(Symbols::parse(bytes_of("start equ 0\nscore equ $1000\n"), nowhere, {}));
    return session;
}

}  // namespace

void fuzz_breakpoint(ByteView input) {
    Session session = crowded_toy();
    session.breakpoints().push_back(parse_breakpoint(text_of(input), session.machine(), session.symbols()));
    for (int run = 0; run < 2; ++run) {
        if (const auto stop = session.run_frame()) expect(!stop->sentence.empty(), "a stop is explained");
    }
}

void fuzz_recording(ByteView input) {
    Recording recording = parse_recording(decode_text(input), nowhere);
    if (recording.position.frame > most_frames) return;
    Session session = crowded_toy();
    recording.hash = program_hash(session.program());
    session.play(recording, nowhere);
    session.run_frame(true);
}

void fuzz_spec(ByteView input) {
    spec::Spec spec = spec::parse_spec(decode_text(input), nowhere, [](const auto&...) { return crowded_toy(); });
    for (FrameNumber frame = 1; frame <= 2; ++frame) {
        spec.session.run_frame(true);
        for (const spec::Expectation& expectation : spec.expectations) {
            expect(expectation.first <= expectation.last, "an expectation has frames");
            if (const auto miss = expectation.check(spec.session)) expect(!miss->text.empty(), "a miss is explained");
        }
    }
}

}  // namespace spritescope::fuzz
