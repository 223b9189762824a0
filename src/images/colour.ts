import type { Metadata, Sharp } from "sharp";

const SENSOR_DEPTHS = [10, 12];

async function samples(image: Sharp, { space }: Metadata): Promise<Uint16Array> {
  const bytes = await image.toColourspace(space).raw({ depth: "ushort" }).toBuffer();
  return new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2);
}

/**
 * Some cameras and scanners put 10- or 12-bit samples into a 16-bit file unscaled, which would show as black.
 * Gives the factor that restores their range, or 1.
 */
async function sensorGain(open: () => Sharp, header: Metadata): Promise<number> {
  if (header.depth !== "ushort" || header.icc || header.hasAlpha || header.space === "cmyk") return 1;
  const depthOf = (values: Uint16Array) => {
    const brightest = values.reduce((a, b) => Math.max(a, b));
    return SENSOR_DEPTHS.find((bits) => brightest < 2 ** bits) ?? 16;
  };
  // The first row settles it for nearly every file, and costs next to nothing.
  const firstRow = open().extract({ left: 0, top: 0, width: header.width, height: 1 });
  if (depthOf(await samples(firstRow, header)) === 16) return 1;
  const all = await samples(open().resize(512, 512, { fit: "fill", kernel: "nearest" }), header);
  return 2 ** (16 - depthOf(all));
}

/** Converts to 8-bit sRGB with transparency on white, including the cases that sharp gets wrong by default. */
export async function convertToSrgb(open: () => Sharp, header: Metadata): Promise<Sharp> {
  const image = header.hasAlpha ? open().flatten({ background: "#ffffff" }) : open();
  // By default sharp converts 16-bit RGB with a profile to Display P3, and not on to sRGB.
  if (header.icc && header.space === "rgb16") return image.withIccProfile("srgb", { attach: false });
  // The profile of a grey image is applied at 8 bits only.
  if (header.icc && header.space === "grey16") return image.pipelineColourspace("b-w");
  // 8-bit Lab arrives packed into four bytes, the last of which would be taken for transparency.
  if (header.space === "lab" && header.depth === "uchar") return open().pipelineColourspace("srgb");
  const gain = await sensorGain(open, header);
  return gain === 1 ? image : image.linear(gain, 0);
}
