/* The scenes as a C programmer would write them. The log comes from the file named by $BENCH_LOG. */
#define _XOPEN_SOURCE_EXTENDED
#include <curses.h>
#include <fcntl.h>
#include <locale.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { LOG_LINES = 10000, COUNTERS = 168, BATCH_MS = 100 };

static char lines[LOG_LINES][128];
static const char *name;
static WINDOW *windows[12];

static int mix(int first, int second) {
  uint32_t product = (uint32_t)(first * 1000u + second + 1) * 0x9e3779b1u;
  return (product ^ product >> 15) * 0x85ebca6bu >> 1;
}

static int sixDigits(int frame, int cell) { return 100000 + mix(frame, cell) % 900000; }
static int topLine(int frame) { return frame % (LOG_LINES - LINES); }

static void frameScreen(bool hasFooter) {
  mvaddstr(0, 0, name);
  if (hasFooter) mvaddstr(LINES - 1, 0, "q quits");
  wnoutrefresh(stdscr);
}

static void putCounter(int frame, int index) {
  WINDOW *panel = windows[index / 14];
  mvwprintw(panel, 1 + index % 14, 1, "counter %d %d", 100 + index, sixDigits(frame, index));
  wnoutrefresh(panel);
}

static void counter(int frame) {
  if (frame > 0) return putCounter(frame, frame * 37 % COUNTERS);
  frameScreen(true);
  for (int i = 0; i < 12; i++) box(windows[i] = newwin(16, 50, 1 + i / 4 * 16, i % 4 * 50), 0, 0);
  for (int i = 0; i < COUNTERS; i++) putCounter(0, i);
}

static void putLines(int top, int count, int x, int width, int selected) {
  for (int y = 0; y < count; y++) {
    attrset(top + y == selected ? A_REVERSE : A_NORMAL);
    mvaddnstr(1 + y, x, lines[top + y], width);
    attrset(A_NORMAL);
    clrtoeol();
  }
  wnoutrefresh(stdscr);
}

static void scrollLog(int frame) {
  if (frame == 0) frameScreen(false);
  putLines(topLine(frame), LINES - 1, 0, COLS, -1);
}

static void panes(int frame) {
  if (frame == 0) frameScreen(false), putLines(5000, LINES - 1, 0, 99, -1);
  putLines(topLine(frame), LINES - 1, 100, 99, -1);
}

static void selectLine(int frame) {
  int selected = frame % 1000;
  if (frame == 0) frameScreen(true);
  putLines(selected > 47 ? selected - 47 : 0, LINES - 2, 0, 60, selected);
}

static void pad(int frame) {
  if (frame == 0) {
    frameScreen(false);
    idlok(windows[0] = newpad(LOG_LINES, COLS), TRUE);
    for (int y = 0; y < LOG_LINES; y++) mvwaddstr(windows[0], y, 0, lines[y]);
  }
  pnoutrefresh(windows[0], topLine(frame), 0, 1, 0, LINES - 1, COLS - 1);
}

static void table(int frame) {
  if (frame == 0) frameScreen(true);
  for (int color = 1; frame == 0 && color <= 6; color++) init_pair(color, color, -1);
  for (int cell = 0; cell < 480; cell++) {
    attrset(COLOR_PAIR(1 + (frame + cell) % 6));
    mvprintw(1 + cell / 10, cell % 10 * 20, "%d", sixDigits(frame, cell));
  }
  wnoutrefresh(stdscr);
}

static void wide(int frame) {
  if (frame == 0) frameScreen(true);
  for (int cell = 0; cell < 480; cell++) {
    int bits = mix(frame, cell);
    int pair = alloc_pair((mix(cell, frame % 997) & 0xffffff) | 0x400000, -1);
    wchar_t glyphs[] = {0x4e00 + bits % 4096, 0x5e00 + (bits >> 12) % 4096, 0x1f600 + bits % 48, 0};
    attr_set(A_NORMAL, 0, &pair);
    mvaddwstr(1 + cell / 10, cell % 10 * 20, glyphs);
    printw(" %d", sixDigits(frame, cell));
  }
  wnoutrefresh(stdscr);
}

static void marks(int frame) {
  if (frame == 0) frameScreen(true);
  for (int color = 1; frame == 0 && color <= 6; color++) init_pair(color, color, -1);
  for (int cell = 0; cell < 480; cell++) {
    wchar_t text[13] = {0};
    for (int bits = mix(frame, cell), at = 0; at < 12; bits >>= 5) {
      text[at++] = 97 + bits % 26;
      text[at++] = 0x300 + bits % 31;
    }
    attrset(COLOR_PAIR(1 + (frame + cell) % 6));
    mvaddwstr(1 + cell / 10, cell % 10 * 20, text);
  }
  wnoutrefresh(stdscr);
}

static void popup(int frame) {
  int span = COLS - 41;
  if (frame == 0) {
    for (int y = 0; y < LINES; y++) {
      char text[512];
      sprintf(text, "%s %s %s %s", lines[y * 4], lines[y * 4 + 1], lines[y * 4 + 2], lines[y * 4 + 3]);
      mvaddnstr(y, 0, text, COLS - 1);
    }
    box(windows[0] = newwin(12, 40, 19, 0), 0, 0);
    mvwaddstr(windows[0], 1, 1, name);
  }
  touchline(stdscr, 19, 12);
  wnoutrefresh(stdscr);
  mvwin(windows[0], 19, span - abs(frame % (2 * span) - span));
  wnoutrefresh(windows[0]);
}

static void hello(int frame) {
  (void)frame;
  box(stdscr, 0, 0);
  mvaddstr(1, 1, "hello");
  wnoutrefresh(stdscr);
}

static const struct { const char *name; void (*draw)(int frame); } SCENES[] = {
  {"counter", counter}, {"scroll", scrollLog}, {"table", table}, {"popup", popup},
  {"select", selectLine}, {"pad", pad}, {"panes", panes}, {"wide", wide}, {"marks", marks},
  {"hello", hello},
};

static void (*draw)(int frame);
static int frame;

static void step(void) {
  draw(frame++);
  doupdate();
}

static double milliseconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static double cpuPerFrame(int duration) {
  int first = frame;
  double end = milliseconds(CLOCK_MONOTONIC) + duration;
  double before = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
  while (milliseconds(CLOCK_MONOTONIC) < end) step();
  return (milliseconds(CLOCK_PROCESS_CPUTIME_ID) - before) / (frame - first);
}

#define MARK(format, ...) dprintf(1, "\033]777;" format "\a", ##__VA_ARGS__)

int main(int argc, char **argv) {
  name = argv[1];
  for (size_t i = 0; i < sizeof SCENES / sizeof *SCENES; i++) {
    if (strcmp(name, SCENES[i].name) == 0) draw = SCENES[i].draw;
  }
  FILE *log = draw == hello ? NULL : fopen(getenv("BENCH_LOG"), "r");
  for (int y = 0; log && fscanf(log, "%127[^\n]\n", lines[y]) == 1;) y++;

  setlocale(LC_ALL, "");
  initscr();
  start_color();
  use_default_colors();
  curs_set(0);
  idlok(stdscr, TRUE);
  /* Until its first endwin, ncurses 6.4 writes at every cursor move. */
  endwin();
  refresh();
  step();
  MARK("");
  if (getenv("BENCH_TURNS")) {
    int turns = open(getenv("BENCH_TURNS"), O_RDONLY);
    for (char turn; read(turns, &turn, 1) > 0;) MARK("%f", cpuPerFrame(BATCH_MS));
  }
  while (argc == 3 && frame <= atoi(argv[2])) step(), MARK("");
  pause();
}
