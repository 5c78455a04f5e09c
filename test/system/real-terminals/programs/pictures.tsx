// A picture in a scrolling pad, and one beside it. Each is red on the left and green on the right,
// but for stripes of the other colour that are too thin for half blocks to show.
import { createRef, useState } from "react";
import { Box, Pad, render, type ScrollHandle, Text, useCurses, Window } from "react-curses";
import { getgraphics } from "react-curses/curses";
import { Image } from "react-curses/image";
import { COLUMNS, ROWS } from "../terminals.js";
import { obey, say, sized } from "./link.js";

const [WIDTH, HEIGHT] = [160, 80];
const data = new Uint8Array(WIDTH * HEIGHT * 4);
for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
  const isRed = pixel % WIDTH < WIDTH / 2 !== (pixel % 4 === 0);
  data.set(isRed ? [255, 0, 0, 255] : [0, 255, 0, 255], pixel * 4);
}
const STRIPES = { width: WIDTH, height: HEIGHT, data };

const pad = createRef<ScrollHandle>();
let show = (_scene: string) => {};
let method = (): unknown => undefined;

function App() {
  const [scene, setScene] = useState("picture");
  const { screen } = useCurses();
  show = setScene;
  method = () => getgraphics(screen)?.method;
  return (
    <Box height={20} width={60} flexDirection="row">
      <Pad flexGrow={1} scrollRef={pad}>
        <Text height={4}>above</Text>
        {scene !== "none" && <Image src={STRIPES} width={40} height={10} fit="fill" />}
        <Text height={60}>below</Text>
      </Pad>
      <Image src={STRIPES} width={10} height={2} fit="fill" />
      {scene === "dialog" && (
        <Window y={8} x={10} height={3} width={10}>
          <Box height={3} />
        </Window>
      )}
    </Box>
  );
}

await sized(ROWS, COLUMNS);
const app = render(<App />);
await obey((order) => {
  if (order === "method") say(`${method()}`);
  else if (order === "exit") app.unmount();
  else if (/^\d/.test(order)) pad.current?.scrollTo(Number(order));
  else show(order);
});
