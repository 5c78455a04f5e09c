// The one door into the reconciler for `react-curses/testing`, which runs an app on a screen of its own.
export { Application } from "./app/application.js";
export { wantsScreenReader } from "./app/options.js";
export {
  FullScreenDisplay,
  InlineDisplay,
  UnseenDisplay,
  windowRows,
} from "./app/screen-displays.js";
