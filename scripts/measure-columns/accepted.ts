// Which targets are right for a label. A label's meaning is free text, such as "place (street)".

const DATE = ["date", "other date", "date from", "date to"];
const TECHNIQUE = ["photographic type", "material", "physical description"];
const HOLDER = ["institute", "item.managedBy", "item.publisher"];
const CONTAINER = ["collection", "grouping", "item.partOf", "hierarchy"];
const RIGHTS = ["rights", "credit line"];

/** The first pattern that fits a part of the meaning decides for that part. */
const ACCEPTED: [RegExp, string[]][] = [
  [/maker of the work|architect|artist of|work shown/, ["maker of the work shown", "name"]],
  [/rights? ?holder|copyright (holder|owner)/, ["copyright holder", ...RIGHTS]],
  [/credit/, [...RIGHTS, "copyright holder"]],
  [/rights|licen[cs]e|copyright|terms of use/, [...RIGHTS, "copyright holder"]],
  [/^link|link to|address of|permalink|\burl\b|web page/, ["item.links"]],
  [/persistent/, ["item.links", "other code", "reference code"]],
  [
    /(negative|other|old|former|collection|original|alternative|series|film) (number|code|id|reference)/,
    ["other code", "reference code"],
  ],
  [
    /reference code|accession number|inventory number|identifier|shelf ?mark|call number/,
    ["reference code", "hierarchy"],
  ],
  [/(other|alternative|translated|original|second|parallel) title|subtitle/, ["other title", "title"]],
  [/(collection|series|album|parent|fonds) title/, CONTAINER],
  [/title/, ["title", "other title"]],
  [/earliest|start date/, ["date from"]],
  [/latest|end date/, ["date to"]],
  [/date (precision|qualifier|certainty)|approximate|circa/, ["date qualifier", "date is approximate"]],
  [/print date|date of (the )?print/, ["print date"]],
  [/^month/, ["date month"]],
  [/^day/, ["date day"]],
  [/period|decade|century/, [...DATE, "subject"]],
  [/date|^year/, [...DATE, "date month", "date day"]],
  [/latitude/, ["latitude"]],
  [/longitude/, ["longitude"]],
  [/coordinates/, ["coordinates", "latitude", "longitude"]],
  [/creator|photographer|studio/, ["creator"]],
  [/people|person|sitter|depicted|names?\b|contributor/, ["depicted", "name", "subject"]],
  [/publisher/, ["item.publisher", "name"]],
  [/institution|department|repository|holder|owner/, HOLDER],
  [/collection|series|album|fonds|part of|grouping|hierarchy/, CONTAINER],
  [/place|country|city|town|street|address|region/, ["place"]],
  [/building|monument|site/, ["subject", "place"]],
  [/subject|keyword|event|topic|theme|culture|ethnic|categor|classification/, ["subject", "classification"]],
  [/object type|genre|type of|kind of|format/, ["classification", ...TECHNIQUE, "photograph.polarity"]],
  [/colou?r/, ["photograph.colour", ...TECHNIQUE]],
  [/polarity/, ["photograph.polarity", ...TECHNIQUE]],
  [/process|material|support|technique|medium|physical desc/, TECHNIQUE],
  [/extent/, [...TECHNIQUE, "dimensions"]],
  [
    /dimension|size|height|width|depth|unit/,
    ["dimensions", "physical description", "height", "width", "depth", "diameter", "unit"],
  ],
  [/inscription|signature|marking|transcription|stamp/, ["inscriptions"]],
  [/description|caption|abstract/, ["description"]],
  [/note|comment|remark/, ["note", "description", "history"]],
  [/provenance|exhibition|history/, ["history"]],
  [/bibliograph|citation|literature|publication|references/, ["references", "item.origin"]],
  [/language/, ["language"]],
  [/camera|equipment/, ["photograph.equipment"]],
  [/related/, ["item.relatedElsewhere", "item.links"]],
  [/source/, ["item.origin", ...CONTAINER, ...HOLDER]],
];

const acceptedForPart = (part: string) => ACCEPTED.find(([pattern]) => pattern.test(part))?.[1] ?? [];

/** A remark in brackets only narrows the meaning, but a few name another element that is as right. */
const ALSO_BY_REMARK: [RegExp, string[]][] = [
  [/caption/, ["description"]],
  [/^subject \(name/, ["depicted", "name"]],
  [/^date \(of publication/, ["print date"]],
];

/** Empty for a meaning that is none of the above. */
export function acceptedTargets(meaning: string): string[] {
  const text = meaning.toLowerCase();
  const parts = text.replace(/\(.*/s, "").split(/,| and | or /);
  const byRemark = ALSO_BY_REMARK.flatMap(([pattern, targets]) => (pattern.test(text) ? targets : []));
  return [...parts.flatMap((part) => acceptedForPart(part.trim())), ...byRemark];
}
