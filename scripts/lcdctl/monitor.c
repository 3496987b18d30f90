// SPDX-License-Identifier: GPL-2.0

#include "lcdctl.h"

void command_monitor(const struct request *request)
{
	(void)request;
	fail("monitor is not written yet");
}
