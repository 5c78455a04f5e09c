import { Box, Row, Text, Window } from "react-curses";
import { mvwaddstr } from "react-curses/curses";
import { render } from "react-curses/testing";
import { expect, test } from "vitest";
import { seeded } from "../../support/random.js";

const SIZE = { rows: 4, columns: 18 };
const WORDS = ["", "a", "ab", "abcd", "日", "日本", "a日b"];
const PLACES = [
  {},
  {},
  { marginLeft: -1 },
  { marginLeft: -3 },
  { marginTop: -1 },
  { position: "absolute", left: 3 },
] as const;
const draw = (win: never) => mvwaddstr(win, 1, 0, "語".repeat(7));

test("a text that changes alone leaves the cells of a first render, whatever it overlaps", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed);
    const around = random.pick([{}, {}, {}, { draw }]);
    const overlaps = random.chance(0.5);
    const places = [0, 1, 2].map(() => (overlaps ? random.pick(PLACES) : {}));
    const spills = random.chance(0.3);
    const words = places.map(() => random.pick(WORDS));
    const page = () => (
      <Window flexGrow={1} {...around}>
        <Box flexGrow={1} title="題名題名" overflow={spills ? "visible" : "hidden"}>
          <Row overflow={spills ? "visible" : "hidden"}>
            <Row width={3} overflowX={seed % 3 === 0 ? "visible" : "hidden"}>
              <Text width={6} flexShrink={0}>
                語語語
              </Text>
            </Row>
            {places.map((place, index) => (
              <Text key={String(index)} width={4} height={1} {...place}>
                {words[index]}
              </Text>
            ))}
          </Row>
        </Box>
      </Window>
    );
    const app = render(page(), SIZE);
    for (let step = 0; step < 5; step++) {
      words[random.int(0, 2)] = random.pick(WORDS);
      app.rerender(page());
      const fresh = render(page(), SIZE);
      expect(app.lastFrame(), `seed ${seed}, step ${step}`).toBe(fresh.lastFrame());
      fresh.unmount();
    }
    app.unmount();
  }
});

test("a text that changes alone shows in an inline frame that is taller than the screen", () => {
  const page = (last: string) => (
    <>
      <Text>{"row\n".repeat(9)}end</Text>
      <Text>{last}</Text>
    </>
  );
  const app = render(page("old"), { ...SIZE, inline: true });
  app.rerender(page("new"));
  expect(app.lastFrame()).toBe("row\nrow\nend\nnew");
});
