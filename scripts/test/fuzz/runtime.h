/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the driver's worker needs of the kernel, on one thread and a made-up
 * clock. While the driver sleeps, runtime_step() lets all else happen.
 */
#ifndef FUZZ_RUNTIME_H
#define FUZZ_RUNTIME_H

#include <assert.h>
#include <sys/types.h>

extern ktime_t runtime_now;

/* Move the clock on to the next thing that happens, but not past @deadline. */
void runtime_step(ktime_t deadline);

#define ERESTARTSYS 512

#define container_of(pointer, type, member) ((type *)((char *)(pointer)-offsetof(type, member)))
#define READ_ONCE(x) (x)
#define WRITE_ONCE(x, value) ((x) = (value))
#define smp_store_mb WRITE_ONCE
#define WARN_ON(condition) (assert(!(condition)), false)
#define sysfs_emit sprintf
#define ERR_PTR(error) ((void *)(long)(error))

#define ktime_get() runtime_now
#define HZ 1000
#define jiffies ((unsigned long)ktime_to_ms(runtime_now))
#define msecs_to_jiffies(ms) (ms)
#define time_before(a, b) ((a) < (b))

#define runtime_wait(condition, ns)                          \
	({                                                   \
		ktime_t until_ = runtime_now + (ns);         \
		while (!(condition) && runtime_now < until_) \
			runtime_step(until_);                \
		(bool)(condition);                           \
	})

typedef int wait_queue_head_t;
#define init_waitqueue_head(queue) ((void)0)
#define wake_up_all(queue) ((void)0)
#define fsleep(us) runtime_wait(false, (us)*NSEC_PER_USEC)
#define cond_resched() fsleep(1)
#define wait_event_timeout(queue, condition, ms) runtime_wait(condition, ms_to_ktime(ms))
#define wait_event_interruptible_hrtimeout(queue, condition, ns) runtime_wait(condition, ns)
/* A writer runs inside the worker's sleep, so it has to poll. */
#define wait_event_interruptible(queue, condition) ((condition) ? 0 : -ERESTARTSYS)

/* A lock that is taken twice is one that a writer would have to wait for. */
struct mutex {
	bool held;
};

typedef struct mutex spinlock_t;
void mutex_lock(struct mutex *lock);
void mutex_unlock(struct mutex *lock);
#define mutex_lock_killable(lock) (mutex_lock(lock), 0)
#define lockdep_assert_held(lock) assert((lock)->held)
#define mutex_init(lock) ((lock)->held = false)
#define spin_lock_init mutex_init
#define spin_lock_irq mutex_lock
#define spin_unlock_irq mutex_unlock

static inline bool test_and_set_bit(unsigned long bit, unsigned long *map)
{
	bool was_set = test_bit(bit, map);

	__set_bit(bit, map);
	return was_set;
}

struct work_struct {
	void (*run)(struct work_struct *work);
};

struct delayed_work {
	struct work_struct work;
	ktime_t due; /* KTIME_MAX if it is not queued */
};

struct workqueue_struct;
#define alloc_workqueue(...) NULL
#define destroy_workqueue(queue) ((void)(queue))
#define INIT_DELAYED_WORK(item, function) \
	(*(item) = (struct delayed_work){ { function }, KTIME_MAX })
#define mod_delayed_work(queue, item, ms) ((item)->due = ktime_add_ms(runtime_now, ms))
#define queue_delayed_work(queue, item, ms) \
	({ (item)->due == KTIME_MAX &&mod_delayed_work(queue, item, ms); })
#define cancel_delayed_work(item) ((item)->due = KTIME_MAX)
#define cancel_delayed_work_sync cancel_delayed_work
#define delayed_work_pending(item) ((item)->due != KTIME_MAX)
#define INIT_DEFERRABLE_WORK INIT_DELAYED_WORK

struct device {
};
struct cdev {
};
struct inode;

static inline void runtime_log(const struct device *dev, const char *format, ...)
{
}

#define dev_dbg runtime_log
#define dev_err runtime_log
#define dev_info runtime_log
#define dev_warn runtime_log

#endif /* FUZZ_RUNTIME_H */
