/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's pure half, from a writer's bytes to the wire, with the emulator on that wire. */
#ifndef HOST_LOOPBACK_H
#define HOST_LOOPBACK_H

#include "lcdsim.h"
#include "paint/painter.h"
#include "parse/stream.h"

struct loopback {
	struct slcd_config config;
	struct slcd_stream stream;
	struct slcd_screen screen;
	struct slcd_painter painter;
	struct lcdsim sim;
	u64 now;
};

/*
 * Start both ends with the model's defaults, but with its last cell in use.
 * False if either lacks the model in this size.
 */
bool loopback_init(struct loopback *loop, const char *model, unsigned int cols, unsigned int rows);

/* One write() to /dev/lcdN. The screen that it leaves becomes the painter's target. */
void loopback_write(struct loopback *loop, const void *data, size_t len);

/* Send one operation and wait out its time. False if the display has everything. */
bool loopback_step(struct loopback *loop);

/* Send all that is left, and let the display act on it. */
void loopback_finish(struct loopback *loop);

#endif /* HOST_LOOPBACK_H */
