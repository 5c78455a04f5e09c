import { type Instance, render } from "react-curses";
import { drive } from "./drive.js";
import { kit } from "./react-curses-kit.js";

let app: Instance;
await drive(
  kit,
  (element, onFrame) => {
    app = render(element, { onFrame });
  },
  () => app.screen.terminal.isCongested,
);
