import { driveReactCurses } from "./drive-react-curses.js";
import { kit } from "./react-curses-kit.js";

await driveReactCurses(kit);
