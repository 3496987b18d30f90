# SPDX-License-Identifier: GPL-2.0
"""The line discipline on a port that stalls, and on one that closes under it."""

import pytest

from displays import CLASS, sysfs
from ports import boot_ports, until
from trouble import counter, flood, wait_for_log

PORT = "/sys/module/fake_port/parameters"


@pytest.fixture
def guest(boot, arch):
    guest = boot_ports(boot, arch)
    guest.sh("modprobe fake-port")
    return guest


def port_says(guest, name):
    return int(guest.read(f"{PORT}/{name}"))


def test_the_last_close_waits_for_the_screen_and_nothing_is_written_after_it(guest):
    guest.sh("lcdctl attach --model bpp-440 --speed 1200 /dev/ttyFAKE0")
    before = port_says(guest, "sent")
    row = "0123456789" * 4
    guest.sh(f"printf '{row}\\n%.0s' 1 2 3 4 > /dev/lcd0; killall -KILL lcdctl")
    until(guest, f"[ ! -e {CLASS}/lcd0 ]")
    assert port_says(guest, "late") == 0
    assert port_says(guest, "sent") - before >= 160


@pytest.mark.amd64
def test_retries_do_not_pile_up_in_a_stalled_adapter(guest):
    guest.sh("lcdctl attach --model lcd4041 /dev/ttyFAKE0")
    guest.write(f"{PORT}/stalled", "1")
    flood(guest, 0, f"[ $(cat {sysfs(0, 'statistics/errors')}) -ge 3 ]")
    held = port_says(guest, "held")
    guest.write(f"{PORT}/stalled", "0")
    wait_for_log(guest, "the line works again")
    # No more than the display's buffer takes.
    assert 0 < held <= 80
    errors = counter(guest, 0, "errors")
    guest.write("/dev/lcd0", "\fback", sync=True)
    assert counter(guest, 0, "errors") == errors


@pytest.mark.amd64
@pytest.mark.parametrize("wakes, tries", [("0", 3), ("1", 251)], ids=["silent", "waking"])
def test_a_full_port_is_tried_again_only_at_a_wake_up_or_a_time_out(guest, wakes, tries):
    guest.sh("lcdctl attach --model lcd4041 /dev/ttyFAKE0")
    guest.write(f"{PORT}/wakes", wakes)
    guest.write(f"{PORT}/full", "1")
    guest.write("/dev/lcd0", "hello")
    wait_for_log(guest, "the line has stalled")
    # Further attempts may be under way, so read the count between two of the errors.
    before, refused, after = map(int, guest.sh(
        f"cat {sysfs(0, 'statistics/errors')} {PORT}/refused {sysfs(0, 'statistics/errors')}"
    ).split())
    guest.write(f"{PORT}/full", "0")
    assert 0 < before * tries <= refused <= (after + 1) * tries
    wait_for_log(guest, "the line works again")
