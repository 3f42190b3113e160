#!/usr/bin/env python3
"""Works the real window under Xvfb as a user would: reads what it shows, presses keys and clicks."""

import os
import re
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

# Only a broken window takes this long; every wait ends as soon as its condition holds.
PATIENCE_SECONDS = 120

T = TypeVar("T")


@dataclass(frozen=True)
class Item:
    """One line of the window's transcript."""

    region: str
    x: int
    y: int
    width: int
    height: int
    cut: bool
    text: str

    def at(self, across: float = 0.5, down: float = 0.5) -> tuple[int, int]:
        return int(self.x + self.width * across), int(self.y + self.height * down)


@contextmanager
def virtual_display(width: int, height: int) -> Iterator[str]:
    """Yields the name of a display of its own, on which held keys do not repeat."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", f"{width}x{height}x24", "-dpi", "96", "-r", "-noreset"]
    with subprocess.Popen([*command, "-nolisten", "tcp"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            assert server.stdout is not None
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


class Window:
    """The program, with its settings and its transcript in `folder`."""

    def __init__(self, binary: Path, arguments: list[str], display: str, folder: Path, **environment: str) -> None:
        self.transcript = folder / "transcript"
        self.transcript.unlink(missing_ok=True)
        self.environment = {
            **os.environ,
            "DISPLAY": display,
            "SDL_VIDEODRIVER": "x11",
            "SDL_AUDIODRIVER": "none",
            "XDG_CONFIG_HOME": str(folder / "config"),
            "SPRITESCOPE_TRANSCRIPT": str(self.transcript),
            **environment,
        }
        self.process = subprocess.Popen([binary, *arguments], env=self.environment, cwd=folder)
        try:
            self.find("Menu", "File")
            self.xdotool("search", "--sync", "--onlyvisible", "--name", "spritescope", "windowfocus", "--sync")
        except BaseException:
            self.process.kill()
            raise

    def __enter__(self) -> "Window":
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        self.process.kill() if failure else self.process.terminate()
        status = self.process.wait(PATIENCE_SECONDS)
        if status != 0 and not failure:
            raise AssertionError(f"the window ended with status {status}")

    def _lines(self) -> list[list[str]]:
        text = self.transcript.read_text(encoding="utf-8") if self.transcript.exists() else ""
        return [line.split("\t") for line in text.split("\n") if line]

    def drawings(self) -> int:
        return int(self._lines()[0][2])

    def items(self, region: str | None = None) -> list[Item]:
        return [
            Item(name, int(x), int(y), int(width), int(height), state == "cut", text)
            for name, x, y, width, height, state, text in self._lines()[1:]
            if region in (None, name)
        ]

    def texts(self, region: str) -> list[str]:
        return [item.text for item in self.items(region)]

    def wait(self, condition: Callable[[], T | None], what: str) -> T:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (result := condition()):
            if self.process.poll() is not None or time.monotonic() > deadline:
                shown = "\n".join(f"{item.region}: {item.text}" for item in self.items())
                raise AssertionError(f"waited in vain for {what} (exit status {self.process.poll()}):\n{shown}")
            time.sleep(0.02)
        return result

    def find(self, region: str, pattern: str) -> Item:
        """Waits for a text that matches the whole of a regular expression."""
        return self.wait(
            lambda: next((item for item in self.items(region) if re.fullmatch(pattern, item.text)), None),
            f"'{pattern}' in {region}",
        )

    def xdotool(self, *words: object) -> None:
        subprocess.run(["xdotool", *map(str, words)], env=self.environment, check=True, timeout=PATIENCE_SECONDS)

    def press(self, *keys: str) -> None:
        self.xdotool("key", *keys)

    def enter(self, region: str, text: str) -> None:
        """Replaces what is in the field that has the cursor."""
        self.find(region, "Typing: .*")
        self.xdotool("type", text)
        self.find(region, "Typing: " + re.escape(text))
        self.press("Return")

    def click_at(self, place: tuple[int, int], button: int = 1) -> None:
        self.xdotool("mousemove", *place, "mousedown", button, "mouseup", button)

    def click(self, region: str, pattern: str) -> None:
        self.click_at(self.find(region, pattern).at())

    def show(self, panel: str) -> None:
        self.click("Tabs", panel)
        self.wait(lambda: self.items(panel), f"the {panel} panel")

    def pixel(self, region: str, x: int, y: int) -> tuple[int, int]:
        """Where the middle of one of the machine's pixels lies in the window."""
        picture = self.find(region, r"Picture \d+ x \d+")
        _, width, _, height = picture.text.split()
        return picture.at((x + 0.5) / int(width), (y + 0.5) / int(height))

    def rest(self) -> None:
        """Moves the pointer to where it shows no tip, and waits until the window has drawn that."""
        self.xdotool("mousemove", *self.find("Menu", "Help").at(4))
        before = self.drawings()
        self.xdotool("mousemove_relative", 1, 0)
        self.wait(lambda: self.drawings() > before, "a drawing")

    def colour_at(self, place: tuple[int, int]) -> tuple[int, ...]:
        command = ["import", "-silent", "-window", "root", "-crop", f"1x1+{place[0]}+{place[1]}", "-depth", "8", "rgb:-"]
        return tuple(subprocess.run(command, env=self.environment, check=True, capture_output=True).stdout)

    def screenshot(self, path: Path) -> None:
        subprocess.run(["import", "-window", "root", "-depth", "8", "-strip", path], env=self.environment, check=True)
