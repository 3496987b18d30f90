// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach, detach and models: all that goes through the line discipline. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <linux/serial-lcd.h>
#include <linux/tty.h>

#include "lcdctl.h"

/* The port that has our line discipline, for the exit and signal handlers. */
static int held_port = -1;

/* Our number in /proc/tty/ldiscs, or -1; and whether any has N_DEVELOPMENT. */
static int find_ldisc(bool *default_taken)
{
	FILE *file = fopen("/proc/tty/ldiscs", "r");
	int number, ours = -1;
	char name[64];

	if (!file)
		fail_errno("cannot read /proc/tty/ldiscs");

	*default_taken = false;
	while (fscanf(file, "%63s %d", name, &number) == 2) {
		if (!strcmp(name, SLCD_LDISC_NAME))
			ours = number;
		if (number == N_DEVELOPMENT)
			*default_taken = true;
	}
	fclose(file);

	return ours;
}

/* Asking for the default number makes the kernel load the module. */
static int load_ldisc(int fd)
{
	int number = N_DEVELOPMENT, ours;
	bool default_taken;

	ours = find_ldisc(&default_taken);
	if (ours < 0 && !default_taken) {
		if (!ioctl(fd, TIOCSETD, &number))
			ioctl(fd, TIOCSETD, &(int){ N_TTY });
		ours = find_ldisc(&default_taken);
	}

	if (ours >= 0)
		return ours;
	if (default_taken)
		fail("another driver has line discipline %d; load serial-lcd with ldisc=8", number);
	if (!access(CLASS_DIR, F_OK))
		fail("serial-lcd was loaded without its line discipline; check its ldisc parameter");
	fail("the serial-lcd module is not loaded; try 'modprobe serial-lcd'");
}

static int open_port(const char *port, int *ldisc)
{
	int fd = open(port, PORT_FLAGS);

	if (fd < 0 && errno == EACCES)
		fail("cannot open %s: this needs root", port);
	if (fd < 0)
		fail_errno("cannot open %s", port);
	if (ioctl(fd, TIOCGETD, ldisc))
		fail("%s is not a serial port", port);

	return fd;
}

static bool give_back(int fd)
{
	/* If the line is stuck, the kernel has said so, and the display must go all the same. */
	ioctl(fd, SLCD_IOC_DRAIN);
	ioctl(fd, TIOCNXCL);

	return !ioctl(fd, TIOCSETD, &(int){ N_TTY });
}

static void release_port(void)
{
	if (held_port >= 0)
		give_back(held_port);
}

static void release_port_and_exit(int signal)
{
	(void)signal;
	release_port();
	_exit(EXIT_SUCCESS);
}

static void require_free(const char *port, int ldisc)
{
	bool default_taken;

	if (ldisc == find_ldisc(&default_taken))
		fail("%s has a display already; see 'lcdctl detach'", port);
	if (ldisc != N_TTY)
		fail("%s is in use by line discipline %d", port, ldisc);
}

/* Gives the port our line discipline until the program ends. */
static void hold_port(const char *port)
{
	int current, fd = open_port(port, &current);
	int ours;

	require_free(port, current);

	/* A PC has nodes for more serial ports than it has UARTs. */
	if (ioctl(fd, TIOCOUTQ, &(int){ 0 }) && errno == EIO)
		fail("%s has no UART behind it", port);

	ours = load_ldisc(fd);
	if (ioctl(fd, TIOCSETD, &ours)) {
		if (errno == EPERM)
			fail("the line discipline needs root (CAP_SYS_ADMIN)");
		if (errno == EOPNOTSUPP || errno == EINVAL)
			fail("%s is not a serial port", port);
		fail_errno("cannot set the line discipline of %s", port);
	}

	held_port = fd;
	atexit(release_port);
	signal(SIGHUP, release_port_and_exit);
	signal(SIGINT, release_port_and_exit);
	signal(SIGTERM, release_port_and_exit);
}

static bool get_model(unsigned int index, struct slcd_model_info *model)
{
	model->index = index;
	if (!ioctl(held_port, SLCD_IOC_GET_MODEL, model))
		return true;
	if (errno != ENOENT)
		fail_errno("cannot list the models");

	return false;
}

static const char *speeds_of(const struct slcd_model_info *model)
{
	static char list[SLCD_MODEL_CHOICES * sizeof(", 4294967295")];
	char *end = list;

	for (int i = 0; i < SLCD_MODEL_CHOICES && model->speeds[i]; i++)
		end += sprintf(end, "%s%u", i ? ", " : "", model->speeds[i]);

	return list;
}

static const char *sizes_of(const struct slcd_model_info *model)
{
	static char list[SLCD_MODEL_CHOICES * sizeof(", 255x255")];
	char *end = list;

	for (int i = 0; i < SLCD_MODEL_CHOICES && model->cols[i]; i++)
		end += sprintf(end, "%s%ux%u", i ? ", " : "", model->cols[i], model->rows[i]);

	return list;
}

/* Any tty will do for asking, and a new pty disturbs nobody. */
static const char *new_pty(void)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY);
	const char *slave = master < 0 || unlockpt(master) ? NULL : ptsname(master);

	if (!slave)
		fail_errno("cannot open a pty");

	return slave;
}

void command_models(const struct request *request)
{
	struct slcd_model_info model;

	(void)request;
	hold_port(new_pty());
	for (unsigned int i = 0; get_model(i, &model); i++)
		printf("%-20s %s at %s baud\n", model.name, sizes_of(&model), speeds_of(&model));
}

static void find_model(const char *compatible, struct slcd_model_info *model)
{
	const char *comma = strchr(compatible, ',');

	for (unsigned int i = 0; get_model(i, model); i++)
		if (!strcasecmp(model->name, comma ? comma + 1 : compatible))
			return;

	fail("there is no model '%s'; see 'lcdctl models'", compatible);
}

static unsigned int parse_layout(const char *name)
{
	if (!strcmp(name, "charlcd"))
		return SLCD_ATTACH_LAYOUT_CHARLCD;
	if (!strcmp(name, "page"))
		return SLCD_ATTACH_LAYOUT_PAGE;

	fail_usage("--layout is charlcd or page, not '%s'", name);
}

static void parse_attach_options(const struct request *request, struct slcd_attach *attach)
{
	const char *speed = request->options[OPT_SPEED];
	const char *size = request->options[OPT_SIZE];
	const char *rom = request->options[OPT_ROM];

	if (!request->options[OPT_MODEL])
		fail_usage("attach needs --model; see 'lcdctl models'");
	if (speed)
		attach->speed = parse_number("--speed", speed, 1, UINT_MAX);
	if (size &&
	    !(parse_pair(size, 'x', &attach->cols, &attach->rows) && attach->cols && attach->rows))
		fail_usage("--size takes COLUMNSxROWS, as in 20x4, not '%s'", size);
	if (rom && (!*rom || strlen(rom) >= sizeof(attach->rom)))
		fail_usage("--rom takes a name such as a00 or a02, not '%s'", rom);
	if (rom)
		strcpy(attach->rom, rom);
	if (request->options[OPT_LAYOUT])
		attach->flags |= parse_layout(request->options[OPT_LAYOUT]);
	if (request->options[OPT_AUTOSCROLL_OFF])
		attach->flags |= SLCD_ATTACH_AUTOSCROLL_OFF;
	if (request->options[OPT_GLYPHS_IN_RAM])
		attach->flags |= SLCD_ATTACH_GLYPHS_IN_RAM;
	if (request->options[OPT_GLYPHS_FLIPPED])
		attach->flags |= SLCD_ATTACH_GLYPHS_FLIPPED;
}

static const char *glyph_options(unsigned int flags)
{
	if (!(flags & SLCD_ATTACH_GLYPHS_FLIPPED))
		return "--glyphs-in-ram";

	return flags & SLCD_ATTACH_GLYPHS_IN_RAM ? "both --glyphs-in-ram and --glyphs-flipped" :
						   "--glyphs-flipped";
}

static noreturn void explain_attach_error(const char *port, const struct slcd_attach *attach,
					  const struct slcd_model_info *model)
{
	switch (errno) {
	case ERANGE:
		fail("%s cannot run at %u baud, only at %s", model->name, attach->speed,
		     speeds_of(model));
	case EDOM:
		fail("%s does not come as %ux%u, only as %s", model->name, attach->cols,
		     attach->rows, sizes_of(model));
	case EILSEQ:
		fail("%s cannot have the ROM %s", model->name, attach->rom);
	case ENOPROTOOPT:
		fail("%s has no use for %s", model->name, glyph_options(attach->flags));
	case EOPNOTSUPP:
		fail("%s cannot run at %u baud", port, attach->speed ?: model->speeds[0]);
	case EBUSY:
		/* Another lcdctl was quicker, and releasing the port would remove its display. */
		held_port = -1;
		fail("%s has a display already; see 'lcdctl detach'", port);
	case ENODEV:
		fail("%s was unplugged", port);
	default:
		fail_errno("cannot attach a display to %s", port);
	}
}

/* A display is deaf while it powers up. If the line fails, the kernel says so and keeps trying. */
static void wait_until_ready(const char *node)
{
	int fd = open(node, O_WRONLY);

	if (fd < 0)
		return;
	if (fsync(fd))
		warn("%s is attached, but its line is not taking bytes", node);
	close(fd);
}

/* systemd names the stream that leads to its journal. */
static bool stderr_is_journal(void)
{
	const char *journal = getenv("JOURNAL_STREAM");
	struct stat status;
	char ours[48];

	if (!journal || fstat(STDERR_FILENO, &status))
		return false;
	snprintf(ours, sizeof(ours), "%llu:%llu", (unsigned long long)status.st_dev,
		 (unsigned long long)status.st_ino);

	return !strcmp(journal, ours);
}

/* Any other standard error is closed, since the caller may be waiting for its end. */
static void go_into_background(void)
{
	int journal = stderr_is_journal() ? dup(STDERR_FILENO) : -1;

	if (daemon(0, 0))
		fail_errno("cannot go into the background");
	if (journal >= 0) {
		signal(SIGPIPE, SIG_IGN);
		dup2(journal, STDERR_FILENO);
		close(journal);
	}
}

/* The display needs the port held open. Returns true after a hang-up, false after a detach. */
static bool wait_for_hangup(void)
{
	int fd = held_port;
	bool hung_up;

	while (!ioctl(fd, SLCD_IOC_WAIT))
		;
	hung_up = errno == EIO;
	held_port = -1;
	close(fd);

	return hung_up;
}

/* A port that goes again meanwhile is no error: the next wait finds it hung up. */
static void attach_again(int fd, const char *port, struct slcd_attach *attach,
			 const struct slcd_model_info *model)
{
	int current;

	if (!ioctl(fd, TIOCGETD, &current))
		require_free(port, current);

	held_port = fd;
	if (!ioctl(fd, TIOCSETD, &(int){ load_ldisc(fd) }) && !ioctl(fd, SLCD_IOC_ATTACH, attach)) {
		ioctl(fd, TIOCEXCL);
		warnx("/dev/lcd%u is back, on %s", attach->index, port);
	} else if (errno != EIO && errno != ENODEV) {
		explain_attach_error(port, attach, model);
	}
}

void command_attach(const struct request *request)
{
	const char *port = request->args[0];
	struct slcd_attach attach = { 0 };
	struct slcd_model_info model;
	char node[32], new_port[PATH_MAX];
	struct usb_port usb;
	bool on_usb;
	int fd;

	parse_attach_options(request, &attach);
	hold_port(port);
	on_usb = usb_port_describe(&usb, port);
	find_model(request->options[OPT_MODEL], &model);
	memcpy(attach.model, model.name, sizeof(attach.model));
	if (ioctl(held_port, SLCD_IOC_ATTACH, &attach))
		explain_attach_error(port, &attach, &model);

	ioctl(held_port, TIOCEXCL);
	snprintf(node, sizeof(node), "/dev/lcd%u", attach.index);
	wait_until_ready(node);
	puts(node);
	fflush(stdout);
	if (!request->options[OPT_FOREGROUND])
		go_into_background();

	while (wait_for_hangup() && on_usb && (fd = usb_port_reopen(&usb, port, new_port)) >= 0)
		attach_again(fd, new_port, &attach, &model);
}

void command_detach(const struct request *request)
{
	const char *port = request->args[0];
	bool default_taken;
	int current, fd;

	fd = open_port(port, &current);
	if (current != find_ldisc(&default_taken))
		fail("no display is attached to %s", port);
	if (!give_back(fd))
		fail_errno("cannot detach the display from %s", port);
}
