// Columns that say where a row belongs, and who holds it.
import { both, each, mostly, NUMBERS, type Options, prose, rule, seldom } from "./rule.ts";

const holder = {
  also: ["institution", "department", "source", "physical", "location", "owner", "contributor"],
  needs: mostly("words"),
} satisfies Options;
const titles = { needs: both(mostly("words"), seldom("address", "answer")) } satisfies Options;
export const structureRules = [
  rule("level", "level", { needs: (values) => values.share("level") >= 0.5 }),
  rule(["parent", "title"], "item.partOf", titles),
  rule("parent", "parent", { also: [...NUMBERS, "code", "key"] }),
  rule("partOf", "parent", { also: [...NUMBERS, "code", "related"], needs: mostly("code") }),
  rule("partOf", "item.partOf", { also: ["related", "title", "collection", "series"], ...titles }),
  rule(["related", "title"], "item.partOf", titles),
  rule(["collection", "owner"], "item.managedBy", { onlyIf: mostly("body") }),
  rule(["collection", "digital"], "item.partOf", titles),
  // A statement with an address or a copyright sign would make a poor title for a collection's page.
  rule("collection", "collection", {
    also: ["title", "source", "institution", "physical"],
    needs: both(titles.needs, seldom("holdsAddress", "rights")),
    confirmedBy: mostly("collection"),
  }),
  rule("collection", "item.partOf", {
    also: ["title", "related", "parent", "other", "part", "source", "institution", "physical"],
    ...titles,
    confirmedBy: mostly("collection"),
  }),
  rule("series", "grouping", {
    also: ["title", "collection"],
    needs: both(seldom("address"), (values) => values.samples.length <= 20 || values.distinctShare <= 0.9),
  }),
  rule("series", "item.partOf", { also: ["title", "collection", "partOf"], ...titles }),
  rule("institution", "institute", {
    ...holder,
    needs: both(mostly("words"), (values) => values.isConstant),
    confirmedBy: mostly("body"),
  }),
  ...each(["institution", "department"], [], "item.managedBy", { ...holder, confirmedBy: mostly("body") }),
  ...each(["source", "related"], [], "item.partOf", {
    onlyIf: both(mostly("collection"), seldom("gift", "shelfMark")),
  }),
  ...each(["owner", "source"], [], "item.managedBy", {
    onlyIf: both(mostly("body"), seldom("gift", "shelfMark")),
    rank: 2,
  }),
  rule("owner", "item.managedBy", { ...prose, doubtful: true }),
  rule("source", "material", { onlyIf: both(mostly("technique"), seldom("gift", "person", "staffMatter")) }),
  rule("source", "physical description", {
    onlyIf: both(mostly("holdsMeasure", "short"), seldom("gift", "person", "staffMatter", "shelfMark")),
    rank: 5,
  }),
  rule("source", "item.origin", { ...prose, doubtful: true }),
  rule("original", "item.origin", { onlyIf: mostly("sentence"), doubtful: true }),
  rule("related", "item.relatedElsewhere", { also: ["material"], ...prose, doubtful: true }),
];
