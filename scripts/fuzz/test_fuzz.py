# SPDX-License-Identifier: GPL-2.0
"""A short, seeded run of each fuzzer."""

import pytest

from fuzz import campaign

RUNS = 2000


@pytest.mark.parametrize("target", campaign.TARGETS)
def test_the_display_ends_up_showing_the_wanted_screen(target):
    assert campaign.fuzz(target, "-seed=1", f"-runs={RUNS}").startswith(f"#{RUNS}\t")
