import { render, Text } from "react-curses";

const Inspected = () => <Text>shown</Text>;

const stdout = { isTTY: true, rows: 5, columns: 20, write: () => true };
const devTools = { host: "127.0.0.1", port: Number(process.argv[2]) };
const app = render(<Inspected />, { stdout, devTools, env: { TERM: "xterm" } });
process.stdin.resume().on("end", app.unmount);
