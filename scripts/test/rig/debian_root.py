# SPDX-License-Identifier: GPL-2.0
"""A whole Debian system with its stock kernel: a folder to install into, and then a guest."""

import dataclasses
import functools
import re
import shutil
import threading
from collections.abc import Sequence
from pathlib import Path

from . import build, host
from .archive import KEYRING, mirror
from .firmware import Display
from .guest import Guest, Setup
from .kernel import ARCHITECTURES, Kernel

# All that a user must have before the first make.
BARE = ("make", "sudo")
BOOTABLE = ("dbus", "device-tree-compiler", "dkms", "gcc", "libc6-dev", "libpng-dev",
            "linux-headers-amd64", "linux-image-amd64", "make", "modemmanager", "systemd-sysv",
            "udev")
# The initramfs only has to find the root.
SMALL_INITRAMFS = """
    mkdir -p "$1/etc/initramfs-tools/conf.d" "$1/usr/share/initramfs-tools/modules.d"
    echo MODULES=list > "$1/etc/initramfs-tools/conf.d/small"
    printf '%s\\n' virtio_pci virtio_blk virtio_console ext4 crc32c_generic \\
        > "$1/usr/share/initramfs-tools/modules.d/small"
"""
COMMAND_LINE = ("root=/dev/vda rw fsck.mode=skip resume=/dev/vdb systemd.show_status=0 "
                "systemd.default_timeout_start_sec=900")
SWAP_BYTES = 1 << 30
AGENT_UNIT = """[Service]
ExecStart=/bin/sh -c 'exec /usr/local/sbin/agent /dev/vport*p1'
"""


def _bootstrap(suite: str, packages: Sequence[str], folder: Path) -> None:
    host.install("mmdebstrap")
    shutil.rmtree(folder / "root", ignore_errors=True)
    host.run("mmdebstrap", "--variant=minbase", f"--keyring={KEYRING}",
             f"--include={','.join(packages)}", f"--essential-hook={SMALL_INITRAMFS}", suite,
             folder / "root", f"deb {mirror()} {suite} main",
             title=f"Installing Debian {suite}, once")


class DebianRoot:
    """A fresh copy, in a folder of the caller's. Needs root."""

    def __init__(self, folder: Path, suite: str, packages: Sequence[str]) -> None:
        base = host.cached(f"debian-{suite}-{host.digest(str(packages))}",
                           functools.partial(_bootstrap, suite, packages))
        self.suite = suite
        self.path = folder / "root"
        host.run("cp", "-a", "--reflink=auto", base / "root", self.path,
                 title=f"Copying Debian {suite}")
        # Its apt reaches the mirror as this machine's does.
        self.write("/etc/resolv.conf", Path("/etc/resolv.conf").read_text())
        self.write("/etc/apt/apt.conf.d/host", "".join(re.findall(
            r"^Acquire::(?:\w+::Proxy|Check-).*\n", host.run("apt-config", "dump"), re.M)))

    @functools.cached_property
    def release(self) -> str:
        """The kernel that it came with."""
        return (self.path / "vmlinuz").readlink().name.removeprefix("vmlinuz-")

    def sh(self, script: str, title: str = "") -> str:
        """Run a script inside. Its mounts are its own, and go with it."""
        enter = ('mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" && '
                 'exec env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin '
                 'DEBIAN_FRONTEND=noninteractive chroot "$0" sh -ec "$1"')
        return host.run("unshare", "--mount", "sh", "-c", enter, self.path, script, title=title)

    def write(self, path: str, text: str) -> None:
        target = self.path / path.lstrip("/")
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(text)

    def disk(self) -> Path:
        host.install("e2fsprogs")
        shutil.copy(build.helper(Path(__file__).with_name("agent.c"), "amd64"),
                    self.path / "usr/local/sbin")
        self.write("/etc/systemd/system/agent.service", AGENT_UNIT)
        self.sh("systemctl add-wants multi-user.target agent.service")
        # These only make an emulated boot slower.
        self.sh("systemctl mask getty.target ldconfig.service e2scrub_reap.service timers.target "
                "systemd-journal-catalog-update.service; systemctl disable ModemManager")
        image = self.path.with_name("disk")
        host.run("mke2fs", "-q", "-t", "ext4", "-d", self.path, image, "3G",
                 title="Making a disk of it")
        return image


class DebianGuest(Guest):
    """Boots a DebianRoot with its own initramfs and systemd. Nothing of ours is added."""

    boot_timeout = 900

    def __init__(self, root: DebianRoot, early_initrd: bytes, displays: Sequence[Display],
                 spare_displays: Sequence[Display], qemu: Sequence[str]) -> None:
        boot = root.path / "boot"
        self._initrd = root.path.with_name("initrd")
        self._initrd.write_bytes(early_initrd + (boot / f"initrd.img-{root.release}").read_bytes())
        kernel = Kernel(ARCHITECTURES["amd64"], root.release, root.path,
                        root.path / f"usr/src/linux-headers-{root.release}",
                        boot / f"vmlinuz-{root.release}", root.path)
        swap = root.path.with_name("swap")
        with open(swap, "wb") as file:
            file.truncate(SWAP_BYTES)
        host.run("mkswap", swap)
        drives = [word for image in (root.disk(), swap)
                  for word in ("-drive", f"file={image},format=raw,if=virtio,cache=unsafe")]
        host.say(f"Booting Debian with Linux {root.release}")
        super().__init__(Setup("amd64", displays, load=False, spare_displays=spare_displays,
                               qemu=[*qemu, *drives, "-device", "qemu-xhci"], kernel=kernel,
                               driver=(), append=COMMAND_LINE))

    def _sleep(self, how: str) -> None:
        """Returns when it is over. A suspend to RAM is ended at once."""
        def wake() -> None:
            while not done.wait(0.5):
                if self.qmp("query-status")["status"] == "suspended":
                    self.qmp("system_wakeup")

        host.say(f"Running systemctl {how}")
        count = f"$(journalctl -q -g Finished -u systemd-{how} | wc -l)"
        done = threading.Event()
        waker = threading.Thread(target=wake)
        waker.start()
        try:
            self.sh(f"""before={count}; systemctl {how} || exit
                while [ {count} = $before ]; do
                    ! systemctl -q is-failed systemd-{how} || {{ journalctl -n 40; exit 1; }}
                    sleep 1
                done""", self.boot_timeout)
        finally:
            done.set()
            waker.join()

    def hibernate(self) -> None:
        """Write the image and resume from it, with no reboot between: in QEMU that can hang."""
        self.sh("swapon /dev/vdb")
        # Linux 6.1 finds its own swap busy in test_resume, so there it wakes from RAM.
        if self.sh("uname -r").startswith("6.1."):
            return self._sleep("hybrid-sleep")
        self.sh("printf '[Sleep]\\nHibernateMode=test_resume\\n' >> /etc/systemd/sleep.conf")
        self._sleep("hibernate")

    def suspend(self) -> None:
        self._sleep("suspend")

    def reboot(self, *qemu: str) -> None:
        """Power off, and start from the same disk and displays. What was plugged in is gone."""
        host.say("Rebooting")
        self.dmesg()
        self.sh("systemd-run --on-active=1 systemctl poweroff")
        if not host.ends_within(self._qemu, self.boot_timeout):
            raise AssertionError(f"the guest did not power off:\n{self.console()}")
        self.check()
        for display in self.displays:
            display.reset()
        self.setup = dataclasses.replace(self.setup, qemu=[*self.setup.qemu, *qemu])
        self._start_qemu()
        self._agent.exchange(b"", "booting", self.boot_timeout)

    def _initramfs(self) -> Path:
        return self._initrd

    def close(self) -> None:
        """Unlike other guests, this one has processes that must not be killed first."""
        with self._cleanup:
            self.check()
