import { type ReactNode, useEffect, useReducer, useRef, useState } from "react";
import { Box, Row, Spacer, Text, useApp, useInput, useWindowSize } from "react-curses";
import { KeyHints } from "react-curses/widgets";
import { type Bindings, keyName } from "../keys.js";
import { Canvas } from "./canvas.js";
import { PATTERNS, plant } from "./patterns.js";
import { World } from "./world.js";

/** In generations a second. */
const SPEEDS = [1, 2, 5, 10, 20, 40];
const DENSITY = 0.3;

export function Life({ startsPaused = false }: { startsPaused?: boolean }): ReactNode {
  const { exit } = useApp();
  const isRoomy = useWindowSize().rows >= 8;
  // The world changes in place, outside React, which only hears that it has.
  const [world] = useState(() => new World(0, 0));
  const [, repaint] = useReducer((count: number) => count + 1, 0);
  const [title, setTitle] = useState("Random soup");
  const [isPaused, setPaused] = useState(startsPaused);
  const [speed, setSpeed] = useState(SPEEDS.indexOf(10));
  const isSeeded = useRef(false);

  useEffect(() => {
    if (isPaused) return;
    const timer = setInterval(() => {
      world.step();
      repaint();
    }, 1000 / SPEEDS[speed]);
    return () => clearInterval(timer);
  }, [world, isPaused, speed]);

  function scatter(): void {
    world.seed(() => Math.random() < DENSITY);
    setTitle("Random soup");
  }

  const actions: Bindings = {
    q: exit,
    r: scatter,
    space: () => setPaused(!isPaused),
    "+": () => setSpeed(Math.min(speed + 1, SPEEDS.length - 1)),
    "-": () => setSpeed(Math.max(speed - 1, 0)),
    n() {
      setPaused(true);
      world.step();
    },
    c() {
      setPaused(true);
      setTitle("Draw with the mouse");
      world.seed(() => false);
    },
    p() {
      const next = (PATTERNS.findIndex(({ name }) => name === title) + 1) % PATTERNS.length;
      setTitle(PATTERNS[next].name);
      plant(world, PATTERNS[next]);
    },
  };
  useInput((input, key) => {
    actions[input === "=" ? "+" : keyName(input, key)]?.();
    repaint();
  });

  function fit(rows: number, columns: number): void {
    world.resize(rows, columns);
    if (!isSeeded.current) scatter();
    isSeeded.current = true;
    repaint();
  }

  function draw(y: number, x: number, isAlive: boolean): void {
    // A lone cell would die before the hand had drawn the next.
    setPaused(true);
    world.set(y, x, isAlive);
    repaint();
  }

  return (
    <>
      <Box title={`Life: ${title}`} borderStyle="round" flexGrow={1}>
        <Canvas world={world} onResize={fit} onDraw={draw} />
      </Box>
      <Row paddingX={1} gap={2} display={isRoomy ? "flex" : "none"}>
        <Text bold color={isPaused ? "yellow" : "green"} flexShrink={0}>
          {isPaused ? "Paused" : `${SPEEDS[speed]} a second`}
        </Text>
        <Text wrap="truncate" aria-live={isPaused ? "polite" : "off"}>
          Generation {world.generation}, {world.population} alive
        </Text>
        <Spacer />
        <Text dim wrap="truncate" flexShrink={100}>
          Click or drag to draw
        </Text>
      </Row>
      <KeyHints
        paddingX={1}
        hints={{
          q: "quit",
          Space: isPaused ? "run" : "pause",
          n: "step",
          p: "pattern",
          r: "random",
          c: "clear",
          "+ -": "speed",
        }}
      />
    </>
  );
}
