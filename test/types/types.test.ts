import { expect, test } from "vitest";
import { typeCheck } from "../support/type-check.js";

test("right props compile, and a wrong name or value does not", () => {
  expect(typeCheck("test/types")).toEqual({ stdout: "", status: 0 });
});
