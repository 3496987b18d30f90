// SPDX-License-Identifier: GPL-2.0
/* The driver's pure half, from a writer's bytes to the wire, with the emulator on that wire. */

#include "loopback.h"

bool loopback_init(struct loopback *loop, const char *name, unsigned int cols, unsigned int rows)
{
	const struct slcd_model *model = slcd_model_find(name);
	struct lcdsim_config sim = { .model = name, .powered = true };

	if (!model)
		return false;

	slcd_config_init(&loop->config, model);
	loop->config.cols = cols;
	loop->config.rows = rows;
	loop->config.last_cell_scrolls = false;
	slcd_stream_init(&loop->stream, true);
	slcd_screen_init(&loop->screen, loop->config.cols, loop->config.rows);
	slcd_painter_init(&loop->painter, &loop->config);
	loop->now = 0;

	sim.baud = loop->config.speed;
	sim.cols = loop->config.cols;
	sim.rows = loop->config.rows;
	if (lcdsim_init(&loop->sim, &sim, loop->now))
		return false;

	if (model->no_scroll_property) {
		loop->sim.stored.autoscroll = false;
		loop->sim.settings.autoscroll = false;
	}
	return true;
}

void loopback_write(struct loopback *loop, const void *data, size_t len)
{
	slcd_stream_write(&loop->stream, &loop->screen, SLCD_ENCODING_AUTO, data, len);
	slcd_stream_end_write(&loop->stream, &loop->screen, SLCD_ENCODING_AUTO);
	slcd_painter_show(&loop->painter, &loop->screen);
}

static void loopback_await_answer(struct loopback *loop)
{
	u8 answer[LCDSIM_MAX_REPLIES];

	lcdsim_settle(&loop->sim);
	loop->now = max(loop->now, lcdsim_answer_time(&loop->sim));
	lcdsim_read(&loop->sim, loop->now, answer, sizeof(answer));
}

bool loopback_step(struct loopback *loop)
{
	struct slcd_bytes bytes;

	if (!slcd_painter_next(&loop->painter, &bytes))
		return false;

	loop->now = lcdsim_write(&loop->sim, loop->now, bytes.data, bytes.len);
	if (bytes.acked)
		loopback_await_answer(loop);
	loop->now += bytes.busy_us * NSEC_PER_USEC;
	return true;
}

void loopback_finish(struct loopback *loop)
{
	while (loopback_step(loop))
		;
	loop->now = max(loop->now, lcdsim_settle(&loop->sim));
}
