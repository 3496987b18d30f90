// SPDX-License-Identifier: GPL-2.0
/* An ncurses table with wide and zero-width text, whose second column then changes. */

#include <curses.h>
#include <locale.h>
#include <stdlib.h>

static const char *const names[] = { "ガイド", "日本 №1", "⚠\ufe0f e\u0301 🔔", "plain" };
#define NAME_WIDTH 9

int main(void)
{
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		return EXIT_FAILURE;

	initscr();
	for (int row = 0; row < LINES; row++) {
		mvaddstr(row, 0, names[row]);
		while (getcurx(stdscr) < NAME_WIDTH)
			addch('.');
		addstr("|old");
	}
	refresh();

	for (int row = 0; row < LINES; row++)
		mvaddstr(row, NAME_WIDTH + 1, "new");
	refresh();

	return EXIT_SUCCESS;
}
