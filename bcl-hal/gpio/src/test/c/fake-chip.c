/*
 * Loaded with LD_PRELOAD, this answers the ioctls of Linux's GPIO character device for any file, so that the real
 * driver runs without a chip. There are eight lines, named PIN0 to PIN7. The level of line N is the first character of
 * the file lineN in the working folder, and the file "requests" gets a line for each claim. Line 7 is taken.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { LINES = 8, TAKEN = 7 };

static int claim(unsigned line, const char *how, int *descriptor) {
  char name[32];
  if (line == TAKEN) {
    errno = EBUSY;
    return -1;
  }
  FILE *requests = fopen("requests", "a");
  fprintf(requests, "%u %s\n", line, how);
  fclose(requests);
  snprintf(name, sizeof name, "line%u", line);
  *descriptor = open(name, O_RDWR | O_CREAT, 0600);
  return 0;
}

static int drive(int descriptor, unsigned char level) {
  return pwrite(descriptor, level ? "1" : "0", 1, 0) == 1 ? 0 : -1;
}

int ioctl(int descriptor, unsigned long request, ...) {
  va_list arguments;
  va_start(arguments, request);
  void *data = va_arg(arguments, void *);
  va_end(arguments);

  switch ((unsigned) request) {
    case GPIO_GET_CHIPINFO_IOCTL:
      *(struct gpiochip_info *) data = (struct gpiochip_info) {"gpiochip0", "fake", LINES};
      return 0;
    case GPIO_GET_LINEINFO_IOCTL: {
      struct gpioline_info *info = data;
      info->flags = info->line_offset == TAKEN ? GPIOLINE_FLAG_KERNEL : 0;
      snprintf(info->name, sizeof info->name, "PIN%u", info->line_offset);
      strcpy(info->consumer, info->line_offset == TAKEN ? "led0" : "");
      return 0;
    }
    case GPIO_GET_LINEHANDLE_IOCTL: {
      struct gpiohandle_request *output = data;
      const char *how = output->default_values[0] ? "output high" : "output low";
      return claim(output->lineoffsets[0], how, &output->fd) ? -1 : drive(output->fd, output->default_values[0]);
    }
    case GPIO_GET_LINEEVENT_IOCTL: {
      struct gpioevent_request *input = data;
      int pulled = input->handleflags & GPIOHANDLE_REQUEST_BIAS_PULL_UP;
      return claim(input->lineoffset, pulled ? "input pull-up" : "input", &input->fd);
    }
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL: {
      char level;
      ((struct gpiohandle_data *) data)->values[0] = pread(descriptor, &level, 1, 0) == 1 && level == '1';
      return 0;
    }
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
      return drive(descriptor, ((struct gpiohandle_data *) data)->values[0]);
    default:
      return ((int (*)(int, unsigned long, ...)) dlsym(RTLD_NEXT, "ioctl"))(descriptor, request, data);
  }
}
