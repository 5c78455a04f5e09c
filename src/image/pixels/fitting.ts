/** How a picture takes a box of other proportions: whole, cropped to fill it, or stretched. */
export type Fit = "contain" | "cover" | "fill";

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** The pixels to make of a picture. */
export interface Fitting extends Extent {
  /** Where the whole picture lies among them. It may stick out, or leave some clear. */
  readonly whole: Extent & { readonly top: number; readonly left: number };
}

/** Centres a picture of size `picture` in a box of `width` by `height` pixels. */
export function fitInto(picture: Extent, { width, height }: Extent, fit: Fit): Fitting {
  const choose = fit === "cover" ? Math.max : Math.min;
  const zoom = choose(width / picture.width, height / picture.height);
  const zoomed = (side: number): number => Math.max(1, Math.round(side * zoom));
  const across = fit === "fill" ? width : zoomed(picture.width);
  const down = fit === "fill" ? height : zoomed(picture.height);
  const [top, left] = [Math.trunc((height - down) / 2), Math.trunc((width - across) / 2)];
  return { width, height, whole: { top, left, width: across, height: down } };
}

/** Whether an Exif `orientation` swaps rows and columns. */
export const isOnItsSide = (orientation: number): boolean => orientation >= 5;

/** The size that a stored picture has once its Exif `orientation` is obeyed. */
export function upright({ width, height }: Extent, orientation: number): Extent {
  return isOnItsSide(orientation) ? { width: height, height: width } : { width, height };
}
