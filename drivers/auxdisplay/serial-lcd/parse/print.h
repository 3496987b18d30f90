/* SPDX-License-Identifier: GPL-2.0 */
/* Putting a writer's characters on the screen, for both escape languages. */
#ifndef _SERIAL_LCD_PRINT_H
#define _SERIAL_LCD_PRINT_H

#include "font/charset.h"
#include "screen/screen.h"

/* True for a character beyond ASCII; false for ROM codes and glyphs too. */
static inline bool slcd_print_is_unicode(u32 cell)
{
	return cell > '~' && slcd_cell_kind(cell) == SLCD_CELL_TEXT;
}

/* The two combining marks of kana, which ROMs show in a cell of their own. */
static inline bool slcd_print_is_voicing(u32 cell)
{
	return cell == 0x3099 || cell == 0x309a;
}

static inline bool slcd_print_is_skin_tone(u32 cell)
{
	return cell >= 0x1f3fb && cell <= 0x1f3ff;
}

/* The cells that show @cell, and how many. Mostly that is @cell alone. */
unsigned int slcd_print_spell(const struct slcd_screen *screen, u32 cell,
			      u32 cells[SLCD_SPELLING_MAX]);

/* Join a mark to the letter before the cursor, if the two make a letter. */
void slcd_print_mark(struct slcd_screen *screen, u32 mark);

/* True for a combining mark, or any other character that takes no cell on /dev/lcdN. */
bool slcd_print_is_mark(u32 cell);

/* Write a character at the cursor: spelled out, joined to the one before, or as it is. */
void slcd_print_char(struct slcd_screen *screen, u32 cell);

/* The same, with an HD44780's meaning for the codes below space. */
void slcd_print_code(struct slcd_screen *screen, u32 cell);

/* How many cells slcd_print_code() would fill. */
unsigned int slcd_print_width(const struct slcd_screen *screen, u32 cell);

#endif /* _SERIAL_LCD_PRINT_H */
