import type { Steps } from "./scenes.js";

/** A run of a sample in the manual. A system test makes each too. */
export interface SampleRun {
  /** The sample's name, from the comment on its first line. */
  readonly file: string;
  readonly steps: Steps;
  /** The name of its picture, if it has one. */
  readonly picture?: string;
  readonly rows: number;
}

export const SAMPLE_RUNS: SampleRun[] = [
  {
    file: "counter.tsx",
    rows: 6,
    steps: [
      ["", "Pressed 0 times"],
      ["  ", "Pressed 2 times"],
    ],
  },
  {
    file: "main.tsx",
    picture: "full-screen",
    rows: 15,
    steps: [
      ["", "Gyokuro"],
      ["\x1b[B", "Boiling water"],
      ["d", 'Delete "Black tea"?'],
      ["\r\x1b[A", "Gyokuro"],
    ],
  },
  {
    file: "chat.tsx",
    picture: "inline-chat",
    rows: 17,
    steps: [
      ["", "Ask something"],
      ["How do I brew sencha?\r", "Enjoy your tea."],
      ["And oolong?", "Enter sends"],
    ],
  },
  {
    file: "wave.tsx",
    picture: "escape-hatch",
    rows: 14,
    steps: [
      ["", "◆◆◆"],
      ["\x1b[C\x1b[C", "Phase 2"],
    ],
  },
  { file: "app.test.tsx", picture: "testing", rows: 12, steps: [["", "pass 3"]] },
  {
    file: "deploy.tsx",
    picture: "coming-from-ink",
    rows: 6,
    steps: [
      ["", "Enter: Build"],
      ["\r", "Enter: Test"],
      ["\r", "Enter: Upload"],
    ],
  },
  {
    file: "sketch.ts",
    picture: "porting",
    rows: 5,
    steps: [
      ["", "Type something"],
      ["Ported \x1b[Bline \x1b[Bby \x1b[Bline   ", "line***"],
    ],
  },
];

/** The app that `react-curses new` makes. */
export const STARTER_RUN: SampleRun = {
  file: "new/main.tsx",
  picture: "new",
  rows: 10,
  steps: [
    ["", "1 in all"],
    ["Water the plants\rBuy tea", "Buy tea"],
  ],
};
