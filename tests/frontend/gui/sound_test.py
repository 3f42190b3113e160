"""What reaches the sound device, which SDL's "disk" driver writes to a file."""

import array
import statistics
import unittest

from desktop import WindowTest

# AUDC0 = 4 (a square wave of two steps), AUDF0 = 19, AUDV0 = 15; then frames of 262 lines.
TONE = bytes.fromhex("a9048515 a9138517 a90f8519 a9028500 850285028502 a9008500 aa 8502cad0fb 850285028502 4c0cf0")
TIA_AUDIO_HZ = 3579545 / 114
PITCH_HZ = TIA_AUDIO_HZ / 20 / 2


class Sound(WindowTest):
    def test_a_tone_plays_at_its_pitch_until_the_pause(self):
        program = self.folder / "tone.a26"
        program.write_bytes(TONE.ljust(4092, b"\xea") + b"\x00\xf0\x00\xf0")
        device = self.folder / "device.raw"

        def left():
            data = device.read_bytes()
            return array.array("h", data[: len(data) // 4 * 4])[::2]

        def periods():
            samples = left()
            rises = [i for i in range(1, len(samples)) if samples[i - 1] < 0 <= samples[i]]
            return [after - before for before, after in zip(rises, rises[1:])]

        with self.open(program, SDL_AUDIODRIVER="disk", SDL_DISKAUDIOFILE=str(device)) as window:
            window.wait(lambda: len(periods()) > 300, "a tone")
            self.assertAlmostEqual(statistics.median(periods()), 48000 / PITCH_HZ, delta=1)
            window.press("F6")
            window.find("Toolbar", "Run")
            paused_at = len(left())
            window.press("F7", "shift+F7")
            window.wait(lambda: len(left()) > paused_at + 20000, "the device to go on")
            self.assertFalse(any(left()[paused_at + 10000 :]))


if __name__ == "__main__":
    unittest.main()
