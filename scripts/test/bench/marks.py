# SPDX-License-Identifier: GPL-2.0
"""Moments in a guest, on the host's clock.

The writer puts a byte out on QEMU's debug port. QEMU sends it here as a datagram before the
guest goes on, and this kernel stamps it as it is sent. So a mark is never late, and takes no
time on any wire.
"""

import collections
import socket
import struct
import time

SO_TIMESTAMPNS = 35
TIMESPEC = struct.Struct("ll")


class Marks:
    def __init__(self) -> None:
        self._times: dict[int, list[int]] = collections.defaultdict(list)
        self._socket = socket.socket(type=socket.SOCK_DGRAM)
        self._socket.setsockopt(socket.SOL_SOCKET, SO_TIMESTAMPNS, 1)
        self._socket.bind(("127.0.0.1", 0))
        self._socket.setblocking(False)
        address, port = self._socket.getsockname()
        self.qemu = ["-chardev", f"udp,id=marks,host={address},port={port},localaddr={address}",
                     "-device", "isa-debugcon,chardev=marks"]

    def _collect(self) -> None:
        # The stamps are on the wall clock, and the emulator's times are not.
        offset = max(time.time_ns() - time.monotonic_ns() for _ in range(3))
        while True:
            try:
                tag, stamps, _, _ = self._socket.recvmsg(1, socket.CMSG_SPACE(TIMESPEC.size))
            except BlockingIOError:
                return
            seconds, nanoseconds = TIMESPEC.unpack(stamps[0][2])
            self._times[tag[0]].append(seconds * 10**9 + nanoseconds - offset)

    def count(self, tag: int) -> int:
        """Ask now and then, since the socket holds only about 200 marks."""
        self._collect()
        return len(self._times[tag])

    def take(self, tag: int) -> list[int]:
        self._collect()
        return self._times.pop(tag, [])

    def close(self) -> None:
        self._socket.close()
