"""What the window's tests share: a display of 1280 x 720, and a scratch folder for each test."""

import os
import shutil
import tempfile
import unittest
from pathlib import Path

from window_driver import Window, virtual_display

BINARY = Path(os.environ["SPRITESCOPE"])


class WindowTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.display = cls.enterClassContext(virtual_display(1280, 720))

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def open(self, *arguments, **environment):
        return Window(BINARY, [str(word) for word in arguments], self.display, self.folder, **environment)

    def build(self, example, name):
        """Puts an example and its symbols in the scratch folder, as the user's assembler would."""
        program = BINARY.parent / "roms" / example
        target = self.folder / name
        shutil.copy(program.with_suffix(".sym"), target.with_suffix(".sym"))
        shutil.copy(program, target)
        return target

    def assert_nothing_is_cut_off(self, window):
        self.assertEqual([item for item in window.items() if item.cut], [])
