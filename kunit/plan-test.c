// SPDX-License-Identifier: GPL-2.0
/* The planner against the emulator, on every model and size. */

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "fixture.h"

#define FRAMES		40
#define WIDGET		SLCD_CELL(SLCD_CELL_WIDGET, 0)
#define WIDGET_CODE	'#'

struct bench {
	struct kunit *test;
	struct rnd_state random;
	struct slcd_config config;
	struct slcd_plan plan;
	struct slcd_grid grid;
	struct slcd_state state;
	u32 target[SLCD_MAX_CELLS];
	unsigned int cells;
	unsigned long used;
	struct slcd_bytes sent;
	struct lcdsim sim;
	u64 now;
};

static unsigned int below(struct bench *bench, unsigned int limit)
{
	return prandom_u32_state(&bench->random) % limit;
}

static void send(struct bench *bench, const struct slcd_op *op)
{
	struct slcd_bytes bytes;

	if (!slcd_encode(&bench->config, &bench->state, op, &bytes) && op->code == SLCD_OP_CLEAR)
		return;

	slcd_grid_apply(&bench->grid, &bench->config, op);
	bench->now = slcd_test_send(&bench->sim, bench->now, &bytes);
	bench->used |= BIT(op->code);
	if (bench->sent.len + bytes.len <= sizeof(bench->sent.data))
		slcd_emit_bytes(&bench->sent, bytes.data, bytes.len);
}

static void start(struct bench *bench, const struct slcd_model *model, const struct slcd_size *size)
{
	struct lcdsim_config sim = {
		.model = model->compatible, .cols = size->cols, .rows = size->rows, .powered = true,
	};
	struct slcd_op op;

	slcd_config_init(&bench->config, model);
	bench->config.cols = size->cols;
	bench->config.rows = size->rows;
	bench->cells = slcd_cells(&bench->config);
	bench->now = 0;
	sim.baud = bench->config.speed;
	KUNIT_ASSERT_EQ_MSG(bench->test, lcdsim_init(&bench->sim, &sim, 0), 0, "%s", sim.model);
	slcd_test_store_size(&bench->sim);

	slcd_plan_init(&bench->plan, &bench->config);
	slcd_grid_forget(&bench->grid);
	bench->state = (struct slcd_state){};
	send(bench, &(struct slcd_op){ .code = SLCD_OP_MODES });
	send(bench, &(struct slcd_op){ .code = SLCD_OP_CLEAR });
	memset32(bench->target, SLCD_BLANK, SLCD_MAX_CELLS);

	/* For the models that cannot clear. */
	slcd_plan_make(&bench->plan, &bench->grid, bench->target, SLCD_POS_NONE);
	while (slcd_plan_next(&bench->plan, &bench->grid, bench->target, &op))
		send(bench, &op);
	bench->used = 0;
}

static void start_model(struct bench *bench, const char *name)
{
	const struct slcd_model *model = slcd_test_model(bench->test, name);

	start(bench, model, model->sizes);
}

static void for_every_display(struct kunit *test, void (*run)(struct bench *bench))
{
	const struct slcd_model *model = NULL;
	const struct slcd_size *size;

	while ((model = slcd_test_next_model(model))) {
		for (size = model->sizes; size->cols; size++) {
			start(test->priv, model, size);
			run(test->priv);
		}
	}
}

/* The renderer keeps a last cell that would scroll blank. */
static void make(struct bench *bench, u8 cursor)
{
	if (bench->config.last_cell_scrolls)
		bench->target[bench->cells - 1] = SLCD_BLANK;
	slcd_plan_make(&bench->plan, &bench->grid, bench->target, cursor);
}

static bool step(struct bench *bench)
{
	struct slcd_op op;

	if (!slcd_plan_next(&bench->plan, &bench->grid, bench->target, &op))
		return false;
	send(bench, &op);
	return true;
}

static void assert_shows(struct bench *bench, const u32 *cells, u8 cursor)
{
	const struct lcdsim *sim = &bench->sim;
	const char *name = sim->model->name;
	unsigned int pos;

	bench->now = max(bench->now, lcdsim_settle(&bench->sim));
	KUNIT_ASSERT_EQ_MSG(bench->test, lcdsim_fault_count(sim), 0, "%s: %s", name,
			    sim->faults[0].what);

	for (pos = 0; pos < bench->cells; pos++) {
		u8 code = cells[pos] == WIDGET ? WIDGET_CODE : slcd_cell_value(cells[pos]);

		if (sim->cells[pos / sim->cols][pos % sim->cols].code != code)
			break;
	}
	KUNIT_ASSERT_EQ_MSG(bench->test, pos, bench->cells, "%s has a wrong cell", name);

	if (cursor != SLCD_POS_NONE && slcd_supports(&bench->config, SLCD_OP_GOTO)) {
		KUNIT_ASSERT_EQ_MSG(bench->test, sim->cursor.col, cursor % sim->cols, "%s", name);
		KUNIT_ASSERT_EQ_MSG(bench->test, sim->cursor.row, cursor / sim->cols, "%s", name);
	}
}

static void finish(struct bench *bench, u8 cursor)
{
	make(bench, cursor);
	while (step(bench))
		;
	assert_shows(bench, bench->target, cursor);
}

static void scribble(struct bench *bench, unsigned int pos, unsigned int count, const char *from)
{
	for (; count-- && pos < bench->cells; pos++)
		bench->target[pos] = SLCD_ROM(from[below(bench, strlen(from))]);
}

/* The kinds of change that tempt the planner to each of its operations. */
static void change_target(struct bench *bench)
{
	unsigned int cols = bench->config.cols, cells = bench->cells;
	unsigned int pos = below(bench, cells), count = 1 + below(bench, cols);

	switch (below(bench, 7)) {
	case 0:
		scribble(bench, 0, cells, "abc. ");
		break;
	case 1:
		scribble(bench, 0, cells, "a     ");
		break;
	case 2:
		pos -= pos % cols;
		memmove(bench->target, bench->target + pos, (cells - pos) * sizeof(u32));
		scribble(bench, cells - pos, pos, "abc ");
		break;
	case 3:
		for (pos %= cols; pos < cells; pos += cols)
			scribble(bench, pos, count / 2, " ");
		break;
	case 4:
		scribble(bench, pos, count, " ");
		break;
	default:
		while (count--)
			scribble(bench, below(bench, cells), 1 + below(bench, 2), "abc. ");
	}
}

static void show_random_frames(struct bench *bench)
{
	unsigned int frame, steps;
	u8 cursor;

	for (frame = 0; frame < FRAMES; frame++) {
		change_target(bench);
		cursor = below(bench, 3) ? SLCD_POS_NONE : below(bench, bench->cells);
		if (below(bench, 4)) {
			finish(bench, cursor);
			make(bench, cursor);
			KUNIT_ASSERT_FALSE(bench->test, step(bench));
		} else {
			make(bench, cursor);
			for (steps = below(bench, bench->cells); steps && step(bench); steps--)
				;
		}
		assert_shows(bench, bench->grid.cells, bench->grid.pos);
	}
}

static void any_target_is_shown(struct kunit *test)
{
	for_every_display(test, show_random_frames);
}

static void show_frames_round_widgets(struct bench *bench)
{
	unsigned int frame, pos, widget = below(bench, bench->cells - 1);

	/* These draw no widgets of their own. */
	if (slcd_writes_runs(&bench->config))
		return;

	bench->target[widget] = SLCD_ROM(WIDGET_CODE);
	finish(bench, SLCD_POS_NONE);
	bench->grid.cells[widget] = WIDGET;

	for (frame = 0; frame < FRAMES / 2; frame++) {
		change_target(bench);
		for (pos = 0; pos < bench->cells; pos++) {
			if (bench->target[pos] == WIDGET)
				bench->target[pos] = SLCD_BLANK;
		}
		bench->target[widget] = WIDGET;
		finish(bench, SLCD_POS_NONE);
	}
}

static void widgets_are_left_alone(struct kunit *test)
{
	for_every_display(test, show_frames_round_widgets);
}

static void every_operation_is_used(struct kunit *test)
{
	static const char * const names[] = { "lcd4041", "bpp-420", "fipc8367", "cfa635" };
	struct bench *bench = test->priv;
	unsigned long used = 0;
	unsigned int i;

	for (i = 0; i < 8 * ARRAY_SIZE(names); i++) {
		start_model(bench, names[i % ARRAY_SIZE(names)]);
		show_random_frames(bench);
		show_frames_round_widgets(bench);
		used |= bench->used;
	}
	KUNIT_EXPECT_EQ(test, used, GENMASK(SLCD_OP_PLANNED_COUNT - 1, 0));
}

static void restore_a_cell(struct bench *bench)
{
	scribble(bench, 0, bench->cells, "abc");
	finish(bench, SLCD_POS_NONE);

	bench->grid.cells[0] = SLCD_UNKNOWN;
	bench->sim.counters = (struct lcdsim_counters){};
	scribble(bench, 1, bench->cells, " ");
	finish(bench, SLCD_POS_NONE);
	KUNIT_EXPECT_EQ(bench->test, bench->sim.counters.clears + bench->sim.counters.scrolls, 0);
}

static void unknown_cells_are_not_cleared(struct kunit *test)
{
	for_every_display(test, restore_a_cell);
}

/* All rows but one change after every operation, and always tempt a clear. */
static void flood_all_but_one_row(struct bench *bench)
{
	unsigned int cols = bench->config.cols, row = below(bench, bench->config.rows) * cols;
	unsigned int steps;

	scribble(bench, 0, bench->cells, "abc");
	finish(bench, SLCD_POS_NONE);
	bench->sim.counters.clears = 0;

	for (steps = 0; bench->grid.cells[row + 1] != SLCD_ROM('x'); steps++) {
		KUNIT_ASSERT_LT_MSG(bench->test, steps, 2 * bench->cells, "%s starves a row",
				    bench->sim.model->name);
		scribble(bench, 0, bench->cells, steps % 2 ? "defg" : "h      ");
		scribble(bench, row, cols, "x");
		make(bench, SLCD_POS_NONE);
		step(bench);
	}

	assert_shows(bench, bench->grid.cells, bench->grid.pos);
	KUNIT_EXPECT_LE(bench->test, bench->sim.counters.clears, 1);
	finish(bench, SLCD_POS_NONE);
}

static void a_flood_starves_no_row(struct kunit *test)
{
	for_every_display(test, flood_all_but_one_row);
}

static void set_target(struct bench *bench, const char *text)
{
	unsigned int pos = 0, row = 0;

	memset32(bench->target, SLCD_BLANK, SLCD_MAX_CELLS);
	for (; *text; text++) {
		if (*text == '\n')
			pos = ++row * bench->config.cols;
		else
			bench->target[pos++] = SLCD_ROM(*text);
	}
}

static void a_clear_is_forbidden_for_one_plan(struct kunit *test)
{
	struct bench *bench = test->priv;

	start_model(bench, "lcd4041");
	set_target(bench, "one\ntwo");
	finish(bench, SLCD_POS_NONE);
	bench->sim.counters.clears = 0;

	set_target(bench, "three");
	slcd_plan_forbid_clear(&bench->plan);
	finish(bench, SLCD_POS_NONE);
	KUNIT_EXPECT_EQ(test, bench->sim.counters.clears, 0);

	set_target(bench, "4");
	finish(bench, SLCD_POS_NONE);
	KUNIT_EXPECT_EQ(test, bench->sim.counters.clears, 1);
}

static const struct example {
	const char *name;
	const char *model;
	const char *before;
	u8 cursor;
	const char *after;
	const char *bytes;
} examples[] = {
	{ "backspace", "lcd4041", "Time 12:00", 10, "Time 12:01", "\b1" },
	{ "no backspace", "lcd2041", "Time 12:00", 10, "Time 12:01", "\xfeL1" },
	{ "rewritten gap", "lcd4041", "abcdefgh", 0, "AbcDefgh", "AbcD" },
	{ "order", "lcd4041", ">one\n two\n three", 81, " one\n two\n>three", "\r>\xfeH " },
	{ "mark moves down", "lcd4041", " one\n>two\n three", 41, " one\n two\n>three", "\b\n>" },
	{ "mark before a scroll", "lcd4041", " one one\n two two\n three three\n>four four", 130,
	  " two two\n three three\n four four\n>five", "\r \xfeQ\xfeG\x28\x04 >five" },
	{ "text hides a scroll", "lcd4041", "one\ntwo\nsix\nten", 123,
	  "two\nsix\nten\nfourteen long", "\xfeQ\xfeG\x28\x04 fourteen long" },
	{ "clear", "lcd4041", "one\ntwo", 0, "\n2", "\f\n2" },
	{ "scroll", "lcd4041", "one one\ntwo two\nthree three\nfour four", 130,
	  "two two\nthree three\nfour four\nfive", "\xfeQ\xfeG\x28\x04 five" },
	{ "scroll on a later model", "lk204-25", "one one\ntwo two\nthree three\nfour four", 70,
	  "two two\nthree three\nfour four\nfive", "\xfeQ\xfeG\x14\x04 five" },
	{ "wrap", "lk204-25", "", 19, "                   a\nb", "ab" },
	{ "tab and down", "bpp-420", "abcdefgh\nabcdefgh", 0, "abcdEfgh\nabcdeFgh", "\tE\nF" },
	{ "clear column", "bpp-420", "12 one\n12 two\n12 three\n12 four", 0,
	  "   one\n   two\n   three\n   four", "\x11\x11" },
	{ "right-align", "bpp-420", "Total is 123456789", 18, "Total is         0",
	  "\02290\003" },
	{ "no right-align", "backpack-plus", "Total so far 123456", 13, "Total so far      0",
	  "     0" },
	{ "display memory", "bpp-420-old-mode", "aaaaaaaaaaaaaaaaaaaa", 19,
	  "aaaaaaaaaaaaaaaaaaab\n\nc", "bc" },
};

static void describe_example(const struct example *example, char *description)
{
	strscpy(description, example->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(example, examples, describe_example);

static void example_bytes(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct bench *bench = test->priv;

	start_model(bench, example->model);
	set_target(bench, example->before);
	finish(bench, example->cursor);

	bench->sent.len = 0;
	set_target(bench, example->after);
	finish(bench, SLCD_POS_NONE);
	slcd_emit(&bench->sent, 0);
	KUNIT_EXPECT_STREQ(test, (const char *)bench->sent.data, example->bytes);
}

/* The painter's own operations know nothing of scrolling. */
static void scrolling_ends_before_glyphs_change(struct kunit *test)
{
	struct slcd_painter *painter = kunit_kzalloc(test, sizeof(*painter), GFP_KERNEL);
	struct slcd_screen *screen = kunit_kzalloc(test, sizeof(*screen), GFP_KERNEL);
	struct bench *bench = test->priv;
	struct slcd_bytes bytes;

	KUNIT_ASSERT_TRUE(test, painter && screen);
	start_model(bench, "lcd4041");
	slcd_painter_init(painter, &bench->config);
	while (slcd_painter_next(painter, &bytes))
		;

	painter->grid.scrolls = true;
	slcd_screen_init(screen, bench->config.cols, bench->config.rows);
	slcd_screen_put(screen, '\\');
	slcd_painter_show(painter, screen);
	KUNIT_ASSERT_TRUE(test, slcd_painter_next(painter, &bytes));
	KUNIT_EXPECT_EQ(test, bytes.len, 2);
	KUNIT_EXPECT_MEMEQ(test, bytes.data, "\xfeR", 2);
}

static int plan_test_init(struct kunit *test)
{
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);

	if (!bench)
		return -ENOMEM;

	bench->test = test;
	prandom_seed_state(&bench->random, 1);
	test->priv = bench;
	return 0;
}

static struct kunit_case plan_test_cases[] = {
	KUNIT_CASE(any_target_is_shown),
	KUNIT_CASE(every_operation_is_used),
	KUNIT_CASE(widgets_are_left_alone),
	KUNIT_CASE(unknown_cells_are_not_cleared),
	KUNIT_CASE(a_flood_starves_no_row),
	KUNIT_CASE(a_clear_is_forbidden_for_one_plan),
	KUNIT_CASE_PARAM(example_bytes, example_gen_params),
	KUNIT_CASE(scrolling_ends_before_glyphs_change),
	{ }
};

static struct kunit_suite plan_test_suite = {
	.name = "serial-lcd-plan",
	.init = plan_test_init,
	.test_cases = plan_test_cases,
};

kunit_test_suite(plan_test_suite);
