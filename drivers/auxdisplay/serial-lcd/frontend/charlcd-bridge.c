// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd through the kernel's charlcd core.
 *
 * The core does not tell us when its node is open, and oopses if an open node
 * is written after charlcd_unregister(). So we register once and never
 * unregister: displays come and go behind the registration, and it holds the
 * module.
 */

#include <linux/miscdevice.h>
#include <linux/module.h>

#include "charlcd.h"

#include "compat.h"
#include "frontend/frontend.h"
#include "parse/stream.h"

enum bridge_mode {
	BRIDGE_DISPLAY,
	BRIDGE_CURSOR,
	BRIDGE_BLINK,
	BRIDGE_MODES,
};

/**
 * struct slcd_bridge - the registration
 * @lock: protects the rest; taken before the display's locks
 * @charlcd: the core's side, once registered
 * @lcd: the display behind it, or NULL
 * @stream: decodes what the core prints
 * @x: our own column, since the core prints without moving its own
 * @modes: the last command for each mode, which the core remembers too
 * @registering: the core is drawing its greeting
 * @light: the core's idea of the light
 * @light_known: a writer has set @light, rather than the core's boot policy
 */
struct slcd_bridge {
	struct mutex lock; /* protects this struct */
	struct charlcd *charlcd;
	struct slcd_display *lcd;
	struct slcd_stream stream;
	unsigned long x;
	char modes[BRIDGE_MODES];
	bool registering;
	bool light;
	bool light_known;
};

static struct slcd_bridge bridge = { .lock = __MUTEX_INITIALIZER(bridge.lock) };

/* Returns NULL if there is no display; the core has no way to report that. */
static struct slcd_screen *bridge_begin(void)
{
	struct slcd_screen *screen;

	mutex_lock(&bridge.lock);
	screen = bridge.lcd ? slcd_update_begin(bridge.lcd) : NULL;
	if (!IS_ERR_OR_NULL(screen))
		return screen;

	mutex_unlock(&bridge.lock);
	return NULL;
}

static int bridge_end(void)
{
	slcd_update_end(bridge.lcd, SLCD_UPDATE_PARTIAL);
	mutex_unlock(&bridge.lock);

	return 0;
}

/* Run one of the commands that take no argument. */
static int bridge_command(char letter)
{
	struct slcd_screen *screen = bridge_begin();

	if (!screen)
		return 0;

	slcd_command_feed(&bridge.stream.command, screen, letter);
	return bridge_end();
}

static int bridge_set_mode(enum bridge_mode mode, char letter)
{
	WRITE_ONCE(bridge.modes[mode], letter);
	return bridge_command(letter);
}

/* Any move also ends a character that was left unfinished. */
static void bridge_move(struct slcd_screen *screen, unsigned long x, unsigned long y)
{
	slcd_stream_init(&bridge.stream, false);
	slcd_screen_goto(screen, x, y);
	bridge.x = x;
}

/*
 * A byte of UTF-8 can move the cursor either way, so we set the core's column
 * and return non-zero to stop it adding one. Not so for blanks: the core erases
 * with them, and counts for itself as it does.
 */
static int bridge_print(struct charlcd *charlcd, int c)
{
	struct slcd_screen *screen = bridge_begin();
	enum slcd_encoding encoding;
	unsigned long limit;
	u8 byte = c;

	if (!screen)
		return 0;

	encoding = slcd_get(bridge.lcd, SLCD_VALUE_ENCODING);
	slcd_screen_goto(screen, bridge.x, charlcd->addr.y);
	slcd_stream_write(&bridge.stream, screen, encoding, &byte, 1);

	/* At the row's end the core would drop the rest of an unfinished character. */
	limit = screen->cols - slcd_stream_end_write(&bridge.stream, screen, encoding);
	bridge.x = screen->x;
	if (byte != ' ')
		charlcd->addr.x = min(screen->x, limit);
	bridge_end();

	return byte != ' ';
}

/* The arguments stop at the last column; the core's own position does not. */
static int bridge_gotoxy(struct charlcd *charlcd, unsigned int x, unsigned int y)
{
	struct slcd_screen *screen = bridge_begin();

	if (!screen)
		return 0;

	bridge_move(screen, charlcd->addr.x, charlcd->addr.y);
	return bridge_end();
}

static int bridge_home(struct charlcd *charlcd)
{
	return bridge_gotoxy(charlcd, 0, 0);
}

static int bridge_clear_display(struct charlcd *charlcd)
{
	struct slcd_screen *screen = bridge_begin();

	if (!screen)
		return 0;

	slcd_screen_clear(screen);
	bridge_move(screen, 0, 0);
	return bridge_end();
}

static int bridge_init_display(struct charlcd *charlcd)
{
	charlcd->addr.x = 0;
	charlcd->addr.y = 0;
	bridge_home(charlcd);
	memcpy(bridge.modes, "DCB", BRIDGE_MODES);
	bridge.light = false;

	return bridge_command('I');
}

static int bridge_shift_cursor(struct charlcd *charlcd, enum charlcd_shift_dir dir)
{
	struct slcd_screen *screen = bridge_begin();

	if (!screen)
		return 0;

	bridge_move(screen, charlcd->addr.x + (dir == CHARLCD_SHIFT_LEFT ? -1 : 1),
		    charlcd->addr.y);
	return bridge_end();
}

static int bridge_shift_display(struct charlcd *charlcd, enum charlcd_shift_dir dir)
{
	return bridge_command(dir == CHARLCD_SHIFT_LEFT ? 'L' : 'R');
}

static int bridge_display(struct charlcd *charlcd, enum charlcd_onoff on)
{
	return bridge_set_mode(BRIDGE_DISPLAY, on ? 'D' : 'd');
}

static int bridge_cursor(struct charlcd *charlcd, enum charlcd_onoff on)
{
	return bridge_set_mode(BRIDGE_CURSOR, on ? 'C' : 'c');
}

static int bridge_blink(struct charlcd *charlcd, enum charlcd_onoff on)
{
	return bridge_set_mode(BRIDGE_BLINK, on ? 'B' : 'b');
}

static int bridge_fontsize(struct charlcd *charlcd, enum charlcd_fontsize size)
{
	return 0;
}

static int bridge_lines(struct charlcd *charlcd, enum charlcd_lines lines)
{
	return 0;
}

/* The core's boot policy turns the light off, which would leave a VFD dark. */
static void bridge_apply_light(void)
{
	struct slcd_display *lcd = bridge.lcd;

	if (!lcd || (!bridge.light_known && slcd_has(slcd_config(lcd), SLCD_NEEDS_LIGHT)))
		return;

	slcd_set(lcd, SLCD_VALUE_LIGHT, bridge.light);
}

/* This is no update: the end of the boot flash must leave the greeting alone. */
static void bridge_backlight(struct charlcd *charlcd, enum charlcd_onoff on)
{
	mutex_lock(&bridge.lock);
	bridge.light = on;
	bridge.light_known |= on && !bridge.registering;
	bridge_apply_light();
	mutex_unlock(&bridge.lock);
}

/* Called after every byte of the escape, until we return 1. */
static int bridge_redefine_char(struct charlcd *charlcd, char *esc)
{
	struct slcd_screen *screen;

	if (!strchr(esc, ';'))
		return 0;

	screen = bridge_begin();
	if (screen) {
		while (!slcd_command_feed(&bridge.stream.command, screen, (u8)*esc))
			esc++;
		bridge_end();
	}

	return 1;
}

static const struct charlcd_ops bridge_ops = {
	.backlight	= bridge_backlight,
	.print		= bridge_print,
	.gotoxy		= bridge_gotoxy,
	.home		= bridge_home,
	.clear_display	= bridge_clear_display,
	.init_display	= bridge_init_display,
	.shift_cursor	= bridge_shift_cursor,
	.shift_display	= bridge_shift_display,
	.display	= bridge_display,
	.cursor		= bridge_cursor,
	.blink		= bridge_blink,
	.fontsize	= bridge_fontsize,
	.lines		= bridge_lines,
	.redefine_char	= bridge_redefine_char,
};

static void bridge_connect(struct slcd_display *lcd)
{
	mutex_lock(&bridge.lock);
	bridge.lcd = lcd;
	bridge.x = 0;
	slcd_stream_init(&bridge.stream, false);
	mutex_unlock(&bridge.lock);
}

static void bridge_disconnect(void *unused)
{
	bridge_connect(NULL);
}

static void bridge_resize(struct charlcd *charlcd, const struct slcd_config *config)
{
	charlcd->width = config->cols;
	charlcd->height = config->rows;
	charlcd->addr.x = 0;
	charlcd->addr.y = 0;
}

/* If the core turned us away, it has drawn its greeting and put out the light. */
static void bridge_end_greeting(bool registered)
{
	struct slcd_screen *screen = bridge_begin();

	if (!screen)
		return;

	bridge.registering = false;
	screen->greeting = registered;
	if (!registered) {
		slcd_screen_clear(screen);
		slcd_screen_set_light(screen, true);
	}
	bridge_end();
}

/*
 * The core has one miscdevice for all its drivers. Registering it twice fails,
 * but only after corrupting the list of misc devices, so try the minor first.
 */
static int bridge_try_minor(void)
{
	struct miscdevice trial = { .minor = LCD_MINOR, .name = "lcd" };
	int ret = misc_register(&trial);

	if (!ret)
		misc_deregister(&trial);

	return ret;
}

static int bridge_register(const struct slcd_config *config)
{
	struct charlcd *charlcd;
	int ret;

	ret = bridge_try_minor();
	if (ret)
		return ret;

	charlcd = charlcd_alloc(0);
	if (!charlcd)
		return -ENOMEM;

	charlcd->ops = &bridge_ops;
	bridge_resize(charlcd, config);

	bridge.registering = true;
	ret = charlcd_register(charlcd);
	bridge_end_greeting(!ret);
	if (ret) {
		charlcd_free(charlcd);
		return ret;
	}

	__module_get(THIS_MODULE);
	WRITE_ONCE(bridge.charlcd, charlcd);
	return 0;
}

bool slcd_charlcd_registered(void)
{
	return READ_ONCE(bridge.charlcd);
}

/* The core passes on only changes, so a new display must start with the modes that it knows. */
static void bridge_take_over(const struct slcd_config *config)
{
	enum bridge_mode mode;

	bridge_resize(bridge.charlcd, config);
	for (mode = 0; mode < BRIDGE_MODES; mode++)
		bridge_command(READ_ONCE(bridge.modes[mode]));

	mutex_lock(&bridge.lock);
	bridge_apply_light();
	mutex_unlock(&bridge.lock);
}

/* Only display 0 comes here, so never two at a time. */
int slcd_charlcd_add(struct slcd_display *lcd)
{
	int ret;

	bridge_connect(lcd);
	ret = devm_add_action_or_reset(slcd_dev(lcd), bridge_disconnect, NULL);
	if (ret)
		return ret;

	if (!bridge.charlcd)
		return bridge_register(slcd_config(lcd));

	bridge_take_over(slcd_config(lcd));
	return 0;
}
