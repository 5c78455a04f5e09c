import { render } from "react-curses/testing";
import { expect, test, vi } from "vitest";

// Node's console has this, and the test runner's does not.
const timeStamp = vi.hoisted(() => (console.timeStamp = () => {}));

test("a render does not walk a long array that a component is only handed", async () => {
  let reads = 0;
  const watched = (length: number) =>
    new Proxy(
      Array.from({ length }, (_, id) => ({ id })),
      {
        get(items, name) {
          reads++;
          return Reflect.get(items, name);
        },
      },
    );
  const Count = ({ items }: { items: unknown[] }) => items.length;
  const app = render(<Count items={watched(1000)} />);
  app.rerender(<Count items={watched(1001)} />);
  await app.settle();
  expect(app.lastFrame()).toBe("1001");
  expect(reads).toBeLessThan(20);
  expect(console.timeStamp).toBe(timeStamp);
});
