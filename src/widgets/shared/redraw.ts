import { useReducer } from "react";

/** Gives a function that renders the component again, and how often that has been done. */
export function useRedraw(): [redraw: () => void, count: number] {
  const [count, redraw] = useReducer((renders: number) => renders + 1, 0);
  return [redraw, count];
}
