import { Pad, type RenderOptions, Text, Window } from "react-curses";
import { Image, type ImageSource } from "react-curses/image";
import { renderOnEmulator } from "../support/app.js";
import type { GraphicsEmulator } from "../support/graphics-emulator.js";
import { pixelsOf } from "../support/pictures.js";

export const SQUARES = pixelsOf("RGBY", "WKRG", "BYWK");

export interface SceneProps {
  src?: ImageSource | null;
  scrollY?: number;
  scrollX?: number;
  label?: string;
  /** Where a window of one letter lies. */
  cover?: { y: number; x: number };
}

/** A picture with a cell for each pixel, between two lines, in a pad of four rows. */
export function Scene({ src = SQUARES, label = "top", cover, ...scroll }: SceneProps) {
  return (
    <Pad height={4} width={6} contentWidth={9} {...scroll}>
      <Text>{label}</Text>
      {src && <Image src={src} width={4} height={3} fit="fill" />}
      <Text height={9}>end</Text>
      {cover && <Window {...cover}>o</Window>}
    </Pad>
  );
}

export async function showScene(emulator: GraphicsEmulator, options?: RenderOptions) {
  const app = renderOnEmulator(<Scene />, options, emulator);
  await emulator.quiet();
  /** Gives the screen, and what was sent to get it. */
  const change = async (props: SceneProps) => {
    const before = emulator.writes.length;
    app.rerender(<Scene {...props} />);
    await emulator.quiet();
    return { view: emulator.view(), sent: emulator.writes.slice(before).join("") };
  };
  return { ...app, change };
}
