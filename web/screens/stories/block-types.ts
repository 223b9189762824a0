import type { Block, BlockType } from "../../../src/model/stories/blocks.ts";

interface BlockDescription {
  label: string;
  /** How many pictures it holds. */
  capacity: number;
}

export const MAX_PICTURES_AT_ONCE = 100;

export const blockDescriptions: Record<BlockType, BlockDescription> = {
  text: { label: "Text", capacity: 0 },
  picture: { label: "Picture", capacity: 1 },
  detail: { label: "Detail", capacity: 1 },
  pair: { label: "Pair", capacity: 2 },
  map: { label: "Map", capacity: Number.POSITIVE_INFINITY },
  timeline: { label: "Timeline", capacity: Number.POSITIVE_INFINITY },
};

/** As many blocks of the type as it takes to hold the scans. */
export function blocksFor(type: BlockType, scans: string[]): Block[] {
  if (type === "text") return [{ type }];
  const { capacity } = blockDescriptions[type];
  const blocks: Block[] = [];
  for (let at = 0; at < scans.length; at += capacity) {
    blocks.push({ type, pictures: scans.slice(at, at + capacity).map((scan) => ({ scan })) });
  }
  return blocks;
}
