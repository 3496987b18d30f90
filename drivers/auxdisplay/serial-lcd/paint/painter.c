// SPDX-License-Identifier: GPL-2.0
/* The order in which a frame is sent, one operation at a time. */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "paint/painter.h"

static void painter_go_back_to(struct slcd_painter *painter, enum slcd_stage stage)
{
	if (painter->stage > stage)
		painter->stage = stage;
}

void slcd_painter_init(struct slcd_painter *painter, const struct slcd_config *config)
{
	memset(painter, 0, sizeof(*painter));
	painter->config = config;
	memset32(painter->target.cells, SLCD_BLANK, SLCD_MAX_CELLS);
	memset16(painter->wanted, SLCD_UNSET, SLCD_SETTINGS);
	painter->wanted[SLCD_SETTING_CURSOR] = 0;
	slcd_plan_init(&painter->plan, config);
	slcd_painter_restart(painter);
}

/* Send everything again, over what is there: the display may have lost power. */
void slcd_painter_restore(struct slcd_painter *painter)
{
	slcd_grid_forget(&painter->grid);
	/* We never write that cell, so it is blank whatever has happened. */
	if (painter->config->last_cell_scrolls)
		painter->grid.cells[slcd_cells(painter->config) - 1] = SLCD_BLANK;
	memset16(painter->settings, SLCD_UNSET, SLCD_SETTINGS);
	memset(painter->glyphs, 0, sizeof(painter->glyphs));
	painter->set = SLCD_SET_NONE;
	painter->part = 0;
	painter_go_back_to(painter, SLCD_STAGE_MODES);
}

/* Start from a cleared display: it may be in the middle of a command. */
void slcd_painter_restart(struct slcd_painter *painter)
{
	slcd_painter_restore(painter);
	painter->clear_due = painter->config->model->protocol->prints_arguments;
	painter_go_back_to(painter, SLCD_STAGE_RESYNC);
}

/*
 * Glyphs, widgets and settings go first, so a flood of them would starve the
 * text. After any of those, the caller keeps newer ones back for a row's worth
 * of cells.
 */
bool slcd_painter_ready(const struct slcd_painter *painter)
{
	return !painter->cells_due;
}

void slcd_painter_show(struct slcd_painter *painter, const struct slcd_screen *screen)
{
	slcd_render(&painter->target, painter->config, screen);
	painter->wanted[SLCD_SETTING_ROM] = painter->target.rom;
	painter->wanted[SLCD_SETTING_CURSOR] = painter->target.cursor;
	painter_go_back_to(painter, SLCD_STAGE_PREPARE);
}

void slcd_painter_set(struct slcd_painter *painter, enum slcd_setting setting, u16 value)
{
	if (painter->wanted[setting] == value)
		return;

	painter->wanted[setting] = value;
	painter_go_back_to(painter, SLCD_STAGE_PREPARE);
}

/* Send a setting although the display has it, to restart its timer. */
void slcd_painter_repeat(struct slcd_painter *painter, enum slcd_setting setting)
{
	painter->settings[setting] = SLCD_UNSET;
	painter_go_back_to(painter, SLCD_STAGE_PREPARE);
}

void slcd_painter_ring(struct slcd_painter *painter)
{
	painter->bell = true;
	painter_go_back_to(painter, SLCD_STAGE_PREPARE);
}

static bool painter_next_setting(struct slcd_painter *painter, struct slcd_op *op)
{
	static const u8 codes[] = {
		[SLCD_SETTING_FLOW_CONTROL]	= SLCD_OP_FLOW_CONTROL,
		[SLCD_SETTING_ROM]		= SLCD_OP_ROM,
		[SLCD_SETTING_CURSOR]		= SLCD_OP_CURSOR,
		[SLCD_SETTING_LIGHT]		= SLCD_OP_LIGHT,
		[SLCD_SETTING_LUMINANCE]	= SLCD_OP_LUMINANCE,
		[SLCD_SETTING_CONTRAST]		= SLCD_OP_CONTRAST,
	};
	unsigned int i;

	for (i = 0; i < SLCD_SETTINGS; i++) {
		if (painter->wanted[i] == SLCD_UNSET || painter->wanted[i] == painter->settings[i])
			continue;

		if (i >= SLCD_SETTING_LED)
			*op = (struct slcd_op){ .code = SLCD_OP_LED, .pos = i - SLCD_SETTING_LED };
		else if (i >= SLCD_SETTING_GPO)
			*op = (struct slcd_op){ .code = SLCD_OP_GPO, .pos = i - SLCD_SETTING_GPO };
		else
			op->code = codes[i];
		op->old = painter->settings[i];
		op->arg = painter->wanted[i];
		painter->settings[i] = op->arg;
		return true;
	}

	return false;
}

/* The first clear removed the filler. This one is for what modes and settings printed. */
static bool painter_next_clear(struct slcd_painter *painter, struct slcd_op *op)
{
	if (!painter->clear_due)
		return false;

	painter->clear_due = false;
	op->code = SLCD_OP_CLEAR;
	return true;
}

static bool painter_next_bell(struct slcd_painter *painter, struct slcd_op *op)
{
	if (!painter->bell)
		return false;

	painter->bell = false;
	op->code = SLCD_OP_BELL;
	return true;
}

static u8 painter_stale_slots(const struct slcd_painter *painter)
{
	const struct slcd_frame *target = &painter->target;
	unsigned int slot;
	u8 stale = 0;

	if (target->set)
		return target->set == painter->set ? 0 : GENMASK(SLCD_GLYPHS - 1, 0);

	for (slot = 0; slot < SLCD_GLYPHS; slot++)
		if (target->glyphs[slot] != painter->glyphs[slot])
			stale |= BIT(slot);

	return stale & target->needed;
}

/*
 * Loading a slot changes every cell that shows it. That is what a program
 * wants of its own glyph; any other such cell is overwritten first.
 */
static bool painter_next_wipe(struct slcd_painter *painter, struct slcd_op *op, u8 stale)
{
	u8 reused = stale & ~(painter->fixed & painter->target.fixed);
	unsigned int pos;

	for (pos = 0; pos < slcd_cells(painter->config); pos++) {
		u32 shown = painter->grid.cells[pos], target = painter->target.cells[pos];

		if (slcd_cell_kind(shown) != SLCD_CELL_WIDGET && !slcd_cell_in_slots(shown, reused))
			continue;

		if (slcd_writes_runs(painter->config)) {
			slcd_runs_wipe(&painter->plan.runs, painter->target.cells, pos, reused, op);
			return true;
		}

		op->code = painter->grid.pos == pos ? SLCD_OP_PUT : SLCD_OP_GOTO;
		op->pos = pos;
		op->arg = slcd_cell_kind(target) == SLCD_CELL_ROM ? target : SLCD_BLANK;
		return true;
	}

	return false;
}

/* The planner may leave scrolling on, and what follows may write the last cell. */
static bool painter_next_scroll_off(struct slcd_painter *painter, struct slcd_op *op)
{
	if (!painter->grid.scrolls || (!painter->target.set && !painter_stale_slots(painter)))
		return false;

	op->code = SLCD_OP_SCROLL_OFF;
	return true;
}

static bool painter_next_glyph(struct slcd_painter *painter, struct slcd_op *op)
{
	const struct slcd_frame *target = &painter->target;
	u8 stale = painter_stale_slots(painter);

	if (!stale)
		return false;
	if (painter_next_wipe(painter, op, stale))
		return true;

	if (target->set) {
		op->code = SLCD_OP_LOAD_SET;
		op->arg = target->set;
		memset(painter->glyphs, 0, sizeof(painter->glyphs));
	} else {
		op->code = SLCD_OP_GLYPH;
		op->pos = __ffs(stale);
		op->bitmap = target->glyphs[op->pos];
		painter->glyphs[op->pos] = op->bitmap;
		painter->fixed &= ~BIT(op->pos);
		painter->fixed |= target->fixed & BIT(op->pos);
	}

	/* No manual says where either leaves the cursor. */
	painter->grid.pos = SLCD_POS_NONE;
	painter->set = target->set;
	return true;
}

/* Record the widget as shown. Cells that it may have blanked are no longer known. */
static void painter_mark_widget(struct slcd_painter *painter, unsigned int start)
{
	const struct slcd_config *config = painter->config;
	u32 first = painter->target.cells[start];
	struct slcd_footprint footprint = config->model->protocol->footprint(config, first);
	int direction = slcd_widget_direction(first), x = start % config->cols;
	unsigned int col, row;

	for (col = 0; col < footprint.width + footprint.spill; col++, x += direction) {
		if (x < 0 || x >= config->cols)
			break;

		for (row = 0; row < slcd_widget_height(first, config->rows); row++) {
			unsigned int pos = (start / config->cols + row) * config->cols + x;

			if (col < footprint.width)
				painter->grid.cells[pos] = painter->target.cells[pos];
			else if (painter->grid.cells[pos] != SLCD_BLANK)
				painter->grid.cells[pos] = SLCD_UNKNOWN;
		}
	}

	painter->grid.pos = SLCD_POS_NONE;
}

static bool painter_next_widget(struct slcd_painter *painter, struct slcd_op *op)
{
	const struct slcd_config *config = painter->config;
	unsigned int pos;

	for (pos = 0; pos < slcd_cells(config); pos++) {
		u32 cell = painter->target.cells[pos];

		if (slcd_cell_kind(cell) != SLCD_CELL_WIDGET || cell == painter->grid.cells[pos])
			continue;

		op->code = SLCD_OP_WIDGET;
		op->arg = cell - slcd_widget_index(cell);
		op->pos = pos - slcd_widget_offset(cell, config->cols, config->rows);
		painter_mark_widget(painter, op->pos);
		return true;
	}

	return false;
}

static bool painter_next_op(struct slcd_painter *painter, struct slcd_op *op)
{
	static const u8 start_up[] = {
		[SLCD_STAGE_RESYNC]	= SLCD_OP_RESYNC,
		[SLCD_STAGE_CLEAR]	= SLCD_OP_CLEAR,
		[SLCD_STAGE_MODES]	= SLCD_OP_MODES,
	};
	const struct slcd_frame *target = &painter->target;

	/* With no command to clear, the cells stay unknown and are all written. */
	if (painter->stage == SLCD_STAGE_CLEAR && !slcd_supports(painter->config, SLCD_OP_CLEAR))
		painter->stage = SLCD_STAGE_MODES;

	if (painter->stage < SLCD_STAGE_PREPARE) {
		op->code = start_up[painter->stage++];
		op->arg = painter->part;
		return true;
	}

	if (painter->stage == SLCD_STAGE_PREPARE) {
		if (painter_next_setting(painter, op) || painter_next_clear(painter, op) ||
		    painter_next_bell(painter, op) || painter_next_scroll_off(painter, op) ||
		    painter_next_glyph(painter, op) || painter_next_widget(painter, op)) {
			painter->cells_due = painter->config->cols;
			return true;
		}

		slcd_plan_make(&painter->plan, &painter->grid, target->cells,
			       target->cursor ? target->cursor_pos : SLCD_POS_NONE);
		painter->stage = SLCD_STAGE_CELLS;
	}

	if (painter->stage == SLCD_STAGE_CELLS &&
	    slcd_plan_next(&painter->plan, &painter->grid, target->cells, op)) {
		if (op->code == SLCD_OP_RUN)
			painter->cells_due = 0;
		else if (painter->cells_due)
			painter->cells_due--;
		return true;
	}

	painter->stage = SLCD_STAGE_DONE;
	painter->cells_due = 0;
	return false;
}

/**
 * slcd_painter_next() - take the next bytes to send
 * @painter: the painter, which from now on counts them as shown
 * @out: filled with one operation
 *
 * Return: false if the display has everything.
 */
bool slcd_painter_next(struct slcd_painter *painter, struct slcd_bytes *out)
{
	struct slcd_op op;

	do {
		op = (struct slcd_op){};
		if (!painter_next_op(painter, &op))
			return false;
		slcd_grid_apply(&painter->grid, painter->config, &op);
	} while (!slcd_encode(painter->config, &painter->state, &op, out));

	painter->part = out->more ? painter->part + 1 : 0;
	if (out->more)
		painter->stage--;
	if (out->may_print)
		memset32(painter->grid.cells, SLCD_UNKNOWN, SLCD_MAX_CELLS);
	if (out->may_print || out->may_move)
		painter->grid.pos = SLCD_POS_NONE;

	return true;
}
