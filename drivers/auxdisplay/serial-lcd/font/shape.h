/* SPDX-License-Identifier: GPL-2.0 */
/* The font's tables of bitmaps. */
#ifndef _SERIAL_LCD_SHAPE_H
#define _SERIAL_LCD_SHAPE_H

#include "screen/cell.h"

struct slcd_font_shape {
	u32 ch;
	u8 rows[SLCD_GLYPH_HEIGHT];
};

/* Each returns the bitmap of @ch, or 0 if its table has none. */
u64 slcd_font_look_up(const struct slcd_font_shape *table, size_t count, u32 ch);
u64 slcd_letter_bitmap(u32 ch);
u64 slcd_symbol_bitmap(u32 ch);

#endif /* _SERIAL_LCD_SHAPE_H */
