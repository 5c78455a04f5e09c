import { createCliRenderer } from "@opentui/core";
import { createRoot } from "@opentui/react";

createRoot(await createCliRenderer()).render(
  <box border>
    <text content="hello" />
  </box>,
);
