# SPDX-License-Identifier: GPL-2.0
"""What make install-test does with serial-lcd-monitor.service, in a booted Debian."""

from .archive import Archive
from .booted import BY_HAND, MONITOR, MONITOR_DEFAULTS, PATIENCE_SECONDS, node_of, plug, until
from .debian_root import DebianGuest

IP = "/tmp/ip"
NAME = "front-panel"


def _expect(guest: DebianGuest, *words: str) -> None:
    """All these on one screen, as the pages turn."""
    guest.displays[BY_HAND].wait(
        lambda state: all(word in " ".join(state["text"]) for word in words), PATIENCE_SECONDS)


def _plug_and_attach(guest: DebianGuest) -> None:
    plug(guest, BY_HAND)
    guest.sh("lcdctl attach --model lcd4041 /dev/serial/by-id/*HAND*")


def show_status(guest: DebianGuest) -> None:
    """The unit starts before its display, sees through its sandbox, and outlasts a replug."""
    old_name = guest.sh("uname -n").strip()
    # The root has no iproute2.
    busybox = next(Archive("amd64").unpacked("busybox-static").glob("**/bin/busybox"))
    guest.put(IP, busybox.read_bytes(), 0o755)
    guest.sh(f"""set -e
                 echo 'OPTIONS="--interval 2 --display {node_of(BY_HAND)}"' > {MONITOR_DEFAULTS}
                 {IP} link add status type dummy
                 {IP} address add 192.0.2.7/24 dev status; {IP} link set status up
                 systemctl enable --now {MONITOR}""")
    until(guest, f"journalctl -u {MONITOR} | grep -q 'waiting for it'")
    guest.write("/proc/sys/kernel/hostname", NAME)

    _plug_and_attach(guest)
    for words in (NAME, "192.0.2.7"), ("CPU", "%", "Load"), ("Memory", "%"), ("Disk /", "%"):
        _expect(guest, *words)

    guest.unplug(BY_HAND)
    until(guest, f"journalctl -u {MONITOR} | grep -q 'has gone'")
    _plug_and_attach(guest)
    _expect(guest, NAME, "192.0.2.7")
    assert guest.sh(f"systemctl show --value -p NRestarts {MONITOR}").strip() == "0"

    guest.sh(f"systemctl disable --now {MONITOR} && rm {MONITOR_DEFAULTS} && "
             f"{IP} link delete status")
    guest.displays[BY_HAND].wait_text(NAME, "Monitor stopped")
    guest.write("/proc/sys/kernel/hostname", old_name)
    guest.unplug(BY_HAND)
    until(guest, f"[ ! -e {node_of(BY_HAND)} ]")
