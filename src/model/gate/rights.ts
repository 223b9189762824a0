import type { Document } from "../elements/by-kind.ts";
import type { Standard } from "../elements/declare.ts";

type Copyright = Document<"item">["copyright"];

export const creativeCommonsUrl = (choice: NonNullable<Document<"item">["authorisation"]>) =>
  `https://creativecommons.org/licenses/${choice.toLowerCase()}/4.0/`;

/**
 * The stated copyright with what a standard lets the institute say for all its images. Under Daguerreobase its
 * licence overrides the record's; under Picture Queensland its statement fills in where the record says nothing of rights.
 */
export function effectiveCopyright(
  standard: Standard,
  stated: Copyright,
  item: Document<"item"> | undefined,
  institute: Document<"institute"> | undefined,
): Copyright {
  const choice = standard === "daguerreobase" ? (institute?.authorisation ?? item?.authorisation) : undefined;
  if (choice) return { ...stated, licence: creativeCommonsUrl(choice) };
  const statement = standard === "queensland" ? institute?.statements?.rights : undefined;
  return stated ?? (statement ? { statement } : undefined);
}
