import type { Block, BlockType } from "../../../src/model/stories/blocks.ts";
import { t } from "../../language/words.ts";

interface BlockDescription {
  label: string;
  /** How many pictures it holds. */
  capacity: number;
}

export const MAX_PICTURES_AT_ONCE = 100;

export const blockDescriptions: Record<BlockType, BlockDescription> = {
  text: { label: t("Text"), capacity: 0 },
  picture: { label: t("Picture"), capacity: 1 },
  detail: { label: t("Detail"), capacity: 1 },
  pair: { label: t("Pair"), capacity: 2 },
  map: { label: t("Map"), capacity: Number.POSITIVE_INFINITY },
  timeline: { label: t("Timeline"), capacity: Number.POSITIVE_INFINITY },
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
