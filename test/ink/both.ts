// Ink, the oracle, and our stand-in for it. Chalk reads the environment as it loads.
process.env.FORCE_COLOR = "3";

export const ours = await import("react-curses/ink");
export const ink = (await import("ink")) as unknown as typeof ours;

export type Ink = typeof ours;
