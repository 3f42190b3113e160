"""A morning's work on each machine. The figures are those of the examples' own test.toml files."""

import re
import unittest
from dataclasses import dataclass

from desktop import WindowTest


@dataclass
class Case:
    example: str
    frames: int
    pair: tuple[str, str]
    first_hit: tuple[int, int]  # where the pair first meets
    x_field: str  # the field that moves a sprite across
    rebuilt: str  # another example, and a sprite that is not wholly shown in it
    lost_sprite: str
    reason: str


CASES = {
    "atari2600": Case("atari2600/collisions.a26", 20, ("P0", "P1"), (78, 56), "position",
                      "atari2600/hmove-comb.a26", "P0", "hmove-blank"),
    "msx2": Case("msx2/collision-coordinates.rom", 270, ("0", "1"), (116, 76), "X",
                 "msx2/ninth-sprite.rom", "8", "line-limit"),
    "next": Case("next/behind-layer-2.nex", 20, ("1", "2"), (88, 92), "X",
                 "next/overloaded-line.nex", "75", "line-limit"),
}


def phrase(sprite):
    return f"[Ss]prite {sprite}" if sprite.isdigit() else sprite


class Workbench(WindowTest):
    def work_on(self, case):
        program = self.build(case.example, "game" + case.example[-4:])
        with self.open(program, "--frames", case.frames) as window:
            window.find("Toolbar", f"End of frame {case.frames}")
            window.find("Status", rf"Loaded {program.name}: .*; \d+ symbols")
            self.assert_nothing_is_cut_off(window)
            for part in (self.step, self.pick_a_pixel, self.edit, self.break_on_a_collision, self.rewind):
                part(window, case)
            self.rebuild(window, case, program)

    def step(self, window, case):
        def position():
            found = re.fullmatch(r"Frame (\d+), line (-?\d+), x (-?\d+)", window.find("Toolbar", "Frame .*").text)
            return tuple(map(int, found.groups()))

        window.press("F7", "F7", "shift+F7")
        window.find("Toolbar", f"End of frame {case.frames + 1}")
        window.click("Toolbar", "Previous frame")
        window.find("Toolbar", f"End of frame {case.frames}")

        window.press("shift+F8")
        frame, line, x = position()
        self.assertEqual(frame, case.frames)
        window.press("shift+F8", "shift+F8", "F8", "F10", "F10", "F10", "shift+F10")
        window.find("Toolbar", f"Frame {frame}, line {line - 1}, x {x + 2}")
        window.press("F7")
        window.find("Toolbar", f"End of frame {case.frames}")

    def pick_a_pixel(self, window, case):
        x, y = case.first_hit
        front, behind = map(phrase, case.pair)
        window.click_at(window.pixel("Screen", x, y))
        explanation = rf"Pixel \({x}, {y}\) is ({front}|{behind}), .* over ({front}|{behind}).*"
        window.find("Pixel", explanation)
        self.assert_nothing_is_cut_off(window)

        # A write's link leads to its instruction, from which single steps go on and come back.
        link = window.find("Pixel", r"(\d+:)?\$[0-9A-F]{4} \((?!firmware).*\)")
        window.click_at(link.at())
        window.find("CPU", "At " + re.escape(link.text) + ".*")
        window.find("Pixel", explanation)
        window.rest()
        before = window.texts("CPU")
        window.press("F9")
        window.wait(lambda: window.texts("CPU") != before, "the next instruction")
        window.press("shift+F9")
        window.wait(lambda: window.texts("CPU") == before, "the same registers again")
        window.press("alt+Left")
        window.find("Toolbar", f"End of frame {case.frames}")

    def edit(self, window, case):
        window.click("Sprites", case.pair[1])
        verdict = window.find("Sprite", rf"{phrase(case.pair[1])}, \d+ x \d+ at .*").text
        x, y = map(int, re.search(r"\((\d+), (\d+)\)", verdict).groups())
        texts = window.texts("Sprite")
        value = window.items("Sprite")[texts.index(case.x_field) + 1]
        self.assertEqual(value.text, str(x))
        window.click_at(value.at())
        window.enter("Sprite", str(x + 40))
        window.find("Sprites", f"{x + 40}, {y}")
        window.click("Sprite", str(x + 40))
        window.enter("Sprite", f"${x:X}")
        window.find("Sprites", f"{x}, {y}")

    def break_on_a_collision(self, window, case):
        x, y = case.first_hit
        window.show("Breakpoints")
        window.click("Breakpoints", "Type a breakpoint.*")
        window.enter("Breakpoints", "collision {} {}".format(*case.pair))
        window.find("Status", "Breakpoint set: .*")
        window.press("F6")
        window.find("Status", rf".* collide at \({x}, {y}\).*")
        window.find("Toolbar", rf"Frame {case.frames + 1}, line ({y - 1}|{y}), .*")  # some chips work a line ahead
        window.show("Collisions")
        window.find("Collisions", r"{} \+ {}".format(*case.pair))
        window.find("Collisions", "latched")
        self.assert_nothing_is_cut_off(window)

    def rewind(self, window, case):
        timeline = window.find("Toolbar", "Timeline")
        window.click_at((timeline.x + 1, timeline.y + 5))
        window.find("Toolbar", "End of frame 1")
        window.xdotool("mousedown", 1, "mousemove", timeline.x + timeline.width + 3, timeline.y + 5, "mouseup", 1)
        window.find("Toolbar", f"End of frame {case.frames + 1}")

    def rebuild(self, window, case, program):
        position = window.find("Toolbar", "End of frame .*").text
        program.write_bytes(program.read_bytes()[: program.stat().st_size // 2])
        window.find("Error", rf".*{program.name}: .* The program stays as it was\.")
        window.find("Collisions", r"{} \+ {}".format(*case.pair))

        self.build(case.rebuilt, program.name)
        window.find("Status", rf"Reloaded {program.name}: .*; \d+ symbols")
        window.find("Toolbar", position)
        self.assertEqual(window.items("Error"), [])
        window.click("Sprites", r"[1-9]\d* not wholly shown")
        window.find("Sprites", case.lost_sprite)
        window.find("Sprites", f".*{case.reason}.*")
        window.show("Breakpoints")
        window.find("Breakpoints", "collision {} {}".format(*case.pair))

    def test_the_screen_and_its_switches(self):
        """Nine owls in a row, and the ninth, which is white, is dropped."""
        with self.open("example:msx2/ninth-sprite", "--frames", 270) as window:
            window.find("Toolbar", "End of frame 270")
            bars = window.find("Screen", "Load bars")
            window.click_at((bars.x + 5, window.pixel("Screen", 0, 82)[1]))
            window.find("Line", r"Line 82 needs 9 of 8 sprites: sprite 8 is dropped\.")
            window.click("Line", "8")

            ear = (176, 80)
            window.xdotool("mousemove", *window.pixel("Screen", *ear), "click", "--repeat", 4, 4)
            window.wait(lambda: window.find("Screen", "Picture .*").width > 1000, "the zoom")
            window.find("Screen", r"Sprite 8, 16 x 16 at \(176, 80\), is hidden\.")  # it stayed under the pointer
            place = window.pixel("Screen", 177, 81)

            def red_at_the_ear():
                window.rest()
                return window.colour_at(place)[0]

            self.assertTrue(50 < red_at_the_ear() < 200, "a ghost")
            window.click("Screen", "Ghosts")
            window.wait(lambda: red_at_the_ear() < 50, "the night sky")
            window.click("Screen", "No limit")
            window.wait(lambda: red_at_the_ear() == 255, "the owl")
            window.click("Sprites", "Draw 8")
            window.wait(lambda: red_at_the_ear() < 50, "the night sky again")

    def test_flicker(self):
        """Twelve owls take turns at eight places, so each is lost in one frame of three."""
        with self.open("example:msx2/flicker", "--frames", 330) as window:
            window.find("Toolbar", "End of frame 330")
            window.show("Flicker")
            window.click("Flicker", "Measure the last 60 frames")
            window.find("Flicker", "12 of 8")
            texts = window.texts("Flicker")
            self.assertEqual({after for text, after in zip(texts, texts[1:]) if "figure at" in text}, {"20 of 60"})

    def test_atari2600(self):
        self.work_on(CASES["atari2600"])

    def test_msx2(self):
        self.work_on(CASES["msx2"])

    def test_next(self):
        self.work_on(CASES["next"])


if __name__ == "__main__":
    unittest.main()
