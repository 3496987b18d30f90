// SPDX-License-Identifier: GPL-2.0
/*
 * The renderer shares out the display's few glyph slots. A display's own
 * widgets take all of them, so it uses those only when nothing else on the
 * screen needs one. Otherwise programs' glyphs come first, and then what
 * would read worst without a slot.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "font/charset.h"
#include "paint/choose-rom.h"
#include "paint/render.h"
#include "paint/shortlist.h"

struct renderer {
	struct slcd_frame *frame;
	const struct slcd_config *config;
	const struct slcd_screen *screen;
	DECLARE_BITMAP(todo, SLCD_MAX_CELLS);
};

static struct slcd_shape render_text_shape(const struct slcd_config *config, u32 ch)
{
	bool in_rom = slcd_config_code(config, ch) >= 0;

	return (struct slcd_shape){ in_rom ? 0 : slcd_font_bitmap(ch), ch };
}

static struct slcd_shape render_shape(const struct renderer *r, u32 cell)
{
	struct slcd_shape shape;

	switch (slcd_cell_kind(cell)) {
	case SLCD_CELL_ROM:
		/* The display would take it for a command, so draw what it stands for. */
		return render_text_shape(r->config,
					 slcd_rom_char(slcd_likely_rom(r->config),
						       slcd_cell_value(cell)));
	case SLCD_CELL_GLYPH:
		shape.bitmap = r->screen->glyphs[slcd_cell_value(cell)];
		if (shape.bitmap == SLCD_BITMAP_FULL)
			shape.fallback = SLCD_FULL_BLOCK;
		else
			shape.fallback = shape.bitmap ? '?' : ' ';
		return shape;
	case SLCD_CELL_WIDGET:
		shape = slcd_widget_shape(cell, r->config->rows);
		if (shape.bitmap == SLCD_BITMAP_FULL &&
		    slcd_config_code(r->config, SLCD_FULL_BLOCK) >= 0)
			shape.bitmap = 0;
		return shape;
	default:
		return render_text_shape(r->config, cell);
	}
}

/* Where the display stores its glyphs, one that no program has defined is the stored one. */
static bool render_is_stored_glyph(const struct renderer *r, u32 cell)
{
	return slcd_has(r->config, SLCD_GLYPHS_STORED) && slcd_cell_kind(cell) == SLCD_CELL_GLYPH &&
	       !(r->screen->defined & BIT(slcd_cell_value(cell)));
}

static bool render_can_be_sent(const struct renderer *r, u32 cell)
{
	if (slcd_cell_kind(cell) == SLCD_CELL_ROM)
		return r->config->model->protocol->printable(slcd_cell_value(cell));

	return render_is_stored_glyph(r, cell);
}

/* Searching the ROM for every cell of every frame would be much of the driver's work. */
static int render_code(struct renderer *r, u32 ch)
{
	int code;

	if (ch < SLCD_ASCII_CODES && test_bit(ch, r->frame->plain))
		return ch;

	code = slcd_config_code(r->config, ch);
	if (ch < SLCD_ASCII_CODES && code == ch)
		__set_bit(ch, r->frame->plain);

	return code;
}

/* Fill in the cells that the ROM has, and mark the rest as still to do. */
static void render_rom_cells(struct renderer *r)
{
	const struct slcd_config *config = r->config;
	unsigned int cells = slcd_cells(config), pos, y;
	struct slcd_frame *frame = r->frame;

	if (frame->plain_rom != config->rom)
		memset(frame->plain, 0, sizeof(frame->plain));
	frame->plain_rom = config->rom;

	for (y = 0; y < config->rows; y++)
		slcd_screen_visible_row(r->screen, y, frame->cells + y * config->cols);

	for (pos = 0; pos < cells; pos++) {
		u32 cell = frame->cells[pos];
		int code = slcd_cell_kind(cell) == SLCD_CELL_TEXT ? render_code(r, cell) : -ENOENT;

		if (code >= 0)
			frame->cells[pos] = SLCD_ROM(code);
		else if (!render_can_be_sent(r, cell))
			__set_bit(pos, r->todo);
	}

	if (config->last_cell_scrolls) {
		frame->cells[cells - 1] = SLCD_BLANK;
		__clear_bit(cells - 1, r->todo);
	}
}

static unsigned int render_widget_pos(const struct renderer *r, unsigned int start, u32 first,
				      unsigned int index)
{
	return start + slcd_widget_offset(first + index, r->config->cols, r->config->rows);
}

static unsigned int render_widget_cells(const struct renderer *r, u32 first)
{
	return slcd_widget_width(first) * slcd_widget_height(first, r->config->rows);
}

/* Drawing a bar may blank the next cell, so two whose tips meet would be redrawn for ever. */
static bool render_tips_meet(const struct renderer *r, unsigned int start, u32 first)
{
	unsigned int beyond = render_widget_pos(r, start, first, render_widget_cells(r, first));
	u32 next = r->frame->cells[beyond];

	return slcd_cell_kind(next) == SLCD_CELL_WIDGET &&
	       slcd_widget_direction(next) != slcd_widget_direction(first);
}

/* True if the display's own command draws just what is wanted from @start on. */
static bool render_can_be_native(const struct renderer *r, unsigned int start)
{
	const struct slcd_config *config = r->config;
	u32 first = r->frame->cells[start];
	struct slcd_footprint footprint = config->model->protocol->footprint(config, first);
	unsigned int x = start % config->cols, index;
	unsigned int room = slcd_widget_direction(first) < 0 ? x + 1 : config->cols - x;

	if (!footprint.width || room < footprint.room || room < slcd_widget_width(first))
		return false;
	if (start / config->cols + slcd_widget_height(first, config->rows) > config->rows)
		return false;
	if (footprint.spill && room > slcd_widget_width(first) && render_tips_meet(r, start, first))
		return false;

	for (index = 0; index < render_widget_cells(r, first); index++)
		if (r->frame->cells[render_widget_pos(r, start, first, index)] != first + index)
			return false;

	return true;
}

static enum slcd_glyph_set render_find_native(const struct renderer *r, unsigned long *native)
{
	enum slcd_glyph_set set = SLCD_SET_NONE;
	unsigned int pos, index;

	for_each_set_bit(pos, r->todo, SLCD_MAX_CELLS) {
		u32 first = r->frame->cells[pos];

		if (!slcd_widget_starts(first) || (set && slcd_widget_set(first) != set) ||
		    !render_can_be_native(r, pos))
			continue;

		set = slcd_widget_set(first);
		for (index = 0; index < render_widget_cells(r, first); index++)
			__set_bit(render_widget_pos(r, pos, first, index), native);
	}

	return set;
}

static bool render_others_need_slots(const struct renderer *r, const unsigned long *native)
{
	unsigned int pos;

	for_each_set_bit(pos, r->todo, SLCD_MAX_CELLS)
		if (!test_bit(pos, native) && render_shape(r, r->frame->cells[pos]).bitmap)
			return true;

	return false;
}

static void render_native_widgets(struct renderer *r)
{
	const struct slcd_config *config = r->config;
	DECLARE_BITMAP(native, SLCD_MAX_CELLS) = { 0 };
	enum slcd_glyph_set set;
	unsigned int pos;

	set = render_find_native(r, native);
	if (!set || (config->glyphs && render_others_need_slots(r, native)))
		return;

	r->frame->set = set;
	memset(r->frame->glyphs, 0, sizeof(r->frame->glyphs));

	for_each_set_bit(pos, native, SLCD_MAX_CELLS) {
		u32 cell = r->frame->cells[pos];
		unsigned int col = slcd_widget_index(cell) / slcd_widget_height(cell, config->rows);

		/* The display's own may be narrower than the room we give it. */
		if (col >= config->model->protocol->footprint(config, cell).width)
			r->frame->cells[pos] = SLCD_BLANK;
		__clear_bit(pos, r->todo);
	}
}

/* The slots that programs own. Defining a glyph as blank gives its slot back. */
static u8 render_program_slots(const struct renderer *r)
{
	unsigned int slot;
	u8 slots = 0;

	if (r->config->glyphs < SLCD_GLYPHS)
		return 0;

	for (slot = 0; slot < SLCD_GLYPHS; slot++)
		if (r->screen->glyphs[slot])
			slots |= BIT(slot);

	return slots;
}

static void render_fix_slot(struct renderer *r, unsigned int slot)
{
	r->frame->glyphs[slot] = r->screen->glyphs[slot];
	r->frame->needed |= BIT(slot);
	r->frame->fixed |= BIT(slot);
}

static int render_find_slot(const struct slcd_frame *frame, unsigned long usable, u64 bitmap)
{
	unsigned int slot;

	for_each_set_bit(slot, &usable, SLCD_GLYPHS)
		if (frame->glyphs[slot] == bitmap)
			return slot;

	return -1;
}

static int render_longest_idle_slot(const struct slcd_frame *frame, unsigned long usable)
{
	int slot, best = render_find_slot(frame, usable, 0);

	if (best >= 0)
		return best;

	for_each_set_bit(slot, &usable, SLCD_GLYPHS)
		if (best < 0 || frame->idle[slot] > frame->idle[best])
			best = slot;

	return best;
}

/* Hold on to a slot out of @usable that has these dots already. Returns it, or -1. */
static int render_keep_slot(struct slcd_frame *frame, u8 usable, u64 bitmap)
{
	int slot = render_find_slot(frame, usable, bitmap);

	if (slot >= 0)
		frame->needed |= BIT(slot);

	return slot;
}

/* Put the dots into a slot out of @usable that nothing needs yet. Returns it, or -1. */
static int render_load_slot(struct slcd_frame *frame, u8 usable, u64 bitmap)
{
	int slot = render_longest_idle_slot(frame, usable & ~frame->needed);

	if (slot >= 0) {
		frame->glyphs[slot] = bitmap;
		frame->needed |= BIT(slot);
	}

	return slot;
}

static void render_program_glyphs(struct renderer *r, u8 all, u8 owned)
{
	unsigned int pos;

	for_each_set_bit(pos, r->todo, SLCD_MAX_CELLS) {
		u32 cell = r->frame->cells[pos];
		u64 bitmap;

		if (slcd_cell_kind(cell) != SLCD_CELL_GLYPH)
			continue;

		bitmap = r->screen->glyphs[slcd_cell_value(cell)];
		if (owned & BIT(slcd_cell_value(cell))) {
			render_fix_slot(r, slcd_cell_value(cell));
			__clear_bit(pos, r->todo);
		} else if (bitmap && render_keep_slot(r->frame, all, bitmap) < 0) {
			render_load_slot(r->frame, all, bitmap);
		}
	}
}

static enum slcd_loss render_loss(u32 cell, struct slcd_shape shape)
{
	if (slcd_cell_kind(cell) != SLCD_CELL_WIDGET)
		return slcd_loss(shape.fallback);

	return slcd_widget_type(cell) == SLCD_WIDGET_BIG ? SLCD_LOSS_LETTER : SLCD_LOSS_SHAPE;
}

/* Where the loss is equal, what had a slot in the last frame keeps it. */
static void render_make_shortlist(const struct renderer *r, struct slcd_shortlist *list, u8 free)
{
	unsigned int pos;

	*list = (struct slcd_shortlist){ .room = hweight8(free) };
	for_each_set_bit(pos, r->todo, SLCD_MAX_CELLS) {
		u32 cell = r->frame->cells[pos];
		struct slcd_shape shape = render_shape(r, cell);
		int slot;

		if (!shape.bitmap || slcd_shortlist_has(list, shape.bitmap))
			continue;

		slot = render_find_slot(r->frame, free, shape.bitmap);
		slcd_shortlist_offer(list, shape.bitmap, 2 * render_loss(cell, shape) +
							 (slot >= 0 && !r->frame->idle[slot]));
	}
}

/* The slot of a program's glyph that is not on the screen is borrowed last. */
static void render_other_glyphs(struct renderer *r, u8 all, u8 owned)
{
	u8 free = all & ~r->frame->needed;
	struct slcd_shortlist list;
	unsigned int i;

	render_make_shortlist(r, &list, free);
	for (i = 0; i < list.count; i++)
		render_keep_slot(r->frame, free, list.bitmaps[i]);
	for (i = 0; i < list.count; i++)
		if (render_keep_slot(r->frame, free, list.bitmaps[i]) < 0 &&
		    render_load_slot(r->frame, free & ~owned, list.bitmaps[i]) < 0)
			render_load_slot(r->frame, free, list.bitmaps[i]);
}

static void render_share_slots(struct renderer *r)
{
	struct slcd_frame *frame = r->frame;
	u8 all = BIT(r->config->glyphs) - 1;
	u8 owned = render_program_slots(r);
	unsigned int slot;

	render_program_glyphs(r, all, owned);
	render_other_glyphs(r, all, owned);

	for (slot = 0; slot < SLCD_GLYPHS; slot++) {
		if (owned & ~frame->needed & BIT(slot))
			render_fix_slot(r, slot);

		if (frame->needed & BIT(slot))
			frame->idle[slot] = 0;
		else if (frame->idle[slot] < U8_MAX)
			frame->idle[slot]++;
	}
}

/* The slot that has been given these dots in this frame, or -1. */
static int render_slot_for(const struct slcd_frame *frame, u64 bitmap)
{
	return bitmap ? render_find_slot(frame, frame->needed & ~frame->fixed, bitmap) : -1;
}

/* The best that is left for a cell: its own slot, a plainer letter, or ASCII. */
static u32 render_finish_cell(const struct renderer *r, u32 cell)
{
	struct slcd_shape shape = render_shape(r, cell);
	u32 ch = shape.fallback;
	int slot, code;

	for (;;) {
		slot = render_slot_for(r->frame, shape.bitmap);
		if (slot >= 0)
			return SLCD_GLYPH(slot);

		code = slcd_config_code(r->config, ch);
		if (code >= 0)
			return SLCD_ROM(code);

		ch = slcd_plainer(ch);
		if (!ch)
			break;
		shape.bitmap = render_text_shape(r->config, ch).bitmap;
	}

	/* A ROM may lack some of ASCII too. */
	code = slcd_config_code(r->config, slcd_nearest_ascii(shape.fallback));
	return SLCD_ROM(code < 0 ? '?' : code);
}

void slcd_render(struct slcd_frame *frame, const struct slcd_config *config,
		 const struct slcd_screen *screen)
{
	struct slcd_config with_rom = *config;
	struct renderer r = { .frame = frame, .config = &with_rom, .screen = screen };
	int cursor_pos = slcd_screen_cursor_pos(screen);
	unsigned int pos;

	frame->needed = 0;
	frame->fixed = 0;
	frame->set = SLCD_SET_NONE;
	frame->cursor = cursor_pos < 0 ? 0 : screen->cursor;
	frame->cursor_pos = cursor_pos;

	if (slcd_has(config, SLCD_SWITCHES_ROM)) {
		frame->rom = slcd_choose_rom(config, screen);
		with_rom.rom = config->model->roms[frame->rom];
	}

	render_rom_cells(&r);
	if (config->model->protocol->footprint)
		render_native_widgets(&r);
	if (!frame->set)
		render_share_slots(&r);

	for_each_set_bit(pos, r.todo, SLCD_MAX_CELLS)
		frame->cells[pos] = render_finish_cell(&r, frame->cells[pos]);
}
