import { rectangleToAdjusted, WHOLE } from "../adjustments/geometry.ts";
import { isPlainObject, type WithholdPredicate } from "../elements/walk.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { type Block, isTextBlock, type Story, type StoryPicture } from "../stories/blocks.ts";

/** Gives a digital file, unredacted, if its picture is public. */
type PublicScanLookup = (id: string | undefined) => CatalogueRecord<"digital-file"> | undefined;

function publicPicture({ region, ...picture }: StoryPicture, block: Block, scanOf: PublicScanLookup): StoryPicture[] {
  const scan = scanOf(picture.scan);
  if (!scan) return [];
  if (!region || block.type !== "detail") return [picture];
  const adjusted = rectangleToAdjusted({ ...WHOLE, ...region }, scan.document);
  return adjusted ? [{ ...picture, region: adjusted }] : [];
}

function publicBlock({ pictures = [], ...block }: Block, scanOf: PublicScanLookup): Block[] {
  if (isTextBlock(block)) return [block];
  const shown = pictures.flatMap((picture) => publicPicture(picture, block, scanOf));
  return shown.length > 0 ? [{ ...block, pictures: shown }] : [];
}

/**
 * A story with only the pictures that the public may see. A caption goes with its picture, and a block with its last
 * picture. A detail is given in fractions of the picture as it is shown, and goes if it was cropped away.
 */
export function withPublicPictures({ cover, blocks = [], ...story }: Story, scanOf: PublicScanLookup): Story {
  const shown = blocks.flatMap((block) => publicBlock(block, scanOf));
  return { ...story, ...(scanOf(cover) && { cover }), ...(shown.length > 0 && { blocks: shown }) };
}

/**
 * Whether a value of a story may go with a picture. A picture can be hidden without the story being written, so the
 * story's search entry keeps all such values from the public for good.
 */
export const dependsOnPicture: WithholdPredicate = (value, _element, path) =>
  path === "story.cover" ||
  path === "story.blocks.pictures" ||
  (path === "story.blocks" && isPlainObject(value) && !isTextBlock(value));
