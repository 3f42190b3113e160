// Programs whose results hang on single cycles. The expected bytes are those of openMSX 18.0 with C-BIOS_MSX2;
// `test_machines_msx2 [.programs]` writes the cartridges into the current folder, to ask it again.
#include "core/formats/files.hpp"
#include "tests/machines/msx2/bench.hpp"

namespace spritescope::msx2 {
namespace {

Program command_timing_program() {
    Msx2Script script;
    script.set_register(0, 0x06);
    for (const auto& [r1, r8] : {std::pair{0x00, 0x08}, {0x40, 0x0A}, {0x40, 0x08}}) {
        script.set_register(1, r1);
        script.set_register(8, r8);
        script.wait_for_display_end();
        for (const int code : {0x60, 0x70, 0x80, 0x90, 0xC0, 0xD0, 0xE0}) {
            script.start_command(
                {.sx = 3, .sy = 300, .dx = 40, .dy = 400, .nx = 100, .ny = 9, .colour = 9, .code = code});
            script.write_vram(0x1F000, Bytes(code % 32));
            script.keep_time_until(2, 0x01, false);
        }
    }
    return script.program();
}

Program beam_timing_program() {
    Msx2Script script;
    for (const auto& [r1, r9, r18] : {std::array{0x40, 0x02, 0x00}, {0x40, 0x80, 0x97}, {0x50, 0x82, 0x78}}) {
        script.set_register(0, 0x10);
        script.set_register(1, r1);
        script.set_register(9, r9);
        script.set_register(18, r18);
        script.wait_for_display_end();
        script.keep_time_until(2, 0x40, false);
        script.set_register(19, 100);
        script.set_register(23, r18 % 16);
        script.keep_status(1);
        script.keep_time_until(1, 0x01, true);
        script.keep_time_until(2, 0x20, false);
        script.keep_time_until(2, 0x20, true);
        script.keep_time_until(2, 0x40, true);
        script.keep_status(2);
    }
    return script.program();
}

Program device_program() {
    Msx2Script script;
    for (const unsigned port_b : {0x0F, 0x0C, 0x4C}) {
        script.out(0xA0, 15);
        script.out(0xA1, port_b);
        script.out(0xA0, 14);
        script.keep_port(0xA2);
    }
    script.out(0xB4, 13);
    script.out(0xB5, 9);
    for (const unsigned number : {3, 4, 13, 14}) {
        script.out(0xB4, number);
        if (number < 13) script.out(0xB5, 0xFF);
        script.keep_port(0xB5);
    }
    script.out(0xAB, 0x0F);
    script.out(0xFE, 0x45);
    for (const u8 port : {0xA8, 0xA9, 0xAA, 0xAB, 0xFE, 0xFF, 0x9A, 0x20}) script.keep_port(port);
    script.keep_memory(0xFFFF);
    return script.program();
}

TEST_CASE("commands take as long as in openMSX, with the display off, sprites off and sprites on") {
    CHECK(results_of(*boot(command_timing_program(), 20), 21) ==
          std::vector{94, 38, 110, 222, 92, 162, 6, 93, 39, 110, 229, 116, 175, 111, 94, 39, 110, 27, 122, 249, 125});
}

TEST_CASE("VR, HR and FH change when they do in openMSX") {
    CHECK(results_of(*boot(beam_timing_program(), 20), 21) ==
          std::vector{171, 0, 63, 1, 1, 1, 204, 142, 0, 23, 1, 2, 155, 206, 57, 1, 17, 1, 2, 160, 206});
}

TEST_CASE("the PSG, clock chip, PPI and mappers read back as in openMSX") {
    CHECK(results_of(*boot(device_program()), 16) ==
          std::vector{0xBF, 0x8F, 0xBF, 0xF7, 0xFF, 0xF9, 0xFF, 0xD4, 0xFF, 0xD0, 0x82, 0xE5, 0xE0, 0xFF, 0xFF, 0x5F});
}

TEST_CASE("write the timing programs", "[.programs]") {
    write_file("commands.rom", command_timing_program().bytes);
    write_file("beam.rom", beam_timing_program().bytes);
    write_file("devices.rom", device_program().bytes);
    CHECK(read_file("devices.rom") == device_program().bytes);
}

}  // namespace
}  // namespace spritescope::msx2
