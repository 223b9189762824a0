// Small files, built byte by byte, in formats and layouts that sharp does not write.

const uint = (size, value, order = "BE") => {
  const bytes = Buffer.alloc(size);
  bytes[`writeUInt${order}`](value, 0, size);
  return bytes;
};

/** A TIFF of 8-bit pages, each filled with one `pixel`. Every tag is one short. */
export function tiffOfPages(pages) {
  const parts = [Buffer.from("49492a0008000000", "hex")];
  let at = 8;
  pages.forEach(({ width, height, pixel, tags }, index) => {
    const pixels = Buffer.alloc(width * height * pixel.length, Buffer.from(pixel));
    const all = { 256: width, 257: height, 258: 8, 262: 2, 273: 0, 277: pixel.length, 279: pixels.length, ...tags };
    all[273] = at + 6 + 12 * Object.keys(all).length;
    at = all[273] + pixels.length;
    const entries = Object.entries(all).map(([tag, value]) =>
      Buffer.concat([uint(2, Number(tag), "LE"), uint(2, 3, "LE"), uint(4, 1, "LE"), uint(4, value, "LE")]),
    );
    parts.push(uint(2, entries.length, "LE"), ...entries, uint(4, index < pages.length - 1 ? at : 0, "LE"), pixels);
  });
  return Buffer.concat(parts);
}

/** A PDF whose pages measure an inch by half an inch, each in one colour. */
export function pdfOf(colours) {
  const pages = colours.map((colour, index) => {
    const paint = `${colour.map((value) => value / 255).join(" ")} rg 0 0 72 36 re f`;
    return `${10 + index} 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 72 36] /Contents ${50 + index} 0 R>> endobj
${50 + index} 0 obj <</Length ${paint.length}>> stream\n${paint}\nendstream endobj\n`;
  });
  const kids = colours.map((_, index) => `${10 + index} 0 R`).join(" ");
  return Buffer.from(`%PDF-1.4\n1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [${kids}] /Count ${colours.length}>> endobj
${pages.join("")}trailer <</Root 1 0 R>>\n%%EOF\n`);
}

/** An RGB PSD of one colour, with run-length encoded rows. */
export function psdOf(width, height, colour) {
  const header = [uint(2, 1), Buffer.alloc(6), uint(2, 3), uint(4, height), uint(4, width), uint(2, 8), uint(2, 3)];
  const rows = colour.flatMap((value) => Array(height).fill(Buffer.from([257 - width, value])));
  return Buffer.concat([
    Buffer.from("8BPS"),
    ...header,
    Buffer.alloc(12),
    uint(2, 1),
    ...rows.map(() => uint(2, 2)),
    ...rows,
  ]);
}

/** A DNG of a camera held upright, with these JPEGs behind its sensor data. */
export const dngWith = (...jpegs) =>
  Buffer.concat([tiffOfPages([{ width: 4, height: 4, pixel: [9], tags: { 262: 32803, 274: 6, 50706: 1 } }]), ...jpegs]);
