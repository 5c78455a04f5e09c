import { createContext, type ReactNode, useContext } from "react";
import { Column, type ContainerProps, type FlexProps } from "../../reconciler/index.js";
import { type Palette, useTerminalPalette } from "./palette.js";

/** The layout, style and event props that `<Markdown>`, `<Code>` and `<Diff>` take. */
export type ContentProps = Omit<ContainerProps, "children" | keyof FlexProps>;

const PaletteContext = createContext<Palette | null>(null);

/** The outermost element of all content. It finds the palette once for all the rows inside. */
export function Content(props: ContentProps & { children: ReactNode }): ReactNode {
  return (
    <PaletteContext value={useTerminalPalette()}>
      <Column {...props} selectable={props.selectable ?? "auto"} />
    </PaletteContext>
  );
}

/** The palette of the `<Content>` around. */
export const usePalette = (): Palette => useContext(PaletteContext) as Palette;
