import sharp from "sharp";

/** A JPEG of one tone. Each tone has bytes of its own. */
export const plainScan = (tone = 160) =>
  sharp({ create: { width: 900, height: 600, channels: 3, background: { r: tone, g: 120, b: 80 } } })
    .jpeg()
    .toBuffer();
