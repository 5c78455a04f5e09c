import { type ReactNode, useState } from "react";
import { Column, Text } from "react-curses";
import { Image } from "react-curses/image";
import { useTheme } from "react-curses/widgets";
import { oneLine } from "./format.js";
import type { Source } from "./text/source.js";

/** Whether it starts as a PNG or a JPEG does, whatever its name. */
export function isPicture(source: Source): boolean {
  const start = source.read(0, 6).toString("latin1");
  return start === "\x89PNG\r\n" || start.startsWith("\xff\xd8\xff");
}

/** A picture as large as there is room for, or else the reason why not. */
export function PictureView({ src }: { src: string | Uint8Array }): ReactNode {
  const { error } = useTheme();
  const [failure, setFailure] = useState<Error | null>(null);
  return (
    <Column flexGrow={1} flexBasis={0}>
      {failure === null ? (
        <Image src={src} alt="A picture" width="100%" height="100%" onError={setFailure} />
      ) : (
        <Text paddingX={1} color={error}>
          {oneLine(failure.message)}
        </Text>
      )}
    </Column>
  );
}
