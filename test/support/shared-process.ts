// Runs with each test file that shares a process, and ends what the file has left running.
import { set_curterm, set_term } from "react-curses/curses";
import { cleanup } from "react-curses/testing";
import { afterAll, vi } from "vitest";

afterAll(() => {
  cleanup();
  set_term(null);
  set_curterm(null);
  vi.useRealTimers().unstubAllEnvs().unstubAllGlobals();
});
