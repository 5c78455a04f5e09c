const ORIENTATION_TAG = 0x112;
const ENTRY_BYTES = 12;

/** The orientation, from 1 to 8, that a block of Exif data gives; 1, upright, if it is unsound. */
export function orientationOf(tiff: Buffer): number {
  if (tiff.length < 8) return 1;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittle = tiff.toString("latin1", 0, 2) === "II";
  const directory = view.getUint32(4, isLittle);
  if (directory + 2 > tiff.length) return 1;
  const end = Math.min(
    directory + 2 + view.getUint16(directory, isLittle) * ENTRY_BYTES,
    tiff.length,
  );
  for (let at = directory + 2; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
    if (view.getUint16(at, isLittle) !== ORIENTATION_TAG) continue;
    const value = view.getUint16(at + 8, isLittle);
    return value >= 1 && value <= 8 ? value : 1;
  }
  return 1;
}
