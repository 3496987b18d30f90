// SPDX-License-Identifier: GPL-2.0

#include "lcdctl.h"

void command_check(const struct request *request)
{
	(void)request;
	fail("check is not written yet");
}
