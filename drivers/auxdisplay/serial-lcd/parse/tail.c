// SPDX-License-Identifier: GPL-2.0
/* Keeping the blank lines at a write's end from erasing its text. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "parse/tail.h"

void slcd_tail_erase(struct slcd_tail *tail, struct slcd_screen *screen)
{
	unsigned int y;

	if (!tail->line_is_blank)
		return;

	for (y = 0; y < screen->rows; y++)
		if (tail->to_erase & BIT(y))
			memset32(slcd_screen_cell(screen, 0, y), ' ', screen->cols);
	memset32(slcd_screen_cell(screen, 0, screen->y), ' ', tail->blanks);

	*tail = (struct slcd_tail){ .drawn = tail->drawn };
}

bool slcd_tail_take(struct slcd_tail *tail, struct slcd_screen *screen, u32 cell)
{
	bool put_off = tail->line_is_blank && tail->drawn & BIT(screen->y);

	switch (cell) {
	case '\n':
		tail->line_is_blank = true;
		tail->blanks = 0;
		if (put_off) {
			tail->to_erase |= BIT(screen->y);
			slcd_screen_goto(screen, 0, screen->y + 1);
		}
		return put_off;
	case ' ':
	case '\t':
		if (put_off && screen->x < screen->cols) {
			screen->x++;
			tail->blanks = max_t(u8, tail->blanks, screen->x);
		}
		return put_off;
	case '\r':
		return false;
	default:
		slcd_tail_erase(tail, screen);
		return false;
	}
}
