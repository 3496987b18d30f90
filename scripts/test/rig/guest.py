# SPDX-License-Identifier: GPL-2.0
"""A running guest with the driver and emulated displays."""

import contextlib
import os
import re
import socket
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Self

from . import build, emulator, host
from .agent import OUTPUT_FILE, TIMEOUT, Agent, Call, File
from .emulator import Emulator
from .firmware import Display
from .initramfs import Initramfs
from .kernel import Kernel, for_guest
from .machine import MACHINES, Machine
from .qmp import Qmp

HELPERS = host.ROOT / "scripts/test/e2e/guest"
SERDEV_DRIVER = "/sys/bus/serial/drivers/serial-lcd"
FTDI_DRIVER = "/sys/bus/usb/drivers/ftdi_sio"
USBDEVFS_RESET = 0x5514
# The charlcd core greets, and remembers its modes. This leaves it as our own node starts.
CHARLCD_AS_NEW = "\n\033[LD\033[Lc\033[Lb\033[L+\f"
KMEMLEAK = "/sys/kernel/debug/kmemleak"
KMEMLEAK_MIN_AGE_SECONDS = 5
# A loaded host can stall a guest for any time, so the kernel's stall detectors are off.
COMMAND_LINE = ("loglevel=5 panic=-1 oops=panic panic_on_warn=1 log_buf_len=1M "
                "rcupdate.rcu_cpu_stall_suppress=1 rcupdate.rcu_expedited=1 nowatchdog "
                "no_timer_check tsc=reliable mitigations=off cryptomgr.notests")
KERNEL_REPORT = re.compile(r"\b(WARNING:|BUG:|Oops|UBSAN:|ODEBUG:|Kernel panic|Call [Tt]race:|"
                           r"INFO: (task|trying|possible))")


@dataclass(frozen=True)
class Setup:
    """All that is fixed once a guest boots. Documentation/testing.rst describes the fields."""

    arch: str
    displays: Sequence[Display] = ()
    load: bool = True
    modules: Sequence[str] = ()
    programs: Sequence[str] = ()
    host_programs: Sequence[str] = ()
    files: Mapping[str, Path | bytes] = field(default_factory=dict)
    spare_displays: Sequence[Display] = ()
    qemu: Sequence[str] = ()
    append: str = ""
    firmware: str = ""
    kernel: Kernel | None = None
    driver: tuple[Path, ...] | None = None
    machine: Machine | None = None


class Result(NamedTuple):
    status: int
    output: str


def _program(name: str, arch: str) -> Path:
    source = HELPERS / f"{name}.c"
    return build.helper(source, arch) if source.exists() else build.program(name, arch)


class Guest:
    boot_timeout = 3 * TIMEOUT

    def __init__(self, setup: Setup) -> None:
        host.refuse_if_guests_forbidden("boot a guest")
        self.setup = setup
        self.arch = setup.arch
        self.kernel = setup.kernel or for_guest(setup.arch)
        self._machine = setup.machine or MACHINES[setup.arch]
        self._driver = build.modules(self.kernel) if setup.driver is None else setup.driver
        self._files: list[File] = []
        self._log = ""
        self._console_checked = 0
        with contextlib.ExitStack() as self._cleanup:
            self.folder = Path(self._cleanup.enter_context(tempfile.TemporaryDirectory()))
            self.displays = [self._start_emulator(display)
                             for display in (*setup.displays, *setup.spare_displays)]
            self._start_qemu()
            self._agent.exchange(b"", "booting", self.boot_timeout)
            if setup.load:
                self.load()
            self._cleanup = self._cleanup.pop_all()

    def _start_emulator(self, display: Display) -> Emulator:
        started = Emulator(emulator.arguments_for(display), display.view)
        self._cleanup.callback(started.close)
        return started

    def _initramfs(self) -> Path:
        setup = self.setup
        root = Initramfs(self.folder / "root", self.kernel)
        root.add_modules(self._driver, tuple(line.split()[0] for line in setup.modules))
        root.copy(build.helper(Path(__file__).with_name("agent.c"), self.arch), "/sbin/agent")
        for name in setup.programs:
            root.copy(_program(name, self.arch), f"/usr/local/bin/{name}")
        for name in setup.host_programs:
            root.add_host_program(name)
        if setup.host_programs:
            root.copy(Path("/lib/terminfo"), "/lib/terminfo")
        for path, content in setup.files.items():
            if isinstance(content, Path):
                root.copy(content, path)
            else:
                root.write(path, content)
        port = self._machine.agent_port
        return root.pack("".join(f"modprobe {line} || exit\n" for line in setup.modules) +
                         f"until [ -e {port} ]; do usleep 20000; done\n/sbin/agent {port}\n")

    def _start_qemu(self) -> None:
        setup, machine = self.setup, self._machine
        (agent, their_agent), (qmp, their_qmp) = socket.socketpair(), socket.socketpair()
        command = [*machine.command(self.folder, setup.displays, setup.firmware),
                   "-kernel", str(self.kernel.image), "-initrd", str(self._initramfs()),
                   "-append", f"console={machine.console} {COMMAND_LINE} {setup.append}",
                   "-chardev", f"file,id=console,path={self.folder}/console,append=on",
                   "-chardev", f"socket,id=agent,fd={their_agent.fileno()}",
                   "-chardev", f"socket,id=qmp,fd={their_qmp.fileno()}",
                   "-mon", "qmp,mode=control", *machine.agent_arguments]
        for index, display in enumerate(self.displays):
            command += ["-chardev", f"socket,id=line{index},path={display.line}"]
        with their_agent, their_qmp, open(self.folder / "console", "ab") as console:
            self._qemu = subprocess.Popen(
                [*command, *setup.qemu], stdin=subprocess.DEVNULL, stdout=console, stderr=console,
                pass_fds=(their_agent.fileno(), their_qmp.fileno()))
        self._cleanup.callback(self._qemu.wait)
        self._cleanup.callback(self._qemu.kill)
        self._agent = Agent(agent, self.console)
        self._cleanup.callback(self._agent.close)
        self._qmp = Qmp(qmp)
        self._cleanup.callback(self._qmp.close)

    @property
    def display(self) -> Emulator:
        return self.displays[0]

    @property
    def alive(self) -> bool:
        return not self._agent.lost and self._qemu.poll() is None

    def run(self, command: str, timeout: float | None = TIMEOUT) -> Result:
        """Run a shell command. The output includes standard error."""
        status, _ = self._agent.call(Call.RUN, data=command.encode(), timeout=timeout)
        return Result(status, self.read(OUTPUT_FILE).decode(errors="replace"))

    def sh(self, command: str, timeout: float = TIMEOUT) -> str:
        """Run a shell command that must succeed, and return its output."""
        status, output = self.run(command, timeout)
        if status:
            raise AssertionError(f"status {status} from: {command}\n{output}")
        return output

    def open(self, path: str, flags: int = os.O_WRONLY, mode: int = 0o644) -> File:
        self._files.append(File(self._agent, path, flags, mode))
        return self._files[-1]

    def read(self, path: str) -> bytes:
        with File(self._agent, path, os.O_RDONLY, 0) as file:
            return b"".join(iter(file.read, b""))

    def write(self, path: str, data: bytes | str, sync: bool = False) -> None:
        """Open a node or sysfs file, write data to it whole, and close it."""
        rest = data.encode() if isinstance(data, str) else data
        with File(self._agent, path, os.O_WRONLY, 0) as file:
            while rest:
                rest = rest[file.write(rest):]
            if sync:
                file.fsync()

    def put(self, path: str, data: bytes | str, mode: int = 0o644) -> None:
        """Create or replace a file."""
        File(self._agent, path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, mode).close()
        self.write(path, data)

    def show(self, data: bytes | str, index: int = 0) -> list[str]:
        """Write to /dev/lcdN, wait with fsync, and return the display's rows."""
        self.write(f"/dev/lcd{index}", data, sync=True)
        return self.displays[index].text()

    def qmp(self, command: str, **arguments: object) -> Any:
        return self._qmp.call(command, **arguments)

    def monitor(self, command: str) -> str:
        return str(self.qmp("human-monitor-command", **{"command-line": command}))

    def plug(self, index: int, **properties: object) -> None:
        """Plug in a USB adapter that leads to this spare display."""
        self.qmp("device_add", driver="usb-serial", id=f"usb{index}", chardev=f"line{index}",
                 **{"always-plugged": True}, **properties)

    def reset_adapter(self) -> None:
        """Reset the one USB adapter that is plugged in, which then gets a new tty."""
        name = self.sh(f"sed -n s/DEVNAME=//p {FTDI_DRIVER}/*:*/../uevent").strip()
        with self.open(f"/dev/{name}", os.O_RDWR) as device:
            device.ioctl(USBDEVFS_RESET)

    def unplug(self, index: int) -> None:
        self._qmp.delete_device(f"usb{index}")

    def console(self) -> str:
        return (self.folder / "console").read_text(errors="replace")

    def dmesg(self) -> str:
        """The kernel's log since the last check, which is since this test began."""
        if self.alive:
            self._log += self._agent.call(Call.KLOG)[1].decode(errors="replace")
        return self._log

    def shut_down(self, command: str = "poweroff -f") -> None:
        """Run a command that ends the guest. Its displays stay."""
        self.dmesg()
        self.run(f"(usleep 200000; {command}) &")
        if not host.ends_within(self._qemu, TIMEOUT):
            raise AssertionError(f"the guest still runs after: {command}\n{self.console()}")

    def load(self) -> None:
        """Load the driver, or bind it again, so that displays[N] is a blank /dev/lcdN."""
        loads = "".join(f"[ -d /sys/module/{module.stem.replace('-', '_')} ] || "
                        f"modprobe {module.stem} || exit\n" for module in self._driver)
        self.sh(f"""
            [ -d {SERDEV_DRIVER} ] && for device in /sys/bus/serial/devices/*-*; do
                [ -e $device/driver ] || echo ${{device##*/}} > {SERDEV_DRIVER}/bind
            done
            {loads}
            true""")
        if self.has("CHARLCD"):
            with contextlib.suppress(FileNotFoundError):
                self.write("/dev/lcd", CHARLCD_AS_NEW)

    def unload(self) -> None:
        """End what a test left running or open, unbind the displays and unload the driver.

        A driver that has registered with the charlcd core stays loaded.
        """
        for display in self.displays:
            display.command("resume")
        while self._files:
            self._files.pop().close()
        self._agent.call(Call.END_JOBS)
        names = " ".join(module.stem.replace("-", "_") for module in self._driver)
        self.sh(f"""
            for device in /sys/bus/*/drivers/serial-lcd*/*-*; do
                [ -L $device ] && echo ${{device##*/}} > ${{device%/*}}/unbind
            done
            for name in {names}; do
                # The tty core lets go of a module from a workqueue.
                tries=0
                while [ -d /sys/module/$name ]; do
                    read users < /sys/module/$name/refcnt
                    [ $users = 1 -a -e /dev/lcd ] && break
                    rmmod $name && break
                    [ $((tries += 1)) -lt 100 ] || exit
                    usleep 50000
                done
            done""")

    def has(self, option: str) -> bool:
        """Whether the kernel has this option built in."""
        return f"\nCONFIG_{option}=y\n" in (self.kernel.kdir / ".config").read_text()

    def reset(self) -> None:
        """After unload(), start afresh without a boot, on new displays."""
        for display in self.displays:
            display.reset()
        if self.setup.load:
            self.load()

    def check(self) -> None:
        """Fail on any kernel report or emulator fault since the last check."""
        log, console = self.dmesg(), self.console()
        problems = [text[max(report.start() - 500, 0):][:12000]
                    for text in (log, console[self._console_checked:])
                    if (report := KERNEL_REPORT.search(text))][:1]
        self._log, self._console_checked = "", len(console)
        problems += [f"display {index}: {fault}" for index, display in enumerate(self.displays)
                     for fault in display.take_faults()]
        if problems:
            raise AssertionError("\n".join(problems))

    def check_leaks(self) -> None:
        """Unload the driver, and fail on what kmemleak finds, in a kernel that has it."""
        self.unload()
        if self.has("DEBUG_KMEMLEAK"):
            # An object counts as leaked once it is old enough, and unchanged between two scans.
            young_until = time.monotonic() + KMEMLEAK_MIN_AGE_SECONDS
            self.write(KMEMLEAK, "scan")
            time.sleep(max(young_until - time.monotonic(), 0))
            self.write(KMEMLEAK, "scan")
            if leaks := self.read(KMEMLEAK).decode():
                raise AssertionError(f"kmemleak, with {self.setup.displays}:\n{leaks[:12000]}")

    def kill(self) -> None:
        self._cleanup.close()

    def close(self) -> None:
        """Make the last checks and end the guest."""
        with self._cleanup:
            if self.alive:
                self.check_leaks()
            self.check()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        if failure:
            self.kill()
        else:
            self.close()
