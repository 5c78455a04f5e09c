import { createContext, type ReactNode, useContext } from "react";
import { Column, type ContainerProps, type FlexProps } from "../../reconciler/index.js";
import { type Typography, useTerminalTypography } from "./typography.js";

/** The layout, style and event props that `<Markdown>`, `<Code>` and `<Diff>` take. */
export type ContentProps = Omit<ContainerProps, "children" | keyof FlexProps>;

const TypographyContext = createContext<Typography | null>(null);

/** The outermost element of all content. It finds the typography once for all the rows inside. */
export function Content({
  selectable,
  ...props
}: ContentProps & { children: ReactNode }): ReactNode {
  return (
    <TypographyContext value={useTerminalTypography()}>
      <Column selectable={selectable ?? "auto"} {...props} />
    </TypographyContext>
  );
}

/** The typography of the `<Content>` around. */
export const useTypography = (): Typography => useContext(TypographyContext) as Typography;
