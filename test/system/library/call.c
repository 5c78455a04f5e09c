/*
 * Calls the system's ncursesw and C library by name: one call a line in, one line of JSON out.
 *
 *   <result> <function> <argument>...
 *
 * Results: i int, h short, b bool, s string, v nothing, w window (kept as the next #n),
 * g the value of the int variable of that name.
 * Arguments: a whole number, d<double>, x<hex bytes>, $<pointer variable>, #<kept window>,
 * a place for an int (I), short (H), long (L), double (D) or string (S) that is printed after the
 * result, E for an int that is not, N for /dev/null as a FILE, R for ripoffline's function.
 */
#define _GNU_SOURCE
#include <curses.h>
#include <dlfcn.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_ARGUMENTS = 10, TEXT_SIZE = 65536 };

static union { int i; short h; long l; double d; char s[TEXT_SIZE]; } places[MAX_ARGUMENTS];
static void *windows[64];
static int windowCount;

static int keepWindow(WINDOW *win, int columns) {
  (void)columns;
  windows[windowCount++] = win;
  return OK;
}

static void printString(const char *text) {
  /* tigetstr gives -1 for a name that is no string capability, where we give null. */
  if (text == NULL || text == (char *)-1) {
    printf("null");
    return;
  }
  putchar('"');
  for (; *text; text++) printf("\\u%04x", (unsigned char)*text);
  putchar('"');
}

/* Never freed: ncurses keeps some of the strings that it is given. */
static char *fromHex(const char *hex) {
  char *text = calloc(strlen(hex) / 2 + 1, 1);
  for (char *end = text; *hex; hex += 2) *end++ = (char)strtol((char[]){hex[0], hex[1], 0}, NULL, 16);
  return text;
}

static long argumentFor(char *word, int index, double *real) {
  memset(&places[index], 0, 64);
  switch (*word) {
    case 'x': return (long)fromHex(word + 1);
    case 'd': *real = strtod(word + 1, NULL); return 0;
    case '$': return *(long *)dlsym(RTLD_DEFAULT, word + 1);
    case '#': return (long)windows[atoi(word + 1)];
    case 'N': return (long)fopen("/dev/null", "r+");
    case 'R': return (long)keepWindow;
    case 'S': return (long)memset(places[index].s, 0, TEXT_SIZE);
    case 'E': case 'I': case 'H': case 'L': case 'D': return (long)&places[index];
    default: return strtol(word, NULL, 10);
  }
}

static void call(char *line) {
  char result = *strtok(line, " \n"), kinds[MAX_ARGUMENTS] = {0};
  void *symbol = dlsym(RTLD_DEFAULT, strtok(NULL, " \n"));
  long a[MAX_ARGUMENTS] = {0};
  double real = 0;
  int count = 0;
  for (char *word; (word = strtok(NULL, " \n")); count++) {
    kinds[count] = *word;
    a[count] = argumentFor(word, count, &real);
  }
  /* On Linux, a double travels apart from the whole numbers, so its place does not matter. */
  long (*function)(long, ...) = symbol;
  long value = result == 'g' ? *(int *)symbol
    : function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], real);

  putchar('[');
  if (result == 'w' && value) windows[windowCount++] = (void *)value;
  if (result == 's') printString((char *)value);
  else if (result == 'b') printf((char)value ? "true" : "false");
  else printf("%d", result == 'v' ? 0 : result == 'h' ? (short)value : (int)value);
  for (int at = 0; at < count; at++) {
    if (kinds[at] && strchr("IHLDS", kinds[at])) putchar(',');
    if (kinds[at] == 'I') printf("%d", places[at].i);
    if (kinds[at] == 'H') printf("%d", places[at].h);
    if (kinds[at] == 'L') printf("%ld", places[at].l);
    if (kinds[at] == 'D') printf("\"%.17g\"", places[at].d);
    if (kinds[at] == 'S') printString(places[at].s);
  }
  puts("]");
}

int main(void) {
  setlocale(LC_ALL, "");
  windowCount = 1; /* #0 is a null window. */
  char *line = NULL;
  for (size_t size = 0; getline(&line, &size, stdin) > 0;) call(line);
  return 0;
}
