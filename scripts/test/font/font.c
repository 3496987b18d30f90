// SPDX-License-Identifier: GPL-2.0
/*
 * One line for each character: its code, the cells that the terminal gives it, whether the
 * font draws it, and the look-alike of each cell that it takes on /dev/lcdN.
 */

#include "parse/print.h"
#include "parse/vt-edit.h"

#define LAST_CHARACTER 0x10ffff
/* From here on, whole planes are alike. */
#define FIRST_SAMPLED 0x20000
#define SAMPLE_STEP 17

int main(void)
{
	static struct slcd_screen screen;
	static struct slcd_vt vt;

	slcd_screen_init(&screen, SLCD_MAX_COLS, 1);
	slcd_vt_init(&vt, &screen);

	for (u32 ch = 0xa0; ch <= LAST_CHARACTER; ch += ch < FIRST_SAMPLED ? 1 : SAMPLE_STEP) {
		slcd_screen_goto(&screen, 0, 0);
		slcd_vt_print(&vt, ch);
		printf("%x %lu %d", ch, screen.x, slcd_font_bitmap(ch) != 0);

		slcd_screen_goto(&screen, 0, 0);
		slcd_print_char(&screen, ch);
		for (unsigned int x = 0; x < screen.x; x++)
			printf(" %x", slcd_lookalike(slcd_screen_visible(&screen, x, 0)));
		putchar('\n');
	}

	return EXIT_SUCCESS;
}
