/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display, as the core sees it.
 *
 * Writers change the wanted screen under write_lock, and hand a copy over
 * under lock. The worker takes it from there and paints it under tx_lock.
 * Only tx_lock is ever held while waiting for the wire, and no writer takes it.
 *
 * Lock order: write_lock or tx_lock, then light_lock, then lock, then rx.lock.
 */
#ifndef _SERIAL_LCD_DISPLAY_H
#define _SERIAL_LCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "core/controls.h"
#include "core/frontend.h"
#include "core/hold.h"
#include "core/pacer.h"

/* The answers to SLCD_OP_ASK_TYPE, SLCD_OP_ASK_VERSION and SLCD_OP_ASK_SERIAL. */
#define SLCD_IDENTITY(question)	((question) - SLCD_OP_ASK_TYPE)
#define SLCD_IDENTITY_PARTS	(SLCD_IDENTITY(SLCD_OP_ASK_SERIAL) + 1)

/**
 * struct slcd_key_state - the state of a display's keys
 * @changed: the front end's callback, or NULL
 * @data: its argument
 * @polled_at: when the keys were last asked for, or last reported
 * @down: one bit for each key that is down
 * @listeners: how many readers the keys have
 * @unconfirmed: the display awaits SLCD_OP_KEYS_CONFIRM
 */
struct slcd_key_state {
	void (*changed)(void *data, unsigned int key, bool down);
	void *data;
	ktime_t polled_at;
	unsigned long down;
	unsigned int listeners;
	bool unconfirmed;
};

/**
 * struct slcd_receiver - bytes from the display
 * @lock: protects the rest
 * @frame: the start of a frame
 * @len: how many bytes of it have arrived
 * @request: what awaits an answer, or NULL
 * @answer: its answer; of kind SLCD_REPLY_NONE until that has come
 * @keys: the keys
 * @stopped_at: when the display last said that its buffer was full
 * @flow_control: the display has been told to say so
 * @stopped: it has not said since that there is room
 * @go_seen: the worker has seen that there was room since @stopped_at
 */
struct slcd_receiver {
	spinlock_t lock; /* protects this struct */
	u8 frame[SLCD_FRAME_MAX];
	unsigned int len;
	const struct slcd_bytes *request;
	struct slcd_reply answer;
	struct slcd_key_state keys;
	ktime_t stopped_at;
	bool flow_control;
	bool stopped;
	bool go_seen;
};

/* Allocated apart: kmalloc() would round a whole display up to 16 KiB, and its two parts to 12. */
struct slcd_screens {
	struct slcd_hold hold;
	struct slcd_painter painter;
};

/**
 * struct slcd_display - one display
 * @dev: the class device, lcdN, which holds the reference count
 * @cdev: /dev/lcdN
 * @id: N
 * @config: its set-up; the speed and the last cell change under @tx_lock
 * @screens: the large parts
 * @wait: woken when there is work, an answer, or the end of a sync
 * @work: the worker
 * @reminder: kicks it when a restore is due, but wakes no idle CPU for that
 * @kicked: the worker has something new to look at
 * @encoding: SLCD_VALUE_ENCODING
 * @layout: SLCD_VALUE_LAYOUT
 * @write_lock: held for the whole of an update
 * @wanted: the wanted screen
 * @rejected: one bit for each letter whose malformed escape has been logged
 * @hinted: the SLCD_EVENT_* that have had their hint in the log
 * @mistakes: one bit for each SLCD_VALUE_* that has been given a bad value
 * @light_lock: held while the front end is told of the light
 * @light_changed: its callback, or NULL
 * @light_data: its argument
 * @lock: protects what writers and the worker share
 * @hold: the screens on their way to the painter; in @screens
 * @controls: the wanted settings
 * @brightness: the level that the front end last knew the light to have
 * @identity: the display's answers; empty where it has given none
 * @sync_asked: counts calls of slcd_display_sync()
 * @sync_done: how many of them have been answered
 * @sync_error: the last answer
 * @announced: the worker has been kicked for an update that it has yet to take
 * @backing_off: the line has failed, and nothing has been asked of it since
 * @paused: the worker must not run
 * @gone: the display has been removed
 * @tx_lock: held by whoever sends
 * @painter: the shown screen; in @screens
 * @pacer: the way out
 * @syncing: the call of slcd_display_sync() that the painter's target is for
 * @remind_at: what @reminder is set for
 * @retry_at: when to try a failed line again, while @backing_off
 * @backoff_ms: the wait before that; 0 once a whole screen has been sent
 * @errors: how often the line has failed
 * @retries: how often a request was sent again
 * @pings: how many pings have been sent
 * @answer_overdue: the answer to an earlier request may still come
 * @refused: a refusal has been logged
 * @started: the display has powered up and been asked who it is
 * @failed: the line has failed, and has not worked since
 * @rx: bytes from the display
 */
struct slcd_display {
	struct device dev;
	struct cdev cdev;
	int id;
	struct slcd_config config;
	struct slcd_screens *screens;
	wait_queue_head_t wait;
	struct delayed_work work;
	struct delayed_work reminder;
	bool kicked;
	unsigned int encoding;
	unsigned int layout;

	struct mutex write_lock; /* protects wanted to hinted */
	struct slcd_screen wanted;
	u64 rejected;
	u8 hinted;
	unsigned long mistakes;

	struct mutex light_lock; /* protects light_changed and light_data */
	void (*light_changed)(void *data);
	void *light_data;

	struct mutex lock; /* protects hold to gone */
	struct slcd_hold *hold;
	struct slcd_controls controls;
	unsigned int brightness;
	char identity[SLCD_IDENTITY_PARTS][SLCD_TEXT_SIZE];
	unsigned long sync_asked;
	unsigned long sync_done;
	int sync_error;
	bool announced;
	bool backing_off;
	bool paused;
	bool gone;

	struct mutex tx_lock; /* protects painter to failed */
	struct slcd_painter *painter;
	struct slcd_pacer pacer;
	unsigned long syncing;
	ktime_t remind_at;
	ktime_t retry_at;
	unsigned int backoff_ms;
	unsigned long errors;
	unsigned long retries;
	u32 pings;
	bool answer_overdue;
	bool refused;
	bool started;
	bool failed;

	struct slcd_receiver rx;
};

/* update.c */
int slcd_update_wait(struct slcd_display *lcd);

/* values.c; the first needs lock, and the second must not have it */
bool slcd_light_has_changed(struct slcd_display *lcd);
void slcd_report_light(struct slcd_display *lcd);

/* worker.c */
int slcd_workqueue_create(void);
void slcd_workqueue_destroy(void);
void slcd_worker_init(struct slcd_display *lcd, const struct slcd_transport *transport, void *port);
void slcd_worker_start(struct slcd_display *lcd);
void slcd_worker_stop(struct slcd_display *lcd);
void slcd_worker_kick_locked(struct slcd_display *lcd);
void slcd_worker_kick(struct slcd_display *lcd);
void slcd_worker_wake(struct slcd_display *lcd);
void slcd_worker_fail(struct slcd_display *lcd, int error);

/* receive.c */
void slcd_receive_expect(struct slcd_display *lcd, const struct slcd_bytes *request);
ktime_t slcd_receive_stopped_until(struct slcd_display *lcd);

/* request.c and identify.c; all need tx_lock */
int slcd_request_send(struct slcd_display *lcd, const struct slcd_bytes *bytes);
int slcd_request_tell(struct slcd_display *lcd, const struct slcd_op *op);
int slcd_request_ask(struct slcd_display *lcd, const struct slcd_op *op, unsigned int retries);
int slcd_request_wait_for_quiet(struct slcd_display *lcd);
int slcd_identify(struct slcd_display *lcd);
void slcd_identity_keep_answer(struct slcd_display *lcd, enum slcd_op_code question);

/* keys.c; the first needs rx.lock, and the last tx_lock */
void slcd_keys_report(struct slcd_display *lcd, const struct slcd_reply *reply);
void slcd_keys_release(struct slcd_display *lcd);
ktime_t slcd_keys_due(struct slcd_display *lcd);
int slcd_keys_serve(struct slcd_display *lcd);

#endif /* _SERIAL_LCD_DISPLAY_H */
