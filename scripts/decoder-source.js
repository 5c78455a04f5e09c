// Bundles the picture decoder into the string that its worker thread starts from.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, "node_modules", path), "utf8");

function licences() {
  const [jpegDecoderNotice] = /Copyright.*?(?=\*\/)/s.exec(read("jpeg-js/lib/decoder.js"));
  const [jpegEncoderNotice] = /Copyright.*?(?=\*\/)/s.exec(read("jpeg-js/lib/encoder.js"));
  return [
    `/*! pngjs\n${read("pngjs/LICENSE")}*/`,
    `/*! jpeg-js\n${[read("jpeg-js/LICENSE"), jpegDecoderNotice, jpegEncoderNotice].join("\n")}*/`,
  ].join("\n");
}

let source;

export function decoderSource() {
  source ??= buildSync({
    absWorkingDir: root,
    entryPoints: ["src/image/decoder/program.ts"],
    bundle: true,
    minify: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    write: false,
  }).outputFiles[0].text;
  return source;
}

/** An esbuild plugin that puts the string in the package. */
export const withDecoder = {
  name: "with-decoder",
  setup(plugin) {
    plugin.onLoad({ filter: /src.image.decoder.source\.ts$/ }, () => ({
      contents: `${licences()}\nexport const programSource = () => ${JSON.stringify(decoderSource())};`,
    }));
  },
};
