// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach and detach. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "attach.h"

/* How long the process that held a port may take to notice a detach. */
#define HOLDER_MS 10000
#define POLL_MS 20

/* The port that has our line discipline, for the exit and signal handlers. */
static int held_port = -1;

static void release_port(void)
{
	if (held_port >= 0)
		ldisc_give_back(held_port);
}

static void release_port_and_exit(int signal)
{
	(void)signal;
	release_port();
	_exit(EXIT_SUCCESS);
}

/* Gives the port our line discipline until the program ends. */
static void hold_port(const char *port)
{
	int current, fd = port_open(port, &current);
	int ours;

	ldisc_require_free(port, current);
	port_require_uart(port, fd);

	ours = ldisc_load(fd);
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

/* Fills in the options that the port's USB id stands for. */
static void choose_by_usb_id(struct request *request)
{
	const char *port = request->args[0];
	char id[USB_ID_SIZE];
	const struct hint *hint;

	if (access(port, F_OK))
		fail_errno("cannot open %s", port);

	if (!usb_port_id(port, id)) {
		hint = hint_for_appliance(port);
		if (hint)
			fail_usage("attach needs --model; on %s, try --model %s", hint->what,
				   hint->model);
		fail_usage("attach needs --model; see 'lcdctl models', or try 'lcdctl detect %s'",
			   port);
	}

	hint = hint_for_usb_id(id);
	if (!hint)
		fail_usage("attach needs --model, as USB id %s names no display; "
			   "see 'lcdctl models', or try 'lcdctl detect %s'",
			   id, port);
	if (hint->doubt)
		fail_usage("attach needs --model, as USB id %s is %s, %s; try %s%s", id, hint->what,
			   hint->doubt, hint->model ? "--model " : "lcdctl detect ",
			   hint->model ?: port);

	request->options[OPT_MODEL] = hint->model;
	if (!request->options[OPT_SPEED])
		request->options[OPT_SPEED] = hint->speed;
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
	case ENOENT:
		fail("the loaded serial-lcd module was built without %s", model->name);
	case ERANGE:
		fail("%s cannot run at %u baud, only at %s", model->name, attach->speed,
		     model_speeds(model));
	case EDOM:
		fail("%s does not come as %ux%u, only as %s", model->name, attach->cols,
		     attach->rows, model_sizes(model));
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

/* Makes way for new options, once the driver has accepted them on a port of no importance. */
static void detach_if_attached(const char *port, struct slcd_attach attach,
			       const struct slcd_model_info *model)
{
	int current, master, scratch, fd = port_open(port, &current);

	if (ldisc_is_ours(current) && (scratch = ldisc_open_scratch(&master)) >= 0) {
		if (ioctl(scratch, SLCD_IOC_ATTACH, &attach))
			explain_attach_error(port, &attach, model);
		close(master);
		close(scratch);

		if (!ldisc_give_back(fd))
			fail_errno("cannot detach the display from %s", port);
		/* A holder that has not seen the detach would take the new display for its own. */
		for (int waited = 0; port_user(port) && waited < HOLDER_MS; waited += POLL_MS)
			usleep(POLL_MS * 1000);
	}
	close(fd);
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
static void go_into_background(int status)
{
	int null = open("/dev/null", O_RDWR);
	pid_t child = null < 0 || chdir("/") ? -1 : fork();

	if (child < 0)
		fail_errno("cannot go into the background");
	if (child)
		_exit(status);

	setsid();
	signal(SIGPIPE, SIG_IGN);
	dup2(null, STDIN_FILENO);
	dup2(null, STDOUT_FILENO);
	if (!stderr_is_journal())
		dup2(null, STDERR_FILENO);
	if (null > STDERR_FILENO)
		close(null);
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
		ldisc_require_free(port, current);

	held_port = fd;
	if (!ioctl(fd, TIOCSETD, &(int){ ldisc_load(fd) }) && !ioctl(fd, SLCD_IOC_ATTACH, attach)) {
		ioctl(fd, TIOCEXCL);
		warnx("/dev/lcd%u is back, on %s", attach->index, port);
	} else if (errno != EIO && errno != ENODEV) {
		explain_attach_error(port, attach, model);
	}
}

void command_attach(const struct request *given)
{
	char node[32], new_port[PATH_MAX], stable_name[PATH_MAX];
	const char *port = given->args[0];
	bool save = given->options[OPT_SAVE];
	const struct slcd_model_info *model;
	struct slcd_attach attach = { 0 };
	struct request request = *given;
	int fd, status = EXIT_SUCCESS;
	struct usb_port usb;
	bool on_usb;

	if (!request.options[OPT_MODEL])
		choose_by_usb_id(&request);
	parse_attach_options(&request, &attach);
	model = &model_find(request.options[OPT_MODEL])->info;
	request.options[OPT_MODEL] = model->name;
	memcpy(attach.model, model->name, sizeof(attach.model));
	if (save) {
		port_stable_name(port, stable_name);
		detach_if_attached(port, attach, model);
	}

	hold_port(port);
	on_usb = usb_port_describe(&usb, port);
	if (ioctl(held_port, SLCD_IOC_ATTACH, &attach))
		explain_attach_error(port, &attach, model);

	ioctl(held_port, TIOCEXCL);
	snprintf(node, sizeof(node), "/dev/lcd%u", attach.index);
	wait_until_ready(node);
	if (save && !save_port(stable_name, &request)) {
		warnx("%s is attached, but not saved", node);
		status = EXIT_FAILURE;
	}
	puts(node);
	fflush(stdout);
	if (!request.options[OPT_FOREGROUND])
		go_into_background(status);

	while (wait_for_hangup() && on_usb && (fd = usb_port_reopen(&usb, port, new_port)) >= 0)
		attach_again(fd, new_port, &attach, model);
}

void command_detach(const struct request *request)
{
	const char *port = request->args[0];
	bool forget = request->options[OPT_FORGET];
	bool forgotten = forget && forget_port(port);
	int current, fd;

	if (forget && access(port, F_OK)) {
		if (!forgotten)
			fail_nothing_saved(port);
		return;
	}

	fd = port_open(port, &current);
	if (ldisc_is_ours(current)) {
		if (!ldisc_give_back(fd))
			fail_errno("cannot detach the display from %s", port);
		if (forget && !forgotten)
			warnx("detached; nothing was saved for %s", port);
	} else if (!forget) {
		fail("no display is attached to %s", port);
	} else if (!forgotten) {
		fail_nothing_saved(port);
	}
}
