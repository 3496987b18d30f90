// SPDX-License-Identifier: GPL-2.0

#include "lcdctl.h"

void command_print(const struct request *request)
{
	(void)request;
	fail("print is not written yet");
}
