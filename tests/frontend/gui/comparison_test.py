"""Three machines in step."""

import re
import struct
import unittest
import zlib

from desktop import WindowTest

SIDES = ("Side 1", "Side 2", "Side 3")
SCENE = """format = 1
[[sprite]]
image = "block.png"
x = 96
y = 80
"""


def white_png(width, height):
    def chunk(kind, body):
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    header = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    rows = zlib.compress((b"\0" + b"\xff" * width) * height)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", rows) + chunk(b"IEND", b"")


class Comparison(WindowTest):
    def test_a_dragged_sprite_moves_on_every_machine(self):
        (self.folder / "block.png").write_bytes(white_png(8, 16))
        (self.folder / "scene.toml").write_text(SCENE)
        with self.open("scene.toml", "--frames", 2) as window:
            window.find("Toolbar", "Frame 2")
            window.find("Side 2", "MSX2")
            self.assert_nothing_is_cut_off(window)

            # The MSX2's screen is the stage itself.
            window.xdotool("mousemove", *window.pixel("Side 2", 100, 88), "mousedown", 1)
            window.find("Comparison", "Sprite 0 starts at 96, 80: .*")
            window.xdotool("mousemove", *window.pixel("Side 2", 164, 48), "mouseup", 1)
            moved = window.find("Comparison", "Sprite 0 starts at (159|160|161), (39|40|41): .*").text
            x, y = map(int, re.search(r"(\d+), (\d+)", moved).groups())

            # Each chip's own account of it. The Atari's screen is 160 wide, and the Next's stage starts at 32, 32.
            for side, place in zip(SIDES, (r"(9[6-9]|10[0-4]), \d+", f"{x}, {y}", f"{x + 32}, {y + 32}")):
                window.click(side, "Open in the workbench")
                window.find("Sprites", place)
                window.press("alt+w")

            window.click("Comparison", r"Save the scene\.\.\.")
            window.enter("Dialog", "moved.toml")
            window.find("Status", "Saved .*")
        self.assertRegex((self.folder / "moved.toml").read_text(), f"x = {x}\ny = {y}\n")

    def test_programs_side_by_side_share_the_controls(self):
        for name in ("one.a26", "two.a26"):
            self.build("atari2600/missing-objects.a26", name)
        self.build("msx2/ninth-sprite.rom", "three.rom")
        with self.open("one.a26", "two.a26", "--frames", 5) as window:
            for side in SIDES[:2]:
                window.find(side, "P0 is hidden.*")
            window.xdotool("keydown", "space", "key", "F7", "key", "F7")
            window.find("Toolbar", "Frame 7")
            window.xdotool("keyup", "space")
            for side in SIDES[:2]:
                self.assertEqual([text for text in window.texts(side) if "hidden" in text], [])

            window.press("alt+c")
            window.enter("Dialog", "three.rom")
            window.find("Side 3", "Sprite 8 is hidden on lines 80-95.*")


if __name__ == "__main__":
    unittest.main()
