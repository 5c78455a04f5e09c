/** How a picture takes a box of other proportions: whole, cropped to fill it, or stretched. */
export type Fit = "contain" | "cover" | "fill";

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** The pixels to make of a picture. */
export interface Plan extends Extent {
  /** Where the whole picture lies among them. It may stick out, or leave some clear. */
  readonly place: Extent & { readonly top: number; readonly left: number };
}

/** Centres a picture of size `picture` in a box of `width` by `height` pixels. */
export function planFor(picture: Extent, { width, height }: Extent, fit: Fit): Plan {
  const choose = fit === "cover" ? Math.max : Math.min;
  const zoom = choose(width / picture.width, height / picture.height);
  const zoomed = (side: number): number => Math.max(1, Math.round(side * zoom));
  const across = fit === "fill" ? width : zoomed(picture.width);
  const down = fit === "fill" ? height : zoomed(picture.height);
  const [top, left] = [Math.trunc((height - down) / 2), Math.trunc((width - across) / 2)];
  return { width, height, place: { top, left, width: across, height: down } };
}

/** The size that a stored picture has once its Exif `orientation` is obeyed. */
export function upright({ width, height }: Extent, orientation: number): Extent {
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}
