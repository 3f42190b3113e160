"""Getting programs in and recordings out."""

import subprocess
import unittest
import zipfile

from desktop import BINARY, WindowTest

AWKWARD_NAME = "100%s ##été.a26"


class Files(WindowTest):
    def test_gallery_dialog_and_zip(self):
        program = self.build("atari2600/collisions.a26", "first.a26")
        with zipfile.ZipFile(self.folder / "two.zip", "w") as archive:
            archive.write(program, "first.a26")
            archive.write(program, "games/" + AWKWARD_NAME)
        (self.folder / "empty.rom").touch()
        settings = self.folder / "config/spritescope/settings.toml"
        settings.parent.mkdir(parents=True)
        settings.write_text("format = 1\nvolume = [")

        with self.open() as window:
            window.find("Error", r".*settings\.toml:2: .* set aside as .*settings\.toml\.damaged\.")
            window.click("Error", "Dismiss")
            window.find("Gallery", "Four meetings, each with its own latch.*")
            window.click("Gallery", "collisions")
            window.find("Collisions", r"P0 \+ P1")
            window.press("F6", "alt+o")

            window.enter("Dialog", "empty.rom")
            window.find("Dialog", r".*empty\.rom: .*empty.*")
            window.enter("Dialog", "two.zip")
            window.click("Dialog", "games/" + AWKWARD_NAME)
            window.find("Menu", AWKWARD_NAME)
            window.press("alt+w")
            window.find("Gallery", r"two\.zip")
            window.press("alt+q")
            self.assertEqual(window.process.wait(), 0)
        self.assertIn(f'"{self.folder}/two.zip"', settings.read_text())

    def test_keys_reach_the_program_and_the_recording(self):
        program = self.build("atari2600/missing-objects.a26", "game.a26")
        with self.open(program, "--frames", 10) as window:
            window.find("Sprites", "5 not wholly shown")
            window.xdotool("keydown", "space", "key", "F7", "key", "F7")
            window.find("Toolbar", "End of frame 12")
            window.find("Sprites", "0 not wholly shown")  # fire mends them all
            window.xdotool("keyup", "space")

            window.press("alt+s")
            window.enter("Dialog", "game.a26")
            window.find("Dialog", ".* exists. Save again to replace it.")
            window.click("Dialog", "Save")
            window.find("Dialog", ".*it is one of the files that are open")
            window.enter("Dialog", "mended.ssrec")
            window.find("Status", r"Saved .*mended\.ssrec")

            window.press("shift+F7", "shift+F7", "alt+o")
            window.find("Sprites", "5 not wholly shown")
            window.enter("Dialog", "mended.ssrec")
            window.find("Toolbar", "End of frame 12")
            window.find("Sprites", "0 not wholly shown")
        self.assertIn("input 11 fire 1\n", (self.folder / "mended.ssrec").read_text())

    def test_no_display_is_one_line_and_status_2(self):
        result = subprocess.run([BINARY], env={"XDG_CONFIG_HOME": self.folder}, capture_output=True, text=True)
        self.assertEqual(result.returncode, 2)
        self.assertRegex(result.stderr, r"\A.*display: .*spritescope run.*\n\Z")


if __name__ == "__main__":
    unittest.main()
