/* SPDX-License-Identifier: GPL-2.0 */
/* The rows that lcdctl print has on the display. */
#ifndef PRINT_H
#define PRINT_H

#include "lcdctl.h"
#include "text.h"

struct print_row {
	/* Of its scrolling, if it is too wide. */
	unsigned int step;
	struct text_row text;
};

struct print_screen {
	const struct display *display;
	/* The node does not read UTF-8. */
	bool ascii_only;
	struct print_row *rows;
	unsigned int top;
	unsigned int count;
};

void print_screen_init(struct print_screen *screen, const struct display *display);
bool print_screen_is_full(const struct print_screen *screen);
void print_screen_add(struct print_screen *screen, const struct text_row *row);
bool print_screen_is_moving(const struct print_screen *screen);
void print_screen_step(struct print_screen *screen, bool repeat);
void print_screen_draw(const struct print_screen *screen);

#endif /* PRINT_H */
