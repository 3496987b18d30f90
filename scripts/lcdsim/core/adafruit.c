// SPDX-License-Identifier: GPL-2.0
/* The Adafruit USB and serial backpack, which keeps most settings in EEPROM. */
#include "orbital.h"

static const char banner[] = "Adafruit character LCD backpack\r\n";

static void store_if_changed(struct lcdsim *sim, u8 *stored, const u8 *value, size_t len,
			     const char *what)
{
	if (memcmp(stored, value, len))
		lcdsim_eeprom_write(sim, what);
	memcpy(stored, value, len);
}

static void apply_stored_settings(struct lcdsim *sim)
{
	sim->settings.autoscroll = sim->stored.autoscroll;
	sim->settings.brightness = sim->stored.brightness;
	sim->settings.contrast = sim->stored.contrast;
	memcpy(sim->settings.colour, sim->stored.colour, sizeof(sim->settings.colour));
}

static void do_nothing(struct lcdsim *sim, const u8 *args)
{
}

static void hide_cursors(struct lcdsim *sim, const u8 *args)
{
	lcdsim_set_cursor_style(sim, false, false);
}

static void switch_light(struct lcdsim *sim, const u8 *args)
{
	sim->settings.backlight = lcdsim_opcode(sim) == 'B';
}

static void store_autoscroll(struct lcdsim *sim, const u8 *args)
{
	lcdsim_eeprom_write(sim, "autoscroll");
	sim->stored.autoscroll = lcdsim_opcode(sim) == 'Q';
	apply_stored_settings(sim);
}

static void store_brightness(struct lcdsim *sim, const u8 *args)
{
	store_if_changed(sim, &sim->stored.brightness, args, 1, "brightness");
	apply_stored_settings(sim);
}

static void store_contrast(struct lcdsim *sim, const u8 *args)
{
	store_if_changed(sim, &sim->stored.contrast, args, 1, "contrast");
	apply_stored_settings(sim);
}

static void store_colour(struct lcdsim *sim, const u8 *args)
{
	store_if_changed(sim, sim->stored.colour, args, sizeof(sim->stored.colour), "colour");
	apply_stored_settings(sim);
}

static void store_size(struct lcdsim *sim, const u8 *args)
{
	u8 cols = args[0], rows = args[1];

	if (!cols || cols > sim->model->max_cols || !rows || rows > LCDSIM_MAX_ROWS) {
		lcdsim_undocumented(sim, "size outside 1x1 to 20x4");
		return;
	}
	if (cols != sim->stored.cols || rows != sim->stored.rows)
		lcdsim_eeprom_write(sim, "size");
	sim->stored.cols = cols;
	sim->stored.rows = rows;
}

static void store_speed(struct lcdsim *sim, const u8 *args)
{
	static const struct lcdsim_speed_code codes[] = {
		{ 0x53, 1200 }, { 0x29, 2400 }, { 0xcf, 4800 }, { 0x67, 9600 }, { 0x33, 19200 },
		{ 0x22, 28800 }, { 0x19, 38400 }, { 0x10, 57600 }, { 0x08, 115200 }, { }
	};
	u32 baud = lcdsim_orbital_speed(sim, codes, args[0]);

	if (!baud || baud == sim->stored.baud)
		return;
	lcdsim_eeprom_write(sim, "speed");
	sim->stored.baud = baud;
}

static void store_glyph(struct lcdsim *sim, const u8 *args)
{
	u8 bank = args[0], slot = args[1];

	if (bank >= LCDSIM_GLYPH_BANKS || slot >= LCDSIM_GLYPHS) {
		lcdsim_undocumented(sim, "no such glyph bank or slot");
		return;
	}
	lcdsim_eeprom_write(sim, "glyph bank");
	memcpy(sim->stored.banks[bank][slot], &args[2], LCDSIM_CELL_HEIGHT);
}

static void load_glyph_bank(struct lcdsim *sim, const u8 *args)
{
	if (args[0] >= LCDSIM_GLYPH_BANKS) {
		lcdsim_undocumented(sim, "no such glyph bank");
		return;
	}
	for (unsigned int slot = 0; slot < LCDSIM_GLYPHS; slot++)
		lcdsim_define_glyph(sim, slot, sim->stored.banks[args[0]][slot]);
}

static void store_gpo(struct lcdsim *sim, const u8 *args)
{
	u8 index = args[0] - 1;

	if (index >= sim->model->gpos) {
		lcdsim_undocumented(sim, "no such output");
		return;
	}
	lcdsim_eeprom_write(sim, "output at power-on");
	sim->stored.gpo &= ~BIT(index);
	if (args[1])
		sim->stored.gpo |= BIT(index);
}

static const struct lcdsim_command commands[] = {
	{ 'K', 0, hide_cursors },
	{ 'T', 0, hide_cursors },
	{ 'C', 0, do_nothing },
	{ 'D', 0, do_nothing },
	{ 'B', 1, switch_light },
	{ 'F', 0, switch_light },
	{ 'V', 1, lcdsim_orbital_numbered_gpo },
	{ 'W', 1, lcdsim_orbital_numbered_gpo },
	{ 'Q', 0, store_autoscroll },
	{ 'R', 0, store_autoscroll },
	{ 'P', 1, store_contrast },
	{ '9', 1, store_speed },
	{ 0x91, 1, store_contrast },
	{ 0x98, 1, store_brightness },
	{ 0x99, 1, store_brightness },
	{ 0xc0, 1, load_glyph_bank },
	{ 0xc1, 2 + LCDSIM_CELL_HEIGHT, store_glyph },
	{ 0xc3, 2, store_gpo },
	{ 0xd0, 3, store_colour },
	{ 0xd1, 2, store_size },
	{ }
};

static void pad_row(struct lcdsim *sim)
{
	for (unsigned int col = sim->cursor.col; col < sim->cols; col++)
		lcdsim_orbital_print(sim, ' ');
}

static void adafruit_execute(struct lcdsim *sim, u8 byte)
{
	if (lcdsim_orbital_command(sim, commands, byte))
		return;

	if (byte == '\b')
		lcdsim_erase_backwards(sim);
	else if (byte == '\r')
		pad_row(sim);
	else if (byte != '\n')
		lcdsim_orbital_print(sim, byte);
	lcdsim_command_done(sim);
}

/* The start-up screens have come and gone by the time that it listens. */
static void adafruit_power_on(struct lcdsim *sim)
{
	apply_stored_settings(sim);
	sim->settings.gpo = sim->stored.gpo;
	for (const char *c = banner; *c; c++)
		lcdsim_reply(sim, *c);
}

const struct lcdsim_protocol lcdsim_adafruit_protocol = {
	.power_on = adafruit_power_on,
	.execute = adafruit_execute,
	.glyph_slot = lcdsim_hd44780_glyph_slot,
};
