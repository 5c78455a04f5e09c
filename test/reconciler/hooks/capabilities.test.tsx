import { renderToString, Text, useCapabilities } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";

afterEach(cleanup);

function Report() {
  const { hasUnicode, isInteractive } = useCapabilities();
  return <Text>{`unicode ${hasUnicode}, interactive ${isInteractive}`}</Text>;
}

test("useCapabilities follows the locale and the kind of output", () => {
  const env = { LC_ALL: "en_GB.ISO-8859-1" };
  expect(render(<Report />).lastFrame()).toBe("unicode true, interactive true");
  expect(render(<Report />, { env }).lastFrame()).toBe("unicode false, interactive true");
  expect(renderToString(<Report />)).toBe("unicode true, interactive false");
});
