// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN. Each open file has its own parser, so writers cannot mix their escapes. */

#include <linux/freezer.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "frontend/frontend.h"
#include "parse/stream.h"

#define CHUNK		256
/* The most that one update takes: several times a screen with all its escapes. */
#define UPDATE_MAX	4096

/* Where a file's first write goes. A page is opened as a file is. */
enum node_start {
	NODE_AT_CURSOR,
	NODE_AT_TOP,
	NODE_ON_EMPTY_SCREEN,
};

struct slcd_file {
	struct slcd_display *lcd;
	/* These change only during an update. */
	struct slcd_stream stream;
	enum node_start start;
};

/* One byte more, and kmalloc() would take twice as much for every open file. */
static_assert(sizeof(struct slcd_file) <= SZ_1K);

static enum node_start node_find_start(struct slcd_display *lcd, const struct file *file)
{
	if (slcd_get(lcd, SLCD_VALUE_LAYOUT) != SLCD_LAYOUT_PAGE || !(file->f_mode & FMODE_WRITE))
		return NODE_AT_CURSOR;
	if (file->f_flags & O_TRUNC)
		return NODE_ON_EMPTY_SCREEN;

	return file->f_flags & O_APPEND ? NODE_AT_CURSOR : NODE_AT_TOP;
}

/* The old text stays until the new is there, so that one update replaces it. */
static struct slcd_screen *node_update_begin(struct slcd_file *writer)
{
	struct slcd_screen *screen = slcd_update_begin(writer->lcd);

	if (IS_ERR(screen))
		return screen;

	if (writer->start == NODE_ON_EMPTY_SCREEN)
		slcd_screen_clear(screen);
	else if (writer->start == NODE_AT_TOP)
		slcd_screen_goto(screen, 0, 0);
	WRITE_ONCE(writer->start, NODE_AT_CURSOR);

	return screen;
}

/* An empty file has no write. */
static void node_truncate_if_due(struct slcd_file *writer)
{
	if (READ_ONCE(writer->start) == NODE_ON_EMPTY_SCREEN && !IS_ERR(node_update_begin(writer)))
		slcd_update_end(writer->lcd, SLCD_UPDATE_WHOLE);
}

int slcd_node_open(struct slcd_display *lcd, struct inode *inode, struct file *file)
{
	struct slcd_file *writer;

	if (slcd_display_gone(lcd))
		return -ENODEV;

	writer = kmalloc(sizeof(*writer), GFP_KERNEL_ACCOUNT);
	if (!writer)
		return -ENOMEM;

	writer->lcd = slcd_display_get(lcd);
	writer->start = node_find_start(lcd, file);
	slcd_stream_init(&writer->stream, true);
	file->private_data = writer;

	return stream_open(inode, file);
}

static int node_open_cdev(struct inode *inode, struct file *file)
{
	return slcd_node_open(slcd_display_from_inode(inode), inode, file);
}

static int node_release(struct inode *inode, struct file *file)
{
	struct slcd_file *writer = file->private_data;

	node_truncate_if_due(writer);
	slcd_display_put(writer->lcd);
	kfree(writer);

	return 0;
}

/* One update. It must not wait for a page, so it ends early at one that has gone. */
static ssize_t node_update(struct slcd_file *writer, struct iov_iter *from, size_t size)
{
	enum slcd_encoding encoding = slcd_get(writer->lcd, SLCD_VALUE_ENCODING);
	struct slcd_screen *screen = node_update_begin(writer);
	enum slcd_update_end end = SLCD_UPDATE_WHOLE;
	size_t len, done = 0;
	u8 chunk[CHUNK];

	if (IS_ERR(screen))
		return PTR_ERR(screen);

	slcd_stream_set_layout(&writer->stream, slcd_get(writer->lcd, SLCD_VALUE_LAYOUT));
	do {
		pagefault_disable();
		len = copy_from_iter(chunk, min(size - done, sizeof(chunk)), from);
		pagefault_enable();
		slcd_stream_write(&writer->stream, screen, encoding, chunk, len);
		done += len;
	} while (len && done < size);

	if (iov_iter_count(from))
		end = SLCD_UPDATE_PARTIAL;
	else if (slcd_stream_end_write(&writer->stream, screen, encoding))
		end = SLCD_UPDATE_GUESS;
	slcd_update_end(writer->lcd, end);

	return done;
}

static ssize_t node_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	ssize_t ret, written = 0;
	size_t size;

	do {
		size = min_t(size_t, iov_iter_count(from), UPDATE_MAX);
		if (size && fault_in_iov_iter_readable(from, size) == size)
			return written ?: -EFAULT;

		ret = node_update(iocb->ki_filp->private_data, from, size);
		if (ret < 0)
			return written ?: ret;

		written += ret;
		cond_resched();
	} while (iov_iter_count(from) && !fatal_signal_pending(current) && !freezing(current));

	return written || !iov_iter_count(from) ? written : -ERESTARTSYS;
}

static int node_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct slcd_file *writer = file->private_data;

	node_truncate_if_due(writer);
	return slcd_display_sync(writer->lcd);
}

const struct file_operations slcd_node_fops = {
	.owner		= THIS_MODULE,
	.open		= node_open_cdev,
	.release	= node_release,
	.write_iter	= node_write_iter,
	.splice_write	= iter_file_splice_write,
	.fsync		= node_fsync,
};
