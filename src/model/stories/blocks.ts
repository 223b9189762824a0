import type { Document } from "../elements/by-kind.ts";

export type Story = Document<"story">;
export type StoryPlacement = NonNullable<Story["placement"]>;
export type Block = NonNullable<Story["blocks"]>[number];
export type BlockType = NonNullable<Block["type"]>;
export type StoryPicture = NonNullable<Block["pictures"]>[number];

/** The search filter that tells exhibitions from the pages in the navigation and the footer. */
export const PLACEMENT_FACET = "story:placement";

export const isTextBlock = ({ type = "text" }: { type?: unknown }) => type === "text";

/** As HTML wants it: "nl" for "nld". */
export const languageTagOf = ({ language }: Story) => language && new Intl.Locale(language).language;

/** The ids of the digital files that a story shows, each once, the cover first. */
export function scansOf({ cover, blocks = [] }: Story): string[] {
  const pictures = blocks.flatMap((block) => (isTextBlock(block) ? [] : (block.pictures ?? [])));
  return [...new Set([cover, ...pictures.map(({ scan }) => scan)])].filter((id) => id !== undefined);
}
