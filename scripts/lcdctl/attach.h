/* SPDX-License-Identifier: GPL-2.0 */
/* What attach, detach, detect and models share. */
#ifndef ATTACH_H
#define ATTACH_H

#include "lcdctl.h"
#include "models.h"

#define USB_ID_SIZE sizeof("0403:6001")

/* What a USB id or a machine's name says about a display. */
struct hint {
	const char *what;
	const char *model; /* NULL if only asking can tell */
	const char *speed; /* NULL for the model's default */
	const char *doubt; /* NULL if it can be nothing else */
};

/* Who answered on a port. */
struct identity {
	const char *vendor;
	char type[24]; /* one of a model's types, or its name if it has none */
	unsigned int speed;
};

/* Where a USB serial port is in sysfs, and what it says that it is. */
struct usb_port {
	char interface[PATH_MAX];
	char id[512];
	ino_t tty_inode;
};

/* A file in /etc/serial-lcd/. */
struct port_file {
	char *name; /* of its port, below /dev */
	char *options;
	char *saved_from; /* the port's node when it was saved; NULL if written by hand */
	struct port_file *next;
};

/* hints.c */
const struct hint *hint_for_usb_id(const char *id);
const struct hint *hint_for_appliance(const char *port);
const char *hint_appliance_port(void);

/* ldisc.c */
int ldisc_load(int fd);
bool ldisc_is_ours(int ldisc);
void ldisc_require_free(const char *port, int ldisc);
bool ldisc_give_back(int fd);
int ldisc_open_scratch(int *master);

/* port.c */
int port_open(const char *port, int *ldisc);
void port_require_uart(const char *port, int fd);
bool port_is_same(const char *one, const char *other);
bool port_is_pty(const char *port);
bool port_is_console(const char *port);
pid_t port_user(const char *port);
bool udev_runs(void);
void port_stable_name(const char *port, char name[PATH_MAX]);

/* port-file.c: false comes after a warning. */
struct port_file *port_files(void);
bool port_file_write(const struct port_file *file, bool keep_old);
bool port_file_remove(const struct port_file *file);

/* probe.c */
bool probe_port(const char *port, int fd, struct identity *identity);

/* save.c */
bool save_port(const char *name, const struct request *request);
bool forget_port(const char *port);
noreturn void fail_nothing_saved(const char *port);

/* unit.c */
bool systemd_runs(void);
bool unit_switch(const char *verb, const char *name);
bool run_program(const char *path, char *const argv[]);

/* usb.c */
bool usb_port_describe(struct usb_port *port, const char *node);
bool usb_port_is_unique(const struct usb_port *port);
bool usb_port_id(const char *node, char id[USB_ID_SIZE]);
int usb_port_reopen(struct usb_port *port, const char *name, char node[PATH_MAX]);

#endif /* ATTACH_H */
