// SPDX-License-Identifier: GPL-2.0

#include "fixture.h"

#define MAX_OPS		10000

const struct slcd_model *slcd_test_model(struct kunit *test, const char *name)
{
	const struct slcd_model *model = slcd_model_find(name);

	KUNIT_ASSERT_NOT_NULL_MSG(test, lcdsim_find_model(name), "there is no %s", name);
	if (!model)
		kunit_skip(test, "the %s's protocol is not built", name);

	return model;
}

u64 slcd_test_send(struct lcdsim *sim, u64 now, const struct slcd_bytes *bytes)
{
	u8 answer[SLCD_FRAME_MAX];

	now = lcdsim_write(sim, now, bytes->data, bytes->len);
	if (bytes->acked) {
		lcdsim_settle(sim);
		now = max(now, lcdsim_answer_time(sim));
		lcdsim_read(sim, now, answer, sizeof(answer));
	}

	return now + bytes->busy_us * NSEC_PER_USEC;
}

struct slcd_fixture *slcd_fixture_on(struct kunit *test, const struct slcd_config *config,
				     struct lcdsim_config display)
{
	struct slcd_fixture *fixture = kunit_kzalloc(test, sizeof(*fixture), GFP_KERNEL);

	display.powered = true;
	KUNIT_ASSERT_NOT_NULL(test, fixture);
	KUNIT_ASSERT_EQ_MSG(test, lcdsim_init(&fixture->sim, &display, 0), 0, "%s",
			    fixture->sim.error);

	fixture->test = test;
	fixture->config = *config;
	slcd_stream_init(&fixture->stream, true);
	slcd_screen_init(&fixture->screen, config->cols, config->rows);
	fixture->screen.roms = config->model->roms;
	slcd_controls_init(&fixture->controls, &fixture->config, 0);
	fixture->controls.restore_interval = 0;
	slcd_painter_init(&fixture->painter, &fixture->config);

	return fixture;
}

struct slcd_fixture *slcd_fixture_cold(struct kunit *test, const struct slcd_config *config)
{
	struct slcd_fixture *fixture = slcd_fixture_on(test, config, slcd_test_emulated(config));

	slcd_test_store_size(&fixture->sim);
	return fixture;
}

struct slcd_fixture *slcd_fixture(struct kunit *test, const char *name)
{
	struct slcd_fixture *fixture;
	struct slcd_config config;

	slcd_config_init(&config, slcd_test_model(test, name));
	fixture = slcd_fixture_cold(test, &config);
	slcd_fixture_paint(fixture);

	return fixture;
}

static void record(struct slcd_fixture *fixture, const struct slcd_bytes *bytes)
{
	if (fixture->sent_len + bytes->len <= sizeof(fixture->sent))
		memcpy(fixture->sent + fixture->sent_len, bytes->data, bytes->len);
	fixture->sent_len += bytes->len;
}

bool slcd_fixture_step(struct slcd_fixture *fixture, unsigned int ops)
{
	struct slcd_bytes bytes;

	slcd_controls_apply(&fixture->controls, &fixture->painter, fixture->now);
	while (ops--) {
		if (!slcd_painter_next(&fixture->painter, &bytes))
			return false;

		record(fixture, &bytes);
		fixture->now = slcd_test_send(&fixture->sim, fixture->now, &bytes);
	}

	return true;
}

void slcd_fixture_paint(struct slcd_fixture *fixture)
{
	const struct lcdsim_fault *fault = &fixture->sim.faults[0];

	fixture->sent_len = 0;
	KUNIT_ASSERT_FALSE(fixture->test, slcd_fixture_step(fixture, MAX_OPS));
	fixture->now = max(fixture->now, lcdsim_settle(&fixture->sim));

	KUNIT_ASSERT_EQ_MSG(fixture->test, lcdsim_fault_count(&fixture->sim), 0, "%s: %*ph",
			    fault->what, fault->len, fault->bytes);
	KUNIT_ASSERT_FALSE(fixture->test, lcdsim_mid_command(&fixture->sim));
}

void slcd_fixture_write(struct slcd_fixture *fixture, const void *data, size_t len)
{
	struct slcd_screen *screen = &fixture->screen;

	slcd_stream_write(&fixture->stream, screen, SLCD_ENCODING_AUTO, data, len);
	slcd_stream_end_write(&fixture->stream, screen, SLCD_ENCODING_AUTO);
	slcd_controls_take_events(&fixture->controls, &fixture->config, screen->events,
				  fixture->now);
	screen->events = 0;
	slcd_painter_show(&fixture->painter, screen);
}

const char *slcd_fixture_text(struct slcd_fixture *fixture)
{
	char *text = kunit_kzalloc(fixture->test, SLCD_MAX_ROWS * LCDSIM_ROW_TEXT_SIZE, GFP_KERNEL);
	unsigned int y;
	size_t len = 0;

	KUNIT_ASSERT_NOT_NULL(fixture->test, text);
	for (y = 0; y < fixture->config.rows; y++) {
		len += strlen(lcdsim_row_text(&fixture->sim, y, text + len));
		while (len && text[len - 1] == ' ')
			len--;
		text[len++] = '|';
	}
	text[len - 1] = '\0';

	return text;
}

u64 slcd_fixture_dots(struct slcd_fixture *fixture, unsigned int x, unsigned int y)
{
	__le64 dots;

	lcdsim_cell_dots(&fixture->sim, x, y, (u8 *)&dots);
	return le64_to_cpu(dots);
}

/* True if the last paint's bytes include these, in a row. */
bool slcd_fixture_sent(struct slcd_fixture *fixture, const void *bytes, size_t len)
{
	size_t at;

	KUNIT_ASSERT_LE(fixture->test, fixture->sent_len, sizeof(fixture->sent));
	for (at = 0; at + len <= fixture->sent_len; at++)
		if (!memcmp(fixture->sent + at, bytes, len))
			return true;

	return false;
}

/* A guest is slow, so there a protocol's first model stands for the others. */
#ifdef __KERNEL__
#define EVERY_MODEL	false
#else
#define EVERY_MODEL	true
#endif

const struct slcd_model *slcd_test_next_model(const struct slcd_model *previous)
{
	const struct slcd_model *model;
	bool passed = !previous;
	unsigned int i;

	for (i = 0; (model = slcd_model_at(i)); i++) {
		if (passed && (EVERY_MODEL || !previous || model->protocol != previous->protocol))
			break;
		passed |= model == previous;
	}

	return model;
}

const void *slcd_each_model(const void *previous, char *description)
{
	const struct slcd_model *model = slcd_test_next_model(previous);

	if (model)
		strscpy(description, slcd_model_name(model), KUNIT_PARAM_DESC_SIZE);

	return model;
}
