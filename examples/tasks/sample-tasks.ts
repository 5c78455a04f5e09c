import type { Task } from "./runner.js";

/** Feeds the Node binary to the stream that `sink` makes, and prints how far it has got. */
const digest = (sink: string): string => `
  const { size } = fs.statSync(process.execPath);
  const file = fs.createReadStream(process.execPath, { highWaterMark: 2 ** 20 });
  file.on("data", () => console.log(Math.floor((100 * file.bytesRead) / size) + "%"));
  file.pipe(${sink}).resume();`;

const COUNT_PRIMES = `
  const isComposite = new Uint8Array(5e7);
  for (let number = 2, count = 0; number < isComposite.length; number++) {
    if (number % 1e6 === 0) console.log(count + " so far");
    if (isComposite[number]) continue;
    count++;
    for (let multiple = number * number; multiple < isComposite.length; multiple += number) {
      isComposite[multiple] = 1;
    }
  }`;

const SCRIPTS = {
  "Compress Node with gzip": digest("zlib.createGzip({ level: 3 })"),
  "Checksum Node with SHA-512": digest('require("node:crypto").createHash("sha512")'),
  "Count the primes to 50 million": COUNT_PRIMES,
  "Compress Node with Brotli": digest(
    "zlib.createBrotliCompress({ params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } })",
  ),
};

/** A few seconds of real work that needs only Node and writes nothing. */
export const SAMPLE_TASKS: readonly Task[] = Object.entries(SCRIPTS).map(([title, script]) => ({
  title,
  command: [process.execPath, "-e", script],
}));
