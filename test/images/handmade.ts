// Files and blocks that sharp cannot write.

const uint = (size, ...values) => {
  const bytes = Buffer.alloc(size * values.length);
  for (const [n, value] of values.entries()) bytes.writeUIntBE(value, n * size, size);
  return bytes;
};

/** An uncompressed big-endian TIFF with its tags behind its pixels. A tag's value is a number or bytes. */
export function tiff({ width, height, bits = 8, channels = 1, pixels = Buffer.alloc(2), tags = {} }) {
  const all = Object.entries({
    ...{ 256: width, 257: height, 258: bits, 259: 1, 262: channels === 3 ? 2 : 1, 273: 8 },
    ...{ 277: channels, 278: height, 279: pixels.length, ...tags },
  });
  const blocks = [pixels];
  const end = () => 8 + Buffer.concat(blocks).length;
  const entries = all.map(([tag, value]) => {
    const [type, count, field] = typeof value === "number" ? [4, 1, value] : [7, value.length, end()];
    if (typeof value !== "number") blocks.push(value);
    return Buffer.concat([uint(2, Number(tag), type), uint(4, count, field)]);
  });
  return Buffer.concat([Buffer.from("MM\0*"), uint(4, end()), ...blocks, uint(2, all.length), ...entries, uint(4, 0)]);
}

export const sixteenBit = (values) => uint(2, ...values);

/** IPTC application records from pairs of dataset number and bytes. */
export const iptc = (...datasets) =>
  Buffer.concat(datasets.flatMap(([number, bytes]) => [uint(1, 0x1c, 2, number), uint(2, bytes.length), bytes]));

export const xmp = (properties) =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">${properties}</rdf:Description></rdf:RDF></x:xmpmeta>`;

const xyz = (...values) =>
  Buffer.concat([Buffer.from("XYZ \0\0\0\0"), uint(4, ...values.map((v) => Math.round(v * 65536)))]);
const gamma = (value) => Buffer.concat([Buffer.from("curv\0\0\0\0"), uint(4, 1), uint(2, Math.round(value * 256), 0)]);
const d50 = xyz(0.9642, 1, 0.8249);

function profile(space, tags) {
  const entries = Object.entries({ wtpt: d50, ...tags });
  const header = Buffer.alloc(128);
  let end = 132 + entries.length * 12;
  const table = entries.map(([name, bytes]) => {
    end += bytes.length;
    return Buffer.concat([Buffer.from(name), uint(4, end - bytes.length, bytes.length)]);
  });
  header.writeUInt32BE(end);
  header.write(`\x02\x10\0\0mntr${space}XYZ `, 8);
  header.write("acsp", 36);
  d50.copy(header, 68, 8);
  return Buffer.concat([header, uint(4, entries.length), ...table, ...entries.map(([, bytes]) => bytes)]);
}

export const linearGreyProfile = profile("GRAY", { kTRC: gamma(1) });

/** The primaries and gamma of Adobe RGB (1998). */
export const adobeRgbProfile = profile("RGB ", {
  ...{
    rXYZ: xyz(0.60974, 0.31111, 0.01947),
    gXYZ: xyz(0.20528, 0.62567, 0.06087),
    bXYZ: xyz(0.14919, 0.06322, 0.74457),
  },
  ...{ rTRC: gamma(2.2), gTRC: gamma(2.2), bTRC: gamma(2.2) },
});
