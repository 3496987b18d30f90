/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of lcdctl check share. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>

#include "lcdctl.h"
#include "models.h"

struct check {
	struct display display;
	unsigned int traits;
	int node;
	int signals;

	/* What is to be put back. */
	char screen[SYSFS_VALUE_SIZE];
	char encoding[SYSFS_VALUE_SIZE];
	bool has_light;
	bool was_lit;
	bool light_switched;

	/* The screen as the last card left it. */
	char card[SYSFS_VALUE_SIZE];
	/* While this is set, questions also watch the keypad. */
	void (*read_keys)(struct check *check);
	int keypad;
	unsigned int keys_pressed;

	const char *report_path;
	FILE *report;
	unsigned int problems;
};

#define SETTING_SIZE 96
#define CHOICES(...) ((const char *const[]){ __VA_ARGS__, NULL })

/* check-display.c */
void check_display_take(struct check *check);
bool check_display_try(struct check *check, const char *text);
void check_display_show(struct check *check, const char *text);
void check_display_light(struct check *check, bool on);
void check_display_verify(const struct check *check);
void check_display_give_back(struct check *check);

/* check-report.c */
void check_report_open(struct check *check, const char *path);
bool check_report_close(struct check *check);
void check_say(struct check *check, const char *format, ...) __attribute__((format(printf, 2, 3)));
void check_problem(struct check *check, const char *format, ...)
	__attribute__((format(printf, 2, 3)));
void check_setting(struct check *check, const char *option, const char *parameter,
		   const char *property);
void check_advise_model(struct check *check, const char *which);

/* check-ask.c */
void check_catch_signals(struct check *check);
unsigned int check_ask(struct check *check, const char *question, const char *const choices[]);

/* The cards. One returns false if the rest would be of no use until something is changed. */
bool card_text(struct check *check);
bool card_corners(struct check *check);
bool card_scroll(struct check *check);
bool card_rom(struct check *check);
bool card_glyphs(struct check *check);
bool card_light(struct check *check);
bool card_keys(struct check *check);

#endif /* CHECK_H */
