import type { Document } from "../elements/by-kind.ts";
import { type ParallelEntry, primaryLanguage, versionIn, versionsOf } from "../parallel-texts.ts";

export type Story = Document<"story">;
export type StoryPlacement = NonNullable<Story["placement"]>;
export type Block = NonNullable<Story["blocks"]>[number];
export type BlockType = NonNullable<Block["type"]>;
export type StoryPicture = NonNullable<Block["pictures"]>[number];

/** The search filter that tells exhibitions from the pages in the navigation and the footer. */
export const PLACEMENT_FACET = "story:placement";

export const isTextBlock = ({ type = "text" }: { type?: unknown }) => type === "text";

/** Gives one text of a story, a block or a picture in the language, or else as the story was written. */
export const storyTextsIn =
  (story: Story, language: string) =>
  <Name extends string>(part: { [Each in Name]?: string } & { translations?: ParallelEntry<Name>[] }, name: Name) =>
    versionIn(versionsOf(part[name], part.translations, name, primaryLanguage(story.language)), language);

export type StoryTexts = ReturnType<typeof storyTextsIn>;

/** The ids of the digital files that a story shows, each once, the cover first. */
export function scansOf({ cover, blocks = [] }: Story): string[] {
  const pictures = blocks.flatMap((block) => (isTextBlock(block) ? [] : (block.pictures ?? [])));
  return [...new Set([cover, ...pictures.map(({ scan }) => scan)])].filter((id) => id !== undefined);
}
