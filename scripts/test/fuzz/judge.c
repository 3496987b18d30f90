// SPDX-License-Identifier: GPL-2.0
/*
 * Is the display showing the wanted screen? This looks at the emulator's dots,
 * characters and tags, and knows nothing of frames, slots or plans.
 */

#include "font/charset.h"
#include "fuzz.h"

#define SEVEN_ROWS 0x00ffffffffffffffULL

static struct lcdsim *const sim = &wire.sim;
/* The driver's set-up, with the ROM that the display is using now. */
static struct slcd_config unit;

void judge_faults(void)
{
	for (unsigned int kind = 0; kind < LCDSIM_FAULT_KINDS; kind++) {
		/* No filler is a valid argument to every command. */
		bool excused =
			wire.upset || (wire.half_command && kind == LCDSIM_FAULT_UNDOCUMENTED);

		if (kind == LCDSIM_FAULT_EEPROM || kind == LCDSIM_FAULT_HOST)
			excused = false;
		if (sim->counters.faults[kind] && !excused)
			fail("%s; the first fault, at %.4f s: %s", lcdsim_fault_name(kind),
			     sim->faults[0].time / 1e9, sim->faults[0].what);
	}
	lcdsim_clear_faults(sim);
}

static u64 pack(const u8 dots[LCDSIM_CELL_HEIGHT])
{
	u64 bitmap = 0;

	for (int row = LCDSIM_CELL_HEIGHT; row--;)
		bitmap = bitmap << 8 | dots[row];
	return bitmap;
}

static u64 shown_dots(unsigned int x, unsigned int y)
{
	u8 dots[LCDSIM_CELL_HEIGHT];

	lcdsim_cell_dots(sim, x, y, dots);
	return pack(dots);
}

/* 0 for a glyph. */
static u32 shown_char(unsigned int x, unsigned int y)
{
	return lcdsim_cell_glyph(sim, x, y) >= 0 ? 0 : lcdsim_cell_unicode(sim, x, y);
}

static bool shows_bitmap(unsigned int x, unsigned int y, u64 bitmap)
{
	bool seven_rows = sim->rom == LCDSIM_ROM_NEC || sim->rom == LCDSIM_ROM_PAGES;

	if (!bitmap)
		return !shown_dots(x, y);
	if (bitmap == SLCD_BITMAP_FULL && shown_char(x, y) == SLCD_FULL_BLOCK)
		return true;
	if (shown_char(x, y))
		return false;
	if (slcd_test_is_one_of(&unit, "cfa632 cfa634") && shown_dots(x, y) == bitmap << 1)
		return true;

	return shown_dots(x, y) == (seven_rows ? bitmap & SEVEN_ROWS : bitmap);
}

/* Every slot is on the screen. */
static bool out_of_slots(void)
{
	unsigned int taken = 0;

	for (unsigned int pos = 0; pos < slcd_cells(&unit); pos++) {
		int slot = lcdsim_cell_glyph(sim, pos % sim->cols, pos / sim->cols);

		taken |= slot < 0 ? 0 : BIT(slot % LCDSIM_GLYPHS);
	}

	return hweight8(taken) >= unit.glyphs;
}

static bool in_rom(u32 ch)
{
	return slcd_config_code(&unit, ch) >= 0;
}

/* One ROM character may serve for several that look alike, such as beta and sharp s. */
static bool shows_plain(unsigned int x, unsigned int y, u32 ch)
{
	u32 shown = shown_char(x, y), plainer = slcd_plainer(ch);

	if (ch == ' ')
		return shows_bitmap(x, y, 0);
	if (!in_rom(ch) && plainer) {
		u64 bitmap = in_rom(plainer) ? 0 : slcd_font_bitmap(plainer);

		return (bitmap && shows_bitmap(x, y, bitmap)) || shows_plain(x, y, plainer);
	}
	if (!in_rom(ch))
		return shown == slcd_nearest_ascii(ch);

	return shown == ch ||
	       (ch > '~' && slcd_rom_code(unit.rom, shown) == slcd_rom_code(unit.rom, ch));
}

static bool shows_shape(unsigned int x, unsigned int y, u64 bitmap, u32 fallback)
{
	if (bitmap && shows_bitmap(x, y, bitmap))
		return true;

	return (!bitmap || out_of_slots()) && shows_plain(x, y, fallback);
}

static bool shows_text(unsigned int x, unsigned int y, u32 ch)
{
	return shows_shape(x, y, in_rom(ch) ? 0 : slcd_font_bitmap(ch), ch);
}

static bool shows_rom_code(unsigned int x, unsigned int y, u8 code)
{
	if (!unit.model->protocol->printable(code))
		return shows_text(x, y, slcd_rom_char(slcd_likely_rom(&unit), code));

	if (sim->rom == LCDSIM_ROM_PAGES && slcd_rom_char(unit.rom, code) != SLCD_REPLACEMENT &&
	    sim->cells[y][x].page != LCDSIM_PAGE_UNKNOWN)
		return shown_char(x, y) == slcd_rom_char(unit.rom, code);

	return shown_char(x, y) && sim->cells[y][x].code == code;
}

static bool shows_glyph(unsigned int x, unsigned int y, u64 bitmap)
{
	if (!bitmap || unit.glyphs == SLCD_GLYPHS)
		return shows_bitmap(x, y, bitmap);

	return shows_shape(x, y, bitmap, bitmap == SLCD_BITMAP_FULL ? SLCD_FULL_BLOCK : '?');
}

static bool shows_own_big(unsigned int x, unsigned int y, u8 ch, unsigned int col, unsigned int row)
{
	const struct lcdsim_cell *cell = &sim->cells[y][x];

	return cell->tag == LCDSIM_TAG_BIG && sim->glyph_set == LCDSIM_SET_BIG &&
	       cell->big_char == ch && cell->big_col == col && cell->big_row == row;
}

static bool shows_own_bar(unsigned int x, unsigned int y, u32 widget)
{
	static const struct {
		enum lcdsim_tag tag;
		enum lcdsim_glyph_set set;
	} bars[] = {
		[SLCD_WIDGET_BAR_RIGHT] = { LCDSIM_TAG_HBAR_RIGHT, LCDSIM_SET_HBAR },
		[SLCD_WIDGET_BAR_LEFT] = { LCDSIM_TAG_HBAR_LEFT, LCDSIM_SET_HBAR },
		[SLCD_WIDGET_BAR_WIDE] = { LCDSIM_TAG_VBAR_WIDE, LCDSIM_SET_VBAR_WIDE },
		[SLCD_WIDGET_BAR_NARROW] = { LCDSIM_TAG_VBAR_NARROW, LCDSIM_SET_VBAR_NARROW },
	};
	enum slcd_widget_type type = slcd_widget_type(widget);
	bool horizontal = bars[type].set == LCDSIM_SET_HBAR;
	int size = horizontal ? LCDSIM_CELL_WIDTH : LCDSIM_CELL_HEIGHT;
	int before =
		horizontal ? slcd_widget_index(widget) : sim->rows - 1 - slcd_widget_index(widget);

	return sim->cells[y][x].tag == bars[type].tag && sim->glyph_set == bars[type].set &&
	       sim->cells[y][x].fill == clamp(slcd_widget_value(widget) - before * size, 0, size);
}

static bool shows_widget(unsigned int x, unsigned int y, u32 widget)
{
	unsigned int col = slcd_widget_index(widget) / sim->rows;
	unsigned int row = slcd_widget_index(widget) % sim->rows;
	struct slcd_shape shape = slcd_widget_shape(widget, sim->rows);
	u8 ch = slcd_widget_value(widget);

	if (slcd_widget_type(widget) != SLCD_WIDGET_BIG) {
		if (shows_own_bar(x, y, widget))
			return true;
	} else if (shows_own_big(x, y, ch, col, row)) {
		return true;
	} else if (x && col && shows_own_big(x - 1, y, ch, col - 1, row)) {
		/* The display's own is narrower than ours. */
		return shows_bitmap(x, y, 0);
	}

	return shows_shape(x, y, shape.bitmap, shape.fallback);
}

static bool shows(unsigned int x, unsigned int y, u32 cell)
{
	switch (slcd_cell_kind(cell)) {
	case SLCD_CELL_TEXT:
		return shows_text(x, y, cell);
	case SLCD_CELL_ROM:
		return shows_rom_code(x, y, slcd_cell_value(cell));
	case SLCD_CELL_GLYPH:
		if (slcd_test_is_one_of(&unit, "openlcd") &&
		    !(lcd.wanted.defined & BIT(slcd_cell_value(cell))))
			return lcdsim_cell_glyph(sim, x, y) == slcd_cell_value(cell);
		return shows_glyph(x, y, lcd.wanted.glyphs[slcd_cell_value(cell)]);
	case SLCD_CELL_WIDGET:
		return shows_widget(x, y, cell);
	default:
		return false;
	}
}

static u32 wanted_cell(unsigned int pos)
{
	if (lcd.config.last_cell_scrolls && pos == slcd_cells(&lcd.config) - 1)
		return ' ';

	return slcd_screen_visible(&lcd.wanted, pos % sim->cols, pos / sim->cols);
}

/* How many cells are right, from the first on. */
static unsigned int right_cells(const struct slcd_rom *rom)
{
	unsigned int pos = 0;

	unit = lcd.config;
	unit.rom = rom;
	while (pos < slcd_cells(&unit) && shows(pos % sim->cols, pos / sim->cols, wanted_cell(pos)))
		pos++;

	return pos;
}

static void judge_cells(void)
{
	const struct slcd_rom *const *roms = lcd.config.model->roms;
	bool display_on = sim->settings.display_on;
	unsigned int pos, x, y;

	/* Look past its being switched off. */
	sim->settings.display_on |= slcd_has(&lcd.config, SLCD_NEEDS_LIGHT);
	pos = right_cells(lcd.config.rom);
	for (; slcd_has(&lcd.config, SLCD_SWITCHES_ROM) && *roms; roms++)
		pos = max(pos, right_cells(*roms));

	x = pos % sim->cols;
	y = pos / sim->cols;
	if (pos < slcd_cells(&lcd.config))
		fail("column %u of row %u should be cell %#x, but has code %#x, dots %#llx", x, y,
		     wanted_cell(pos), sim->cells[y][x].code, shown_dots(x, y));
	sim->settings.display_on = display_on;
}

static void judge_cursor(void)
{
	const struct lcdsim_cursor *cursor = &sim->cursor;
	int wanted = slcd_screen_cursor_pos(&lcd.wanted), shown = -1;

	if (cursor->underline || cursor->block || cursor->reverse)
		shown = cursor->row * sim->cols + cursor->col;
	if (slcd_test_is_one_of(&lcd.config, SLCD_TEST_NO_CURSOR))
		wanted = -1;
	if (shown != wanted)
		fail("the cursor should be at %d, but is at %d", wanted, shown);
}

static void expect(const char *setting, int shown, int wanted)
{
	if (shown != wanted)
		fail("the %s should be %d, but is %d", setting, wanted, shown);
}

/* A CFA-632 can take a stray argument for a setting. Only those asked for are mended. */
static bool may_have_strayed(bool asked)
{
	return !asked && wire.was_upset && slcd_test_is_one_of(&lcd.config, "cfa632 cfa634");
}

static void judge_light(void)
{
	unsigned int brightness = slcd_controls_brightness(&lcd.controls, runtime_now);
	bool switched = slcd_has(&lcd.config, SLCD_HAS_LIGHT);
	unsigned int levels = lcd.config.model->levels, level = brightness;

	/* An Asustor's panel wakes by itself at a key, until the next restore. */
	if (switched && !(wire.key_used && slcd_test_is_one_of(&lcd.config, "lcm")))
		expect("light", sim->settings.backlight && sim->settings.display_on,
		       brightness > 0);
	if (sim->model->vfd && !switched)
		level = max(level, 1U);
	if (levels && (brightness || !switched) && !may_have_strayed(lcd.controls.level_asked))
		expect("level of light", slcd_test_shown_light(sim),
		       slcd_test_light(&lcd.config, level));
}

/* A range that is much shorter than ours is scaled to it. No packet module is sent 255. */
static void judge_contrast(int wanted)
{
	int most = min_t(int, sim->model->max_contrast, U8_MAX - lcdsim_takes_packets(sim));
	int step = slcd_test_is_one_of(&lcd.config, "cfa632 cfa634") ? 2 : 1;
	int least = !strcmp(sim->model->vendor, "newhaven");

	if (wanted == SLCD_UNSET)
		wanted = sim->model->best_contrast;
	else if (most < SLCD_CONTRAST_MAX / 2)
		wanted = step * DIV_ROUND_CLOSEST(wanted * most / step, SLCD_CONTRAST_MAX);
	expect("contrast", sim->settings.contrast, clamp(wanted, least, most));
}

static void judge_leds(const u16 *wanted)
{
	static const u8 outputs[SLCD_MAX_LEDS] = { 11, 12, 9, 10, 7, 8, 5, 6 };

	for (unsigned int led = 0; led < SLCD_MAX_LEDS; led++) {
		if (wanted[led] == SLCD_UNSET)
			continue;
		if (lcdsim_takes_packets(sim))
			expect("LED", sim->settings.output[outputs[led]], wanted[led]);
		else
			expect("LED", !(sim->settings.gpo & BIT(led)), wanted[led]);
	}
}

void judge_key(void *unused, unsigned int key, bool down)
{
	if (key >= slcd_key_count(lcd.config.model))
		fail("key %u is not in the keymap", key);
	if (!!(wire.keys & BIT(key)) == down)
		fail("key %u is reported as %s twice", key, down ? "down" : "up");
	wire.keys ^= BIT(key);
}

/* Whatever reports were lost. Without a CRC, noise can pass for a key that stays down. */
void judge_keys_are_up(void)
{
	if (lcdsim_takes_packets(sim))
		expect("set of keys that are down", wire.keys, 0);
}

/* The driver has had everything since @since, but for what its timers have changed. */
void judge_display(ktime_t since)
{
	const struct slcd_controls *controls = &lcd.controls;

	lcdsim_settle(sim);
	judge_faults();
	wire.half_command = false;
	/* A damaged poll is not sent again, but the next packet gets a ping before it. */
	if (lcdsim_mid_command(sim) && !(lcdsim_takes_packets(sim) && lcd.answer_overdue))
		fail("the display is left in the middle of a command");

	judge_cells();
	judge_cursor();
	if (slcd_controls_brightness(controls, since) ==
	    slcd_controls_brightness(controls, runtime_now))
		judge_light();
	if (slcd_supports(&lcd.config, SLCD_OP_CONTRAST) &&
	    !may_have_strayed(controls->contrast != SLCD_UNSET))
		judge_contrast(controls->contrast);
	judge_leds(controls->led);
	for (unsigned int line = 0; line < lcd.config.model->gpos; line++)
		if (controls->gpo[line] != SLCD_UNSET)
			expect("output", sim->settings.gpo >> line & 1, controls->gpo[line]);
}
