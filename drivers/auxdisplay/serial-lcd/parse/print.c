// SPDX-License-Identifier: GPL-2.0
/* Putting a writer's characters on the screen, for both escape languages. */

#include "font/rom.h"
#include "parse/print.h"

#define GLYPH_CODES	16	/* the HD44780 mirrors its glyphs at 8 to 15 */
#define SOFT_HYPHEN	0x00ad

unsigned int slcd_print_spell(const struct slcd_screen *screen, u32 cell,
			      u32 cells[SLCD_SPELLING_MAX])
{
	const struct slcd_rom *const *rom;
	unsigned int count = 0;

	if (slcd_print_is_unicode(cell))
		count = slcd_spell(cell, cells);

	/* A Russian till has a numero sign of its own. */
	for (rom = screen->roms; count > 1 && rom && *rom; rom++)
		if (slcd_rom_code(*rom, cell) >= 0)
			count = 0;
	if (count > 1)
		return count;

	cells[0] = cell;
	return 1;
}

void slcd_print_mark(struct slcd_screen *screen, u32 mark)
{
	u32 *base;

	if (screen->clipped || !screen->x || screen->x > screen->cols)
		return;

	base = slcd_screen_cell(screen, screen->x - 1, screen->y);
	if (slcd_cell_kind(*base) == SLCD_CELL_TEXT)
		*base = slcd_compose(*base, mark);
}

bool slcd_print_is_mark(u32 cell)
{
	if (!slcd_print_is_unicode(cell) || slcd_print_is_voicing(cell))
		return false;

	return !slcd_wcwidth(cell) || cell == SOFT_HYPHEN || slcd_print_is_skin_tone(cell);
}

void slcd_print_char(struct slcd_screen *screen, u32 cell)
{
	u32 cells[SLCD_SPELLING_MAX];
	unsigned int count, i;

	if (slcd_print_is_mark(cell)) {
		slcd_print_mark(screen, cell);
		return;
	}

	count = slcd_print_spell(screen, cell, cells);
	for (i = 0; i < count; i++)
		slcd_screen_put(screen, cells[i]);
}

/* Byte 7 is the bell until a program defines glyph 7. */
static bool print_is_bell(const struct slcd_screen *screen, u32 cell)
{
	return cell == '\a' && !(screen->defined & BIT('\a'));
}

void slcd_print_code(struct slcd_screen *screen, u32 cell)
{
	if (print_is_bell(screen, cell))
		screen->events |= SLCD_EVENT_BELL;
	else if (cell < GLYPH_CODES)
		slcd_screen_put(screen, SLCD_GLYPH(cell % SLCD_GLYPHS));
	else if (cell < ' ')
		slcd_screen_put(screen, SLCD_ROM(cell));
	else if (!slcd_print_is_unicode(cell))
		slcd_screen_put(screen, cell);
	else
		slcd_print_char(screen, cell);
}

unsigned int slcd_print_width(const struct slcd_screen *screen, u32 cell)
{
	u32 cells[SLCD_SPELLING_MAX];

	if (print_is_bell(screen, cell) || slcd_print_is_mark(cell))
		return 0;

	return slcd_print_spell(screen, cell, cells);
}
