# SPDX-License-Identifier: GPL-2.0
"""An emulated display behind a UART that may run at another speed than the sender's."""

import ctypes
import functools
import itertools
from collections.abc import Iterator
from typing import NamedTuple

from rig import build

ANSWER_SIZE = 256
FOUND = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_size_t)


class Burst(NamedTuple):
    """Bytes with an idle line before and after them."""
    speed: int
    data: bytes
    pause: float = 1  # seconds


class Uart(NamedTuple):
    """The ways in which receivers differ."""
    clock: float = 1
    samples_at: float = 0.5
    drops_bad_frames: bool = False
    starts_on_low: bool = False  # after a bad frame; otherwise it waits for a falling edge

    @functools.cache
    def hear(self, burst: Burst, speed: int) -> bytes:
        """Times are in the sender's bits."""
        bits = [bit for byte in burst.data for bit in (0, *(byte >> n & 1 for n in range(8)), 1)]
        edges = [n for n, pair in enumerate(zip([1, *bits], bits)) if pair == (1, 0)]
        length = burst.speed / (speed * self.clock)

        def level(time: float) -> int:
            return bits[int(time)] if time < len(bits) else 1

        heard = bytearray()
        start: float | None = 0 if bits else None
        while start is not None:
            times = [start + (n + self.samples_at) * length for n in range(10)]
            false_start, *data, stop = map(level, times)
            if not false_start and (stop or not self.drops_bad_frames):
                heard.append(sum(bit << n for n, bit in enumerate(data)))
            if not false_start and not stop and self.starts_on_low:
                start = times[9]
            else:
                start = next((edge for edge in edges if edge > times[0 if false_start else 9]),
                             None)
        return bytes(heard)


UARTS = [Uart(*values) for values in itertools.product(
    (0.98, 1, 1.02), (0.45, 0.5, 0.6), (False, True), (False, True))]


class FarEnd:
    """There is one display at a time. See scripts/test/lcdctl/far-end.c."""

    def __init__(self) -> None:
        self._library = ctypes.CDLL(str(build.program("test/lcdctl").with_name("far-end.so")))
        self._library.far_end_model.restype = ctypes.c_char_p
        self._library.far_end_start.restype = ctypes.c_bool
        self._library.far_end_is_harmed_by.restype = ctypes.c_bool
        self.speed = 0

    def models(self) -> Iterator[str]:
        names = map(self._library.far_end_model, itertools.count())
        return (name.decode() for name in itertools.takewhile(bool, names))

    def start(self, model: str, speed: int, current: bool = False, powered: bool = True) -> bool:
        """False if there is no such display."""
        self.speed = speed
        return bool(self._library.far_end_start(model.encode(), speed, current, powered))

    def take(self, data: bytes) -> bytes:
        """Returns its answer."""
        answer = ctypes.create_string_buffer(ANSWER_SIZE)
        length = self._library.far_end_ask(data, ctypes.c_size_t(len(data)), answer,
                                           ctypes.c_size_t(ANSWER_SIZE))
        return answer.raw[:length]

    def answer(self, burst: Burst) -> bytes:
        """What the sender hears of its answer."""
        answer = self.take(Uart().hear(burst, self.speed))
        return Uart().hear(Burst(self.speed, answer), burst.speed)

    def harm(self) -> int:
        """How often it has stored something, or acted on the host."""
        return int(self._library.far_end_harm())

    def is_harmed_by(self, data: bytes) -> bool:
        """Tries them on a copy."""
        return bool(self._library.far_end_is_harmed_by(data, ctypes.c_size_t(len(data))))

    def leftovers(self) -> list[bytes]:
        """The unfinished commands, other than stores, that it could have been left in."""
        found: list[bytes] = []
        self._library.far_end_leftovers(
            FOUND(lambda data, length: found.append(ctypes.string_at(data, length))))
        return found
