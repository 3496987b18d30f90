// SPDX-License-Identifier: GPL-2.0
/* lcdctl: the command line of the serial-lcd driver. */

#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

#define TAKES(option) (1u << OPT_##option)

static const char help[] =
	"Usage: lcdctl COMMAND [OPTION]... [ARGUMENT]\n"
	"Set up and use serial character displays. For plain text, write to /dev/lcd0.\n"
	"\n"
	"  list                  list the displays\n"
	"      --json              as JSON\n"
	"  show                  print what is on the screen\n"
	"  monitor               show name, addresses, load, memory, heat, disks, network\n"
	"      --pages LIST        only these pages, with commas between\n"
	"      --interval SECONDS  how long each page stays; 0 leaves it to the keys\n"
	"  print [FILE]          show a text file or a pipe, wrapped at words\n"
	"      --encoding NAME     (default: guessed)\n"
	"      --page              turn the pages of a long text\n"
	"      --scroll            move long lines sideways instead of wrapping them\n"
	"      --interval SECONDS  the time for each page or step\n"
	"      --repeat            start again at the end\n"
	"  check                 show test cards, and say which setting to change\n"
	"      --report FILE       where to write what was found\n"
	"  big TEXT              clear, and print big text: 0-9 A-Z . - : and space\n"
	"      --at COL,ROW        start there, and do not clear; 0,0 is the top left\n"
	"  bar VALUE             draw a bar, VALUE per cent full\n"
	"      --at COL,ROW        its leftmost cell (default 0,0)\n"
	"      --cells N           its width (default: the rest of the row)\n"
	"      --max N             the VALUE that fills it (default 100)\n"
	"      --style STYLE       growing right (default) or left; upright wide or narrow\n"
	"  light [on|off|LEVEL]  print or set the backlight, or a VFD's luminance\n"
	"  contrast [0-255]      print or set the contrast\n"
	"  store-startup FILE    store a start-up screen in the display's EEPROM (root);\n"
	"                        - is standard input\n"
	"  -d, --display N       for all of the above but list (default: the first)\n"
	"\n"
	"  detect [PORT]         ask the display on PORT what it is (root); with no PORT,\n"
	"                        send nothing, and list what USB ids and DMI suggest\n"
	"  attach PORT           make a display of a serial port, print its node (root)\n"
	"      --model NAME        required, unless the USB id names it\n"
	"      --speed BAUD, --size COLSxROWS, --rom NAME    (default: the model's)\n"
	"      --layout page       the node behaves as a file: > replaces, >> appends\n"
	"      --autoscroll-off    an Adafruit backpack has autoscroll stored as off\n"
	"      --glyphs-in-ram     a pole display does not write glyphs to its EEPROM\n"
	"      --glyphs-flipped    a pole display shows glyphs upside down\n"
	"      --foreground        stay, and detach on Ctrl-C\n"
	"      --save              attach it again at boot, and when it is plugged in\n"
	"  detach PORT           undo attach (root)\n"
	"      --forget            undo --save too\n"
	"  attach-saved [PORT]   attach what was saved, for boot scripts (root)\n"
	"  models                list the models with their sizes and speeds\n"
	"      --json              as JSON\n"
	"\n"
	"Examples:\n"
	"  sudo lcdctl attach --save --model lcd4041 /dev/ttyUSB0\n"
	"  lcdctl big 9:41\n"
	"  lcdctl bar --at 5,1 --cells 15 42\n";

/* In the order of enum option_id. */
static const struct option options[] = {
	{ "display", required_argument, NULL, OPT_DISPLAY },
	{ "at", required_argument, NULL, OPT_AT },
	{ "cells", required_argument, NULL, OPT_CELLS },
	{ "max", required_argument, NULL, OPT_MAX },
	{ "style", required_argument, NULL, OPT_STYLE },
	{ "model", required_argument, NULL, OPT_MODEL },
	{ "speed", required_argument, NULL, OPT_SPEED },
	{ "size", required_argument, NULL, OPT_SIZE },
	{ "rom", required_argument, NULL, OPT_ROM },
	{ "layout", required_argument, NULL, OPT_LAYOUT },
	{ "autoscroll-off", no_argument, NULL, OPT_AUTOSCROLL_OFF },
	{ "glyphs-in-ram", no_argument, NULL, OPT_GLYPHS_IN_RAM },
	{ "glyphs-flipped", no_argument, NULL, OPT_GLYPHS_FLIPPED },
	{ "foreground", no_argument, NULL, OPT_FOREGROUND },
	{ "interval", required_argument, NULL, OPT_INTERVAL },
	{ "pages", required_argument, NULL, OPT_PAGES },
	{ "encoding", required_argument, NULL, OPT_ENCODING },
	{ "page", no_argument, NULL, OPT_PAGE },
	{ "scroll", no_argument, NULL, OPT_SCROLL },
	{ "repeat", no_argument, NULL, OPT_REPEAT },
	{ "report", required_argument, NULL, OPT_REPORT },
	{ "json", no_argument, NULL, OPT_JSON },
	{ "save", no_argument, NULL, OPT_SAVE },
	{ "forget", no_argument, NULL, OPT_FORGET },
	{ "help", no_argument, NULL, 'h' },
	{ 0 },
};

static const struct command {
	const char *name;
	void (*run)(const struct request *request);
	const char *argument;
	bool argument_optional;
	unsigned int options;
} commands[] = {
	{ "list", command_list, NULL, false, TAKES(JSON) },
	{ "show", command_show, NULL, false, TAKES(DISPLAY) },
	{ "print", command_print, "FILE", true,
	  TAKES(DISPLAY) | TAKES(ENCODING) | TAKES(PAGE) | TAKES(SCROLL) | TAKES(INTERVAL) |
		  TAKES(REPEAT) },
	{ "monitor", command_monitor, NULL, false,
	  TAKES(DISPLAY) | TAKES(INTERVAL) | TAKES(PAGES) },
	{ "check", command_check, NULL, false, TAKES(DISPLAY) | TAKES(REPORT) },
	{ "big", command_big, "TEXT", false, TAKES(DISPLAY) | TAKES(AT) },
	{ "bar", command_bar, "VALUE", false,
	  TAKES(DISPLAY) | TAKES(AT) | TAKES(CELLS) | TAKES(MAX) | TAKES(STYLE) },
	{ "light", command_light, "LEVEL", true, TAKES(DISPLAY) },
	{ "contrast", command_contrast, "VALUE", true, TAKES(DISPLAY) },
	{ "store-startup", command_store_startup, "FILE", false, TAKES(DISPLAY) },
	{ "attach", command_attach, "PORT", false,
	  TAKES(MODEL) | TAKES(SPEED) | TAKES(SIZE) | TAKES(ROM) | TAKES(LAYOUT) |
		  TAKES(AUTOSCROLL_OFF) | TAKES(GLYPHS_IN_RAM) | TAKES(GLYPHS_FLIPPED) |
		  TAKES(FOREGROUND) | TAKES(SAVE) },
	{ "detach", command_detach, "PORT", false, TAKES(FORGET) },
	{ "attach-saved", command_attach_saved, "PORT", true, 0 },
	{ "detect", command_detect, "PORT", true, 0 },
	{ "models", command_models, NULL, false, TAKES(JSON) },
};

const char *option_name(enum option_id id)
{
	return options[id].name;
}

static void parse_options(int argc, char **argv, struct request *request)
{
	int id;

	while ((id = getopt_long(argc, argv, ":d:h", options, NULL)) != -1) {
		switch (id) {
		case 'h':
			fputs(help, stdout);
			exit(EXIT_SUCCESS);
		case ':':
			fail_usage("%s needs a value", argv[optind - 1]);
		case '?':
			if (optopt > ' ')
				fail_usage(
					"there is no option -%c; put -- before an argument that starts with -",
					optopt);
			fail_usage("there is no option %s", argv[optind - 1]);
		default:
			request->options[id == 'd' ? OPT_DISPLAY : id] = optarg ?: "";
		}
	}
}

static const struct command *find_command(const char *name)
{
	if (!name)
		fail_usage("no command given");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	fail_usage("there is no command '%s'", name);
}

static void check_request(const struct command *command, const struct request *request)
{
	int most = command->argument ? 1 : 0;

	for (int id = 0; id < OPT_COUNT; id++)
		if (request->options[id] && !(command->options & (1u << id)))
			fail_usage("%s does not take --%s", command->name, options[id].name);

	if (request->count > most)
		fail_usage("'%s' is one argument too many for %s", request->args[most],
			   command->name);
	if (request->count < most && !command->argument_optional)
		fail_usage("%s needs a %s", command->name, command->argument);
}

int main(int argc, char **argv)
{
	struct request request = { 0 };
	const struct command *command;

	parse_options(argc, argv, &request);
	command = find_command(argv[optind]);
	request.args = &argv[optind + 1];
	request.count = argc - optind - 1;
	check_request(command, &request);

	command->run(&request);
	if (fflush(stdout))
		fail_errno("cannot write the output");

	return EXIT_SUCCESS;
}
