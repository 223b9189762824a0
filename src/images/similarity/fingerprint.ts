import sharp from "sharp";

export const FINGERPRINT_SIDE = 48;

/** Fewer grey levels than this between the darker and lighter parts, and there is only noise to compare. */
const MIN_CONTRAST = 6;

/**
 * A picture as a small grey square whose tones are replaced by their ranks, which toning, fading and a change of
 * contrast leave as they are. A blank picture gives an empty fingerprint, which resembles nothing.
 *
 * @param thumbnail an upright display image
 */
export async function fingerprintOf(thumbnail: Buffer): Promise<Buffer> {
  const grey = await sharp(thumbnail)
    .resize(FINGERPRINT_SIDE, FINGERPRINT_SIDE, { fit: "fill", fastShrinkOnLoad: false })
    .toColourspace("b-w")
    .raw()
    .toBuffer();
  const sorted = Uint8Array.from(grey).sort();
  const percentile = (share: number) => sorted[Math.floor(share * sorted.length)] ?? 0;
  if (percentile(0.98) - percentile(0.02) < MIN_CONTRAST) return Buffer.alloc(0);
  const ranks = Array.from({ length: 256 }, (_, tone) => (sorted.indexOf(tone) + sorted.lastIndexOf(tone)) / 2);
  return Buffer.from(grey.map((tone) => Math.round((255 * (ranks[tone] ?? 0)) / sorted.length)));
}
