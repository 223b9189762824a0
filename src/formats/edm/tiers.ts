// A record's tiers in the Europeana Publishing Framework, each with the next step that would raise it.
import type { View } from "../../model/gate/view.ts";
import { writtenLanguageOf } from "../../model/parallel-texts.ts";
import { longSides } from "../../model/picture-sizes.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { type DescribedView, photographsOf } from "../common/view-values.ts";
import type { SiteUrls } from "../site-urls.ts";
import { type MetadataAssessment, type MetadataTier, metadataTierOf } from "./metadata-tier.ts";
import { europeanaRights } from "./rights.ts";
import { edmElement, shownFilesOf } from "./write.ts";

export interface Tier<Value> {
  tier: Value;
  /** Null at the highest tier. */
  advice: Problem | null;
}

export interface EuropeanaTiers {
  metadata: Tier<MetadataTier>;
  /** 0 to 4. Null for a picture on another server, whose size is not known here. */
  content: Tier<number | null>;
}

const additions = {
  "dc:description": problem("tier-add-description"),
  "dc:subject": problem("tier-add-subject"),
  "dcterms:spatial": problem("tier-add-place"),
  "dcterms:created": problem("tier-add-date"),
  "dc:creator": problem("tier-add-creator"),
};

function firstAddition(present: readonly string[], ...wanted: (keyof typeof additions)[]): Problem | undefined {
  const missing = wanted.find((name) => !present.includes(name));
  return missing && additions[missing];
}

function languageAdvice(view: DescribedView, { present, tagged }: MetadataAssessment["language"]): Problem {
  if (!writtenLanguageOf(view)) return problem("tier-state-language");
  const untagged = present.filter((name) => !tagged.includes(name));
  if (untagged.includes("dcterms:isPartOf") || untagged.includes("dc:source")) {
    const collection = view.ancestors.find(({ kind }) => kind === "collection");
    if (collection && !collection.titles) return problem("tier-state-language");
  }
  if (untagged.includes("dc:type") && !photographsOf(view).some(({ process }) => process))
    return problem("tier-choose-process");
  if (untagged.includes("dc:subject") || untagged.includes("dcterms:spatial")) return problem("tier-label-terms");
  const addition = firstAddition(present, "dc:description", "dc:subject", "dcterms:spatial");
  return addition ?? problem("tier-untagged-properties", { properties: untagged });
}

function contextAdvice(view: DescribedView, { classes }: MetadataAssessment["context"]): Problem {
  if (!classes.includes("edm:TimeSpan")) return problem("tier-add-date");
  if (view.document.places?.length && !classes.includes("edm:Place")) return problem("tier-add-coordinates");
  return problem("tier-choose-process");
}

/** For the criterion that holds the record back. */
function metadataAdvice(
  view: DescribedView,
  { tier, language, enabling, context }: MetadataAssessment,
): Problem | null {
  if (tier === "C") return null;
  if (language.tier === tier) return languageAdvice(view, language);
  if (context.tier === tier) return contextAdvice(view, context);
  return (
    firstAddition(enabling.elements, "dcterms:created", "dc:creator", "dcterms:spatial") ?? additions["dc:subject"]
  );
}

/** The pixels that tiers 1, 2 and 4 ask for. Tier 3 differs from 4 only in its rights. */
const RESOLUTIONS = [
  { tier: 1, pixels: 100_000 },
  { tier: 2, pixels: 420_000 },
  { tier: 4, pixels: 950_000 },
];

/** Of the largest picture that the EDM links to, if no side is longer than `limit`. */
function mostPixels(files: readonly View[], limit = Number.POSITIVE_INFINITY): number {
  const areas = files.map(({ picture, access }) => {
    const { width = 0, height = 0 } = picture ?? {};
    const longSide = Math.min(limit, access.download ? longSides.full : longSides.medium);
    const scale = Math.min(1, longSide / Math.max(width, height));
    return Math.round(width * scale) * Math.round(height * scale);
  });
  return Math.max(0, ...areas);
}

/** Free reuse allows tier 4, reuse on conditions tier 3, and any other statement tier 2. */
function highestTierFor(rights = ""): number {
  if (/\/(publicdomain|licenses\/by|licenses\/by-sa)\//.test(rights)) return 4;
  return /\/(licenses|InC-EDU|NoC-NC|NoC-OKLR)\//.test(rights) ? 3 : 2;
}

function contentTierOf(view: DescribedView): EuropeanaTiers["content"] {
  const files = shownFilesOf(view);
  if (files.length === 0) return { tier: null, advice: problem("tier-picture-elsewhere") };
  const offered = mostPixels(files, view.holder?.publicPixels);
  const bySize = RESOLUTIONS.findLast(({ pixels }) => offered >= pixels)?.tier ?? 0;
  const byRights = highestTierFor(europeanaRights(view.copyright));
  const next = RESOLUTIONS.find(({ pixels }) => offered < pixels);
  if (!next && byRights === 4) return { tier: 4, advice: null };
  if (!next) return { tier: byRights, advice: problem(byRights === 3 ? "tier-allow-free-reuse" : "tier-allow-reuse") };
  const megapixels = next.pixels / 1e6;
  if (bySize === byRights) return { tier: bySize, advice: problem("tier-larger-and-reusable", { megapixels }) };
  const isHeldByLimit = mostPixels(files) >= next.pixels;
  const code = isHeldByLimit ? "tier-raise-public-size" : "tier-larger-scan";
  return { tier: bySize, advice: problem(code, { megapixels }) };
}

/** For a public view in which `edmProblems` finds nothing wrong. */
export function europeanaTiersOf(view: DescribedView, urls: SiteUrls): EuropeanaTiers {
  const assessment = metadataTierOf(edmElement(view, urls));
  return {
    metadata: { tier: assessment.tier, advice: metadataAdvice(view, assessment) },
    content: contentTierOf(view),
  };
}
