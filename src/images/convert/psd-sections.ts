import type { ReadRange } from "../read-range.ts";

export const resourceIds = { resolution: 1005, profile: 1039, version: 1057, exif: 1058, xmp: 1060 };

const HEADER_LENGTH = 26;
const MAX_RESOURCE_BYTES = 32 << 20;

/** Each is "8BIM", an id, a padded name, a length and padded data. */
function parseResources(section: Buffer): Map<number, Buffer> {
  const resources = new Map<number, Buffer>();
  for (let at = 0; at + 12 <= section.length; ) {
    const lengthAt = at + 6 + ((section.readUInt8(at + 6) + 2) & ~1);
    if (lengthAt + 4 > section.length) break;
    const length = section.readUInt32BE(lengthAt);
    resources.set(section.readUInt16BE(at + 4), section.subarray(lengthAt + 4, lengthAt + 4 + length));
    at = lengthAt + 4 + length + (length % 2);
  }
  return resources;
}

/** The header and resources of a PSD or PSB, and where its composite picture starts. The layers are not read. */
export async function readPsdSections(read: ReadRange) {
  const header = await read(0, HEADER_LENGTH + 4);
  const isLarge = header.readUInt16BE(4) === 2;
  const paletteLength = header.readUInt32BE(HEADER_LENGTH);
  const resourcesAt = HEADER_LENGTH + 4 + paletteLength;
  const resourcesLength = (await read(resourcesAt, 4)).readUInt32BE();
  const layersAt = resourcesAt + 4 + resourcesLength;
  const layers = await read(layersAt, 8);
  return {
    isLarge,
    channels: header.readUInt16BE(12),
    height: header.readUInt32BE(14),
    width: header.readUInt32BE(18),
    bits: header.readUInt16BE(22),
    mode: header.readUInt16BE(24),
    resources: parseResources(await read(resourcesAt + 4, Math.min(resourcesLength, MAX_RESOURCE_BYTES))),
    compositeAt: layersAt + (isLarge ? 8 + Number(layers.readBigUInt64BE()) : 4 + layers.readUInt32BE()),
  };
}
