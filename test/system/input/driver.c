/*
 * Runs one command a line against the system's ncursesw, on a pty of its own that the "type"
 * command types into, and prints one line of result for each. Bytes are given in hex.
 */
#define _XOPEN_SOURCE_EXTENDED 1
#include <curses.h>
#include <fcntl.h>
#include <locale.h>
#include <pty.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define IS(name) (strcmp(command, name) == 0)
#define PLAIN(f) else if (IS(#f)) printf("%d", (int)f())
#define NUMBER(f) else if (IS(#f)) printf("%d", (int)f(atoi(first)))
#define WINDOW_FLAG(f) else if (IS(#f)) printf("%d", f(stdscr, atoi(first)))

static const char *bytes(const char *hex, int *length) {
  static char buffer[4096];
  for (*length = 0; sscanf(hex + 2 * *length, "%2hhx", &buffer[*length]) == 1;) ++*length;
  buffer[*length] = 0;
  return buffer;
}

static void print_text(const char *text) { printf("%s", text ? text : "null"); }

static void print_hex(const char *text) {
  if (!text) print_text(text);
  for (; text && *text; text++) printf("%02x", (unsigned char)*text);
}

int main(void) {
  int master, slave, length;
  struct winsize size = {24, 80, 0, 0};
  char line[8300], command[32], first[8200], text[4096];
  setlocale(LC_ALL, "");
  if (openpty(&master, &slave, NULL, NULL, &size) != 0) return 1;
  fcntl(master, F_SETFL, O_NONBLOCK);
  if (!newterm(NULL, fdopen(slave, "w"), fdopen(dup(slave), "r"))) return 1;
  set_escdelay(20);
  alarm(60);
  while (fgets(line, sizeof line, stdin)) {
    int second = 0, third = 0;
    first[0] = 0;
    sscanf(line, "%31s %8199s %d %d", command, first, &second, &third);
    if (IS("type")) {
      const char *typed = bytes(first, &length);
      if (write(master, typed, length) != length) return 1;
    }
    PLAIN(getch); PLAIN(cbreak); PLAIN(nocbreak); PLAIN(raw); PLAIN(noraw); PLAIN(echo);
    PLAIN(noecho); PLAIN(nl); PLAIN(nonl); PLAIN(flushinp); PLAIN(has_mouse);
    NUMBER(ungetch); NUMBER(unget_wch); NUMBER(halfdelay); NUMBER(has_key); NUMBER(mouseinterval);
    WINDOW_FLAG(keypad); WINDOW_FLAG(meta); WINDOW_FLAG(nodelay); WINDOW_FLAG(scrollok);
    else if (IS("timeout")) timeout(atoi(first));
    else if (IS("move")) printf("%d", move(atoi(first), second));
    else if (IS("keyok")) printf("%d", keyok(atoi(first), second));
    else if (IS("keyname")) print_text(keyname(atoi(first)));
    else if (IS("key_name")) print_text(key_name(atoi(first)));
    else if (IS("keybound")) print_hex(keybound(atoi(first), second));
    else if (IS("key_defined")) printf("%d", key_defined(bytes(first, &length)));
    else if (IS("define_key")) {
      printf("%d", define_key(strcmp(first, "null") ? bytes(first, &length) : NULL, second));
    } else if (IS("get_wch")) {
      wint_t code = 0;
      int status = get_wch(&code);
      printf("%d,%d", status, status == ERR ? 0 : (int)code);
    } else if (IS("getnstr")) {
      print_text(getnstr(text, atoi(first)) == OK ? text : NULL);
    } else if (IS("getn_wstr")) {
      wint_t wide[4096];
      if (getn_wstr(wide, atoi(first)) == OK) printf("%ls", (wchar_t *)wide);
      else print_text(NULL);
    } else if (IS("mousemask")) printf("%d", (int)mousemask(atoi(first), NULL));
    else if (IS("getmouse")) {
      MEVENT event;
      if (getmouse(&event) == OK) printf("%d,%d,%x", event.y, event.x, (unsigned)event.bstate);
      else print_text(NULL);
    } else if (IS("ungetmouse")) {
      MEVENT event = {.y = atoi(first), .x = second, .bstate = third};
      printf("%d", ungetmouse(&event));
    } else if (IS("row")) {
      int y, x;
      getyx(stdscr, y, x);
      mvinnstr(atoi(first), 0, text, 200);
      move(y, x);
      for (length = strlen(text); length > 0 && text[length - 1] == ' ';) text[--length] = 0;
      printf("%s@%d,%d", text, y, x);
    } else return 2;
    printf("\n");
    fflush(stdout);
    while (read(master, text, sizeof text) > 0) continue;
  }
  return 0;
}
