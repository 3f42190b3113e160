"""The command line, as a user's scripts meet it. Arguments: the binary, and the folder of assembled examples."""

import json
import os
import re
import shlex
import shutil
import struct
import subprocess
import sys
import tempfile
import unittest
import wave
import xml.etree.ElementTree as xml
from pathlib import Path

BINARY, ROMS = Path(sys.argv[1]), Path(sys.argv[2])
NINTH = "example:msx2/ninth-sprite"
ATARI = "example:atari2600/position-table"


class CommandLine(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="spritescope é ")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def call(self, *words, status=0, **options):
        options.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run([BINARY, *map(str, words)], cwd=self.folder, stderr=subprocess.PIPE, text=True, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def refused(self, *words, naming):
        done = self.call(*words, status=2)
        self.assertEqual(len(done.stderr.splitlines()), 1, done.stderr)
        self.assertIn(naming, done.stderr)
        self.assertEqual(done.stdout, "")

    def json(self, *words):
        return json.loads(self.call(*words).stdout)

    def copy(self, example, name):
        shutil.copy(ROMS / example, self.folder / name)
        return self.folder / name

    def test_version_help_and_examples(self):
        self.assertRegex(self.call("--version").stdout, r"^spritescope \d+\.\d+\.\d+\n$")
        self.assertIn("--dump-memory", self.call("run", "--help").stdout)
        self.assertIn(NINTH, self.call("examples").stdout)

    def test_unusable_files_and_arguments(self):
        (self.folder / "empty.rom").touch()
        (self.folder / "odd.rom").write_bytes(bytes(range(250)) * 3)
        for name in ("missing.rom", "empty.rom", "odd.rom", "."):
            self.refused("run", name, "--frames", 1, naming=name)
        self.refused("run", "a\nb\x1b.rom", naming=r"\x1B.rom")
        for frames in ("0", "-1", "many", "99999999999"):
            self.refused("run", ATARI, "--frames", frames, naming="--frames")
        for dump in ("0x80", "0x80:4", "0xFFFF:2:out", "x:1:out", "0x80:0:out"):
            self.refused("run", ATARI, "--dump-memory", dump, naming=dump)
        self.refused("run", ATARI, "--machine", "nes", naming="nes")
        self.refused("run", ATARI, "--mapper", "nothing", naming="nothing")
        self.refused("run", ATARI, "--break", "at nowhere", naming="nowhere")
        self.refused("explain", ATARI, naming="--sprite")
        self.refused("explain", ATARI, "--sprite", "P2", naming="P0, P1, M0, M1 and BL")
        self.refused("explain", ATARI, "--pixel", "160,0", naming="160,0")

    def test_outputs(self):
        self.call("run", ATARI, "--frames", "010", "--screenshot", "s.png", "--raw-frame", "f.pgm", "--report", "r.json",
                  "--dump-memory", "0xF000:16:a:b.bin", "--wav", "s.wav")
        self.assertEqual(json.loads((self.folder / "r.json").read_text())["frame"], 10)
        self.assertTrue((self.folder / "f.pgm").read_bytes().startswith(b"P5\n160 262\n511\n"))
        self.assertGreaterEqual(struct.unpack(">I", (self.folder / "s.png").read_bytes()[16:20])[0], 320)
        self.assertEqual((self.folder / "a:b.bin").read_bytes(), (ROMS / "atari2600/position-table.a26").read_bytes()[:16])
        with wave.open(str(self.folder / "s.wav")) as sound:
            self.assertEqual(sound.getsampwidth(), 2)
            self.assertAlmostEqual(sound.getnframes() / sound.getframerate(), 10 / 60, delta=1.5 / 60)

    def test_outputs_lose_nothing(self):
        program = self.copy("atari2600/position-table.a26", "game.a26")
        self.copy("atari2600/position-table.sym", "game.sym")
        before = program.read_bytes()
        os.symlink("game.a26", self.folder / "link")
        for target in ("game.a26", "link", "game.sym", "nowhere/x.png"):
            self.refused("run", "game.a26", "--screenshot", target, naming=target)
        self.refused("run", "game.a26", "--screenshot", "x", "--report", "./x", naming="two outputs")
        self.refused("run", "game.a26", "--report", "/dev/full", naming="/dev/full")
        self.assertEqual(program.read_bytes(), before)
        with open("/dev/full", "w") as full:
            self.assertIn("standard output", self.call("run", "game.a26", status=2, stdout=full).stderr)

    def test_the_ninth_sprite_is_reported_explained_and_failed_on(self):
        report = self.json("run", NINTH, "--frames", 300, "--report", "-")
        ninth = next(sprite for sprite in report["sprites"] if sprite["name"] == "8")
        self.assertEqual((ninth["state"], ninth["reasons"]), ("hidden", ["line-limit"]))
        self.assertIn("sprites 0-7 fill these lines (limit 8)", self.call("explain", NINTH, "--sprite", 8).stdout)
        failed = self.call("run", NINTH, "--frames", 300, "--fail-on", "overflow", status=1)
        self.assertRegex(failed.stderr, r"overflow in frame 2\d\d: Line \d+ needs 9 of 8 sprites: sprite 8 is dropped")
        self.call("run", NINTH, "--frames", 300, "--fail-on", "collision")

        centre = f"{ninth['x'] + 8},{ninth['y'] + 12}"
        self.assertNotEqual(self.json("explain", NINTH, "--pixel", centre, "--json")["winner"], "8")
        self.assertEqual(self.json("explain", NINTH, "--pixel", centre, "--json", "--no-sprite-limit")["winner"], "8")
        unlimited = self.json("run", NINTH, "--frames", 300, "--report", "-", "--no-sprite-limit")
        self.assertEqual(unlimited["lines"], report["lines"])

    def test_flicker_is_counted(self):
        report = self.json("run", "example:msx2/flicker", "--frames", 400, "--statistics", 120, "--report", "-")
        statistics = report["statistics"]
        self.assertEqual(statistics["frames"], 120)
        self.assertEqual(statistics["lines"][0]["overloaded_frames"], 120)
        self.assertEqual({sprite["name"] for sprite in statistics["sprites"] if sprite["frames_lost"] == 0},
                         {str(number) for number in range(8)})
        # Twelve owls take turns at eight places.
        self.assertEqual([figure["frames_lost"] for figure in statistics["figures"]], [40] * 12)

    def test_a_recording_reopens_and_notices_a_rebuild(self):
        program = self.copy("atari2600/missing-objects.a26", "game.a26")
        (self.folder / "keys.txt").write_text("2- fire\n")
        (self.folder / "out").mkdir()
        first = self.json("run", "game.a26", "--frames", 40, "--input", "keys.txt", "--record", "out/r.ssrec", "--report", "-")
        self.assertEqual(self.json("run", "out/r.ssrec", "--report", "-"), first)
        self.assertNotEqual(self.json("run", "game.a26", "--frames", 40, "--report", "-"), first)
        program.write_bytes((ROMS / "atari2600/hmove-comb.a26").read_bytes())
        self.refused("run", "out/r.ssrec", naming="has changed")

    def test_a_write_through_the_bios_names_the_programs_call(self):
        (self.folder / "game.asm").write_text("""
        org 4000h
        db "AB"
        dw start
        ds 12
start:  ld a,5
        call 5Fh        ; CHGMOD
        ld hl,sprite
        ld de,7600h
        ld bc,4
place:  call 5Ch        ; LDIRVM
        jr $
sprite: db 50,100,0,0
""")
        subprocess.run(["pasmo", "game.asm", "game.rom", "game.sym"], cwd=self.folder, check=True)
        writes = self.json("explain", "game.rom", "--sprite", 0, "--json")["writes"]
        write = next(write for write in writes if write["what"] == "sprite 0 X")
        self.assertEqual((write["value"], write["firmware"], write["caller"]["symbol"]), (100, True, "place"))

    def test_a_breakpoint_ends_the_run(self):
        self.assertRegex(self.call("run", ATARI, "--break", "beam 10,100").stdout, r"^Stopped in frame \d+, line 100, x = 10")

    def test_specs_give_their_status_and_junit(self):
        head = f"format = 1\nprogram = '{NINTH}'\nframes = 300\n[[expect]]\n"
        (self.folder / "good.toml").write_text(head + "overflow = true")
        (self.folder / "bad.toml").write_text(head + "overflow = false\nthroughout = true")
        self.call("test", "good.toml")
        done = self.call("test", "good.toml", "bad.toml", "--junit", "out.xml", status=1)
        self.assertIn("sprite 8 is dropped", done.stdout)
        cases = xml.parse(self.folder / "out.xml").findall(".//testcase")
        self.assertEqual([case.find("failure") is not None for case in cases], [False, True])
        (recording,) = (self.folder / "spritescope-failures").iterdir()
        self.assertIn("Over the limit: lines", self.call("run", recording).stdout)
        self.refused("test", "good.toml", "--junit", "good.toml", naming="would overwrite")
        self.assertIn("none.toml", self.call("test", "none.toml", status=2).stderr)

    def test_the_walkthrough_shows_real_output(self):
        page = (Path(__file__).parents[3] / "docs/walkthrough.md").read_text()
        blocks = re.findall(r"```console\n\$ spritescope (.*?)\n(.*?)```", page, re.DOTALL)
        self.assertGreater(len(blocks), 5)
        for command, shown in blocks:
            pattern = "(?:.*\n)*".join(map(re.escape, shown.split("...\n")))
            self.assertRegex(self.call(*shlex.split(command)).stdout, f"^{pattern}$")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
