/*
 * Runs programs of curses calls on the system's ncursesw, and prints what each call returned and
 * every window's state after it: a digest a step, or with -v the numbers themselves.
 * calls.inc, the dispatch, is generated from calls.ts; observe.ts prints the same of our core.
 */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#define NCURSES_NOMACROS 1
#define NCURSES_INTERNALS 1
#include <curses.h>
#include <dlfcn.h>
#include <locale.h>
#include <panel.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WINDOWS = 7, PANELS = 4, MAX_LINES = 32, TEXT = 512, HEAD = 1, TAIL = 2 };

/* Reading cells through the API would move the cursor and so disturb what is being observed. */
struct ldat {
  cchar_t *text;
  short first, last, old_index;
};

static WINDOW *windows[WINDOWS];
static PANEL *panels[PANELS];
static WINDOW *subject; /* the window that the step acts on */
static char *input;
static bool verbose, has_wide_text, has_updated, has_synced;
static const char *name; /* of the function that the step calls */
static unsigned digest;

static void emit(int value) {
  digest = (digest ^ (unsigned)value) * 16777619u;
  digest ^= digest >> 15;
  if (verbose) printf(" %x", (unsigned)value);
}

static void label(const char *title, int index) {
  if (verbose) printf("\n%s%d:", title, index);
}

/* Arguments */

static int read_int(void) { return (int)strtol(input, &input, 10); }

static WINDOW *read_window(void) {
  int slot = read_int();
  return subject = slot < 0 ? NULL : windows[slot];
}

static PANEL *read_panel(void) {
  int slot = read_int();
  return slot < 0 ? NULL : panels[slot];
}

static wchar_t *read_wide_text(void) {
  static wchar_t text[TEXT];
  int length = read_int();
  for (int i = 0; i < length; i++) text[i] = read_int();
  text[length] = 0;
  return text;
}

static char *read_text(void) {
  static char text[TEXT];
  wcstombs(text, read_wide_text(), TEXT);
  return text;
}

static cchar_t *read_cchar_into(cchar_t *wch) {
  wchar_t *text = read_wide_text();
  if (*text == 0) return NULL;
  attr_t attrs = read_int();
  setcchar(wch, text, attrs, read_int(), NULL);
  return wch;
}

static cchar_t *read_cchar(void) {
  static cchar_t pool[8];
  static unsigned next;
  return read_cchar_into(&pool[next++ % 8]);
}

static chtype *read_chtypes(void) {
  static chtype chars[TEXT];
  memset(chars, 0, sizeof chars);
  for (int length = read_int(), i = 0; i < length; i++) chars[i] = read_int();
  return chars;
}

static cchar_t *read_cchars(void) {
  static cchar_t chars[TEXT];
  memset(chars, 0, sizeof chars);
  for (int length = read_int(), i = 0; i < length; i++) read_cchar_into(&chars[i]);
  return chars;
}

/* Results */

static int pair_of(const cchar_t *cell) {
  return cell->ext_color ? cell->ext_color : PAIR_NUMBER(cell->attr);
}

static int half_of(const cchar_t *cell) { return cell->attr & A_CHARTEXT; }

static void emit_cchar(const cchar_t *cell) {
  for (int i = 0; i < CCHARW_MAX && cell->chars[i]; i++) emit(cell->chars[i]);
  emit((cell->attr & ~0xffffu) | pair_of(cell));
}

static void emit_wide_text(int status, const wchar_t *text) {
  if (status == ERR) return emit(ERR);
  while (*text) emit(*text++);
}

static void emit_text(int status, const char *text) {
  wchar_t wide[TEXT];
  mbstowcs(wide, text, TEXT);
  emit_wide_text(status, wide);
}

/* Listed difference: of a code over 255, only the low byte is in a chtype. */
static void emit_chtype(chtype value, const cchar_t *cell) {
  bool spills = cell->chars[0] > 255;
  emit(spills ? (cell->chars[0] & 255) | (cell->attr & A_ATTRIBUTES) : value);
}

static cchar_t *at_cursor(void) { return &subject->_line[subject->_cury].text[subject->_curx]; }

/* Listed difference: winch of no window is ERR. */
static void emit_inch(chtype value) {
  if (subject == NULL || value == (chtype)ERR) emit(ERR);
  else emit_chtype(value, at_cursor());
}

static void emit_chtypes(int count, const chtype *chars) {
  if (count == ERR) emit(ERR);
  for (int i = 0; i < count; i++) emit_chtype(chars[i], at_cursor() + i);
}

static void emit_cchars(int status, const cchar_t *chars) {
  if (status == ERR) return emit(ERR);
  for (; chars->chars[0]; chars++) emit_cchar(chars);
}

static void emit_pair(int status, int first, int second) {
  if (status == ERR) return emit(ERR);
  emit(first);
  emit(second);
}

static void emit_window(const WINDOW *win) {
  int slot = WINDOWS - 1;
  while (slot >= 0 && (win == NULL || windows[slot] != win)) slot--;
  emit(slot);
}

static void emit_panel(const PANEL *panel) {
  int slot = PANELS - 1;
  while (slot >= 0 && (panel == NULL || panels[slot] != panel)) slot--;
  emit(slot);
}

/* New windows and panels take the first free slot. */
#define KEEP(slots, value) \
  do { \
    int slot = 0; \
    while (slots[slot]) slot++; \
    emit((slots[slot] = (value)) ? slot : -1); \
  } while (0)

#define FORGET(slots, count, value, status) \
  do { \
    int result = (status); \
    for (int slot = 0; slot < count; slot++) \
      if (result == OK && slots[slot] == (value)) slots[slot] = NULL; \
    subject = NULL; \
    emit(result); \
  } while (0)

/* Listed difference: a window that is widened keeps its waiting changes and new lines touched. */
static short waiting[WINDOWS][MAX_LINES], old_widths[WINDOWS], old_lines, old_columns;

static void note_waiting_changes(void) {
  old_lines = LINES, old_columns = COLS;
  for (int slot = 0; slot < WINDOWS; slot++) {
    WINDOW *win = windows[slot];
    old_widths[slot] = win ? getmaxx(win) : 0;
    for (int y = 0; y < MAX_LINES; y++)
      waiting[slot][y] = win && y <= win->_maxy ? win->_line[y].first : 0;
  }
}

static void restore_waiting_changes(void) {
  for (int slot = 0; slot < WINDOWS; slot++) {
    WINDOW *win = windows[slot];
    if (win == NULL) continue;
    /* A screen grows down first, which cuts a wider window and so touches it all. */
    bool was_cut = LINES > old_lines && old_widths[slot] > old_columns && !is_pad(win);
    if (getmaxx(win) <= (was_cut ? old_columns : old_widths[slot])) continue;
    for (int y = 0; y <= win->_maxy; y++) {
      int first = was_cut ? 0 : MIN(waiting[slot][y], old_widths[slot]);
      if (first >= 0 && first < win->_line[y].first) win->_line[y].first = first;
    }
  }
}

/* Listed difference: a pad in a panel does not paint over the untouched panels above it. */
static void touch_over_pad(const struct pdat *view, WINDOW *win) {
  int left = MAX(view->_pad_left, win->_begx) - win->_begx;
  int right = MIN(view->_pad_right - win->_begx, win->_maxx);
  int bottom = MIN(view->_pad_bottom - win->_begy, win->_maxy);
  for (int y = MAX(view->_pad_top - win->_begy, 0); y <= bottom && left <= right; y++) {
    struct ldat *line = &win->_line[y];
    line->last = line->first < 0 ? right : MAX(line->last, right);
    line->first = line->first < 0 ? left : MIN(line->first, left);
  }
}

static void update_panels_in_order(void) {
  for (int slot = 0; slot < PANELS; slot++) {
    PANEL *panel = panels[slot];
    if (panel == NULL || panel_hidden(panel) || !is_pad(panel_window(panel))) continue;
    for (PANEL *above = panel; (above = panel_above(above));)
      touch_over_pad(&panel_window(panel)->_pad, panel_window(above));
  }
  update_panels();
}
#define update_panels update_panels_in_order

/* ncurses calls these three itself, within other functions, and finds ours first. */
#define ORIGINAL(function) ((__typeof__(function) *)dlsym(RTLD_NEXT, #function))

static WINDOW *being_refreshed;

int wnoutrefresh(WINDOW *win) {
  being_refreshed = win;
  int status = ORIGINAL(wnoutrefresh)(win);
  being_refreshed = NULL;
  return status;
}

/* Listed difference: a refresh does nothing with a span that has no cell on the screen. */
void wsyncdown(WINDOW *win) {
  ORIGINAL(wsyncdown)(win);
  if (win == NULL || win != being_refreshed) return;
  for (int y = 0; y <= MIN(win->_maxy, newscr->_maxy - win->_begy); y++) {
    struct ldat *line = &win->_line[y];
    if (line->first > MIN(line->last, newscr->_maxx - win->_begx)) line->first = line->last = -1;
  }
}

void wsyncup(WINDOW *win) {
  has_synced = true;
  ORIGINAL(wsyncup)(win);
}

static void set_size(int lines, int columns) {
  char size[16];
  sprintf(size, "%d", lines), setenv("LINES", size, 1);
  sprintf(size, "%d", columns), setenv("COLUMNS", size, 1);
}

/* The first refresh hears of the signal, and the second shows the new lines and columns. */
static int refresh_after_sigwinch(int lines, int columns) {
  int tab_size = TABSIZE;
  set_size(lines, columns);
  raise(SIGWINCH);
  refresh();
  set_tabsize(tab_size); /* Listed difference: ncurses forgets it. */
  return refresh();
}

static void call(int index) {
  char text[TEXT] = {0};
  wchar_t wide[TEXT] = {0};
  chtype chtypes[TEXT];
  cchar_t cchars[64] = {0};
  attr_t attrs;
  short pair;
  int status, top, bottom;
  subject = stdscr;
  has_updated = has_synced = false;
  switch (index) {
#include "calls.inc"
  }
}

/* Listed differences in what a cell holds. They are applied to ncurses's cells after each step. */

static void touch_cell(WINDOW *win, const cchar_t *cell) {
  for (int y = 0; win && y <= win->_maxy; y++) {
    struct ldat *line = &win->_line[y];
    if (cell < line->text || cell > line->text + win->_maxx || line->first < 0) continue;
    int x = cell - line->text;
    if (x < line->first) line->first = x;
    if (x > line->last) line->last = x;
    if (has_synced) touch_cell(win->_parent, cell);
  }
}

static bool is_whole(const cchar_t *head, const cchar_t *tail) {
  return half_of(head) == HEAD && half_of(tail) == TAIL && head->chars[0] == tail->chars[0];
}

static void settle_line(cchar_t *cells, int width) {
  for (int x = 0; x < width; x++) {
    cchar_t *cell = &cells[x];
    /* A cell has one pair, where ncurses has two fields that can disagree. */
    cell->ext_color = pair_of(cell);
    cell->attr = (cell->attr & ~A_COLOR) | COLOR_PAIR(cell->ext_color > 255 ? 255 : cell->ext_color);
    bool is_bare = !half_of(cell) && wcwidth(cell->chars[0]) == 2;
    if (is_bare && strstr(name, "ins") && x + 1 < width && half_of(cell + 1) == TAIL) {
      /* Insertion leaves a stale character in the right half, where it does not show. */
      cell->attr |= HEAD;
      cell[1] = *cell;
      cell[1].attr ^= HEAD ^ TAIL;
    }
    if (x + 1 < width && is_whole(cell, cell + 1)) {
      /* A wide glyph has one look and one set of marks. */
      if (cell[1].chars[1] && wcslen(cell[1].chars) > wcslen(cell->chars))
        memcpy(cell->chars, cell[1].chars, sizeof cell->chars);
      cchar_t tail = *cell;
      tail.attr ^= HEAD ^ TAIL;
      if (memcmp(&tail, &cell[1], sizeof tail)) touch_cell(subject, &cell[1]);
      cells[++x] = tail;
    } else if (half_of(cell) || wcwidth(cell->chars[0]) == 2) {
      /* Half a wide glyph is a blank. */
      *cell = (cchar_t){cell->attr & A_ATTRIBUTES, L" ", cell->ext_color};
      touch_cell(subject, cell);
    } else if (cell->chars[0] > 255 && wcwidth(cell->chars[0]) == 0) {
      /* Marks in a cell of their own stand on a blank. */
      wmemmove(cell->chars + 1, cell->chars, CCHARW_MAX - 1);
      cell->chars[0] = ' ';
    } else if (cell->chars[0] < ' ' || cell->chars[0] == 127) {
      /* A control is stored as its picture. */
      cell->chars[0] = cell->chars[0] == 127 ? 0x2421 : cell->chars[0] + 0x2400;
    } else if (cell->chars[0] >= 0x80 && cell->chars[0] < 0xa0) {
      cell->chars[0] = 0xfffd;
    }
  }
}

static void settle(WINDOW *win) {
  for (int y = 0; win && y <= win->_maxy; y++) {
    struct ldat *line = &win->_line[y];
    /* A changed span ends inside its window. */
    if (line->last > win->_maxx) line->last = win->_maxx;
    if (win->_parent == NULL) settle_line(line->text, win->_maxx + 1);
  }
}

/* State */

/* wredrawln zeroes cells of curscr. We record the same wish by touching newscr. */
static bool awaits_redraw(int y) {
  for (int x = 0; x <= curscr->_maxx; x++)
    if (curscr->_line[y].text[x].chars[0] == 0 && curscr->_line[y].text[x].attr == 0) return true;
  return false;
}

static void emit_cell(const cchar_t *cell) {
  emit_cchar(cell);
  if (half_of(cell)) emit(-half_of(cell));
}

static void emit_cursor(WINDOW *win) {
  emit(win->_cury), emit(win->_curx), emit(is_cleared(win)), emit(is_leaveok(win));
}

static void emit_cells(WINDOW *win) {
  emit_cursor(win);
  for (int y = 0; y <= win->_maxy; y++) {
    label("  line", y);
    emit(win->_line[y].first);
    if (is_linetouched(win, y)) emit(win->_line[y].last);
    for (int x = 0; x <= win->_maxx; x++) emit_cell(&win->_line[y].text[x]);
  }
}

/* Listed difference: the blank that a refresh leaves of a cut wide glyph keeps its look. */
static void emit_screen(WINDOW *win) {
  settle(win);
  for (int y = 0; y <= win->_maxy; y++) {
    label("  line", y);
    if (win == newscr && !has_wide_text) emit(is_linetouched(win, y) || awaits_redraw(y));
    for (int x = 0; x <= win->_maxx; x++) {
      const cchar_t *cell = &win->_line[y].text[x];
      if (has_wide_text && wcscmp(cell->chars, L" ") == 0) emit(' ');
      else emit_cell(cell);
    }
  }
}

static void emit_state(void) {
  for (int slot = 0; slot < WINDOWS; slot++) settle(windows[slot]);
  label("newscr", 0);
  emit_cursor(newscr);
  emit_screen(newscr);
  if (has_updated) label("curscr", 0), emit_screen(curscr);
  for (int slot = 0; slot < WINDOWS; slot++) {
    WINDOW *win = windows[slot];
    if (win == NULL) continue;
    label("place", slot);
    emit(getbegy(win)), emit(getbegx(win)), emit(getmaxy(win)), emit(getmaxx(win));
    emit(getpary(win)), emit(getparx(win)), emit(win->_regtop), emit(win->_regbottom);
    label("look", slot);
    emit(getattrs(win)), emit(win->_color), emit(getbkgd(win));
    emit_cchar(&win->_bkgrnd);
    label("window", slot);
    emit_cells(win);
  }
}

/* A program is one line: the screen's size, whether it has colours and wide text, then the steps. */
static void run_program(void) {
  int lines = read_int();
  set_size(lines, read_int());
  newterm("xterm-256color", fopen("/dev/null", "w"), fopen("/dev/null", "r"));
  if (read_int()) start_color();
  has_wide_text = read_int();
  typeahead(-1);
  refresh();
  windows[0] = stdscr;
  for (int steps = read_int(), step = 0; step < steps; step++) {
    digest = 0;
    label("result", step);
    note_waiting_changes();
    call(read_int());
    if (strstr(name, "resize")) restore_waiting_changes();
    emit_state();
    if (!verbose) printf("%u ", digest);
  }
}

static void die(int signal) {
  fflush(stdout);
  _exit(signal);
}

int main(int argc, char **argv) {
  static char line[1 << 16];
  verbose = argc > 1 && strcmp(argv[1], "-v") == 0;
  if (setlocale(LC_ALL, "C.UTF-8") == NULL) return 1;
  /* With -v or -u, nothing is lost if the process is stopped. */
  if (argc > 1) setbuf(stdout, NULL);
  while ((input = fgets(line, sizeof line, stdin))) {
    /* A process a program: each starts afresh, and a crash or a hang is that program's alone. */
    if (fork() == 0) {
      signal(SIGSEGV, die), signal(SIGABRT, die), signal(SIGALRM, die);
      alarm(60);
      run_program();
      fflush(stdout);
      _exit(0);
    }
    int status;
    wait(&status);
    puts(status == 0 ? "" : "crashed");
    fflush(stdout);
  }
  return 0;
}
