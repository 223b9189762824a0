// What a header's terms mean together. The rule that explains most of them wins, and among equals the earlier.
import type { ColumnValues, ValueKind } from "./values.ts";
import type { Term } from "./words/terms.ts";

type Test = (values: ColumnValues) => boolean;

export interface Rule {
  /** The header must have all of these. */
  terms: readonly Term[];
  to: string;
  /** It may have these too. */
  also?: readonly Term[];
  /** What the values must be like, unless the column is empty. */
  needs?: Test;
  /** What the values must be like. An empty column does not pass. */
  onlyIf?: Test;
  /** Values that make the meaning sure, though the header has unknown words. */
  confirmedBy?: Test;
  /** Among the columns for a target that takes one, the lowest wins. Default: 0. */
  rank?: number;
  /** The header is as often used for something else. */
  doubtful?: boolean;
}

type Options = Omit<Rule, "terms" | "to">;

const rule = (terms: Term | Term[], to: string, options: Options = {}): Rule => ({
  terms: [terms].flat(),
  to,
  ...options,
});
/** The same rule for each of several heads. */
const each = (heads: Term[], others: Term[], to: string, options: Options = {}) =>
  heads.map((head) => rule([head, ...others], to, options));

const mostly =
  (...kinds: ValueKind[]): Test =>
  (values) =>
    kinds.every((kind) => values.mostly(kind));
const some =
  (kind: ValueKind): Test =>
  (values) =>
    values.share(kind) > 0.2;
const seldom =
  (...kinds: ValueKind[]): Test =>
  (values) =>
    kinds.every((kind) => values.share(kind) <= 0.2);
const both =
  (first: Test, second: Test): Test =>
  (values) =>
    first(values) && second(values);
const areUnique: Test = (values) => values.distinctShare > 0.9;

const NUMBERS: Term[] = ["number", "id", "identifier"];
const PLACES: Term[] = ["place", "town", "address"];
const MAKERS: Term[] = ["creator", "people", "contributor", "creation", "negative", "normalised"];
const OF_OBJECT: Term[] = ["physical", "format", "print", "negative", "type"];

const accessRules = [
  rule("publish", "publish", { needs: (values) => values.share("publication") >= 0.5 }),
  rule("restriction", "restriction"),
  rule("embargo", "embargo until"),
];

const staffRules = [
  rule("storage", "item.managedBy", {
    also: ["location", "place"],
    onlyIf: (values) => values.share("institutionName") === 1,
  }),
  rule("note", "comments", { also: ["internal", "staff", "other"] }),
  rule("storage", "permanent location", { also: ["location", "place", "town", "number", "code"] }),
  rule("donor", "donor"),
  ...each(NUMBERS, ["acquisition"], "acquisition code"),
  rule(["acquisition", "date"], "acquisition date"),
  ...each(["method", "type"], ["acquisition"], "acquisition method"),
];

const codeOptions = { also: [...NUMBERS, "code"], needs: seldom("imageFile") } satisfies Options;
const codeRules = [
  rule("exportCheck", "export check"),
  rule("hierarchy", "hierarchy"),
  ...each(["code", "identifier", "citation"], [], "hierarchy", { onlyIf: (values) => values.share("citation") > 0.8 }),
  rule("key", "key", { also: NUMBERS }),
  ...each(["id", "number"], ["record"], "key", { also: ["internal"], rank: 1 }),
  rule("code", "reference code", {
    ...codeOptions,
    also: [...codeOptions.also, "institution", "digital"],
    confirmedBy: both(mostly("code"), areUnique),
  }),
  rule("accessionNumber", "reference code", { ...codeOptions, rank: 2, confirmedBy: mostly("code") }),
  ...each(["number", "identifier"], ["image"], "reference code", {
    ...codeOptions,
    also: [...NUMBERS, "digital"],
    rank: 4,
  }),
  rule("identifier", "reference code", { ...codeOptions, also: [...NUMBERS, "digital", "institution"], rank: 3 }),
  rule(["id", "digital"], "reference code", { ...codeOptions, rank: 5 }),
  rule(["id", "image"], "reference code", { ...codeOptions, rank: 5 }),
  rule("id", "reference code", { ...codeOptions, rank: 6 }),
  rule("number", "reference code", { ...codeOptions, rank: 7 }),
  ...(["other", "negative", "original", "photographer", "print"] as const).flatMap((qualifier) =>
    each(["code", "accessionNumber", "number", "identifier"], [qualifier], "other code", {
      ...codeOptions,
      also: [...codeOptions.also, "other", "negative", "description"],
    }),
  ),
  ...each(["collection", "series"], ["number"], "other code", { also: ["other"] }),
  ...each(["collection", "series"], ["identifier"], "other code", { also: ["other"], needs: mostly("code") }),
];

const prose = { needs: mostly("words") } satisfies Options;
const textRules = [
  rule("title", "title", { also: ["objectType", "creation", "language", "shown", "normalised"] }),
  rule(["title", "description"], "title", { ...prose, rank: 2 }),
  rule(["title", "subject"], "title", { ...prose, rank: 2 }),
  rule(["title", "collection"], "title", {
    onlyIf: (values) => values.distinctShare > 0.5 && values.samples.length > 3,
    rank: 3,
  }),
  rule("subtitle", "other title", { also: ["title"] }),
  ...each(["other", "photographer"], ["title"], "other title"),
  rule("label", "title", { needs: both(mostly("words"), (values) => values.distinctShare > 0.5), rank: 4 }),
  rule("name", "title", {
    onlyIf: both(
      mostly("words"),
      (values) =>
        !values.mostly("person") &&
        !values.mostly("machineId") &&
        !values.mostly("bareCode") &&
        values.distinctShare > 0.5,
    ),
    rank: 5,
  }),
  rule("description", "description", {
    also: ["note", "subject", "shown", "other", "history", "event", "photographer", "normalised"],
  }),
  rule(["note", "public"], "note"),
  ...each(["history", "subject", "shown", "title", "date"], ["note"], "note", {
    also: ["creation"],
    needs: both(mostly("words"), seldom("gift")),
  }),
  ...each(["place", "photographer"], ["note"], "note", { ...prose, doubtful: true }),
  rule("history", "history", { needs: both(mostly("words"), seldom("gift", "money")) }),
  rule("provenance", "history", { also: ["history", "note", "description"], doubtful: true }),
  rule("exhibitions", "history", { also: ["history", "title"], ...prose }),
  rule("inscription", "inscriptions", {
    also: ["description", "note", "negative", "print", "other", "title", "shown", "material", "photographer"],
    needs: seldom("answer"),
    confirmedBy: mostly("words"),
  }),
  rule("references", "references", {
    also: ["citation", "title", "source", "related", "issued", "note", "other"],
    needs: mostly("words"),
    confirmedBy: mostly("words", "digits"),
  }),
  rule("citation", "references", { also: ["source"], ...prose }),
  rule("language", "language", { also: ["identifier", "material"], needs: mostly("language") }),
];

const dates = {
  also: ["creation", "period", "normalised", "shown", "coverage", "negative"],
  needs: some("date"),
} satisfies Options;
const historic = { ...dates, confirmedBy: mostly("historicDate") };
const dateRules = [
  ...each(["date", "period", "creation"], ["from"], "date from", {
    ...historic,
    also: [...dates.also, "event", "date"],
  }),
  ...each(["date", "period", "creation"], ["to"], "date to", { ...historic, also: [...dates.also, "event", "date"] }),
  rule(["date", "from", "to"], "date", { ...historic, rank: 2 }),
  rule("from", "date from", { needs: mostly("historicDate"), rank: 2 }),
  rule("to", "date to", { needs: mostly("historicDate"), rank: 2 }),
  rule(["date", "approximate"], "date is approximate", { needs: (values) => values.share("yesOrNo") >= 0.5 }),
  rule("approximate", "date is approximate", { needs: (values) => values.share("yesOrNo") >= 0.5 }),
  rule("dateQualifier", "date qualifier", {
    also: ["date", "creation"],
    needs: (values) => values.shareOf((text) => /^(?:exact|unknown|day|month|year|inferred|\d+)$/i.test(text)) === 0,
  }),
  rule(["date", "normalised"], "date", { ...dates, rank: 3 }),
  rule(["date", "print"], "print date"),
  rule("print", "print date", { needs: mostly("date") }),
  rule(["date", "issued"], "date", { ...dates, rank: 4 }),
  rule("issued", "date", { onlyIf: mostly("historicDate"), rank: 4 }),
  rule(["date", "creation"], "date", { ...historic, needs: undefined }),
  rule("date", "date", {
    ...historic,
    also: [...dates.also, "approximate", "description", "event", "subject"],
    needs: undefined,
  }),
  rule("approximate", "date", { onlyIf: mostly("historicDate"), rank: 5 }),
  rule("creation", "date", { needs: mostly("date"), rank: 1 }),
  rule("period", "date", { ...historic, also: [...dates.also, "subject"], rank: 5 }),
  rule("coverage", "date", { onlyIf: mostly("date"), rank: 5 }),
  rule("month", "date month", { also: ["date", "creation"] }),
  rule("day", "date day", { also: ["date", "creation"], needs: (values) => values.share("dayOfMonth") >= 0.5 }),
];

const names = {
  needs: both(seldom("integer", "answer"), seldom("uuid")),
  confirmedBy: mostly("person"),
} satisfies Options;
const nameRules = [
  rule("photographer", "creator", {
    ...names,
    also: [...MAKERS, "artist", "other"],
    confirmedBy: (values) => values.share("person") + values.share("body") > 0.5,
  }),
  rule("creator", "creator", { ...names, also: [...MAKERS, "artist", "other"], confirmedBy: undefined }),
  rule("artist", "creator", { ...names, also: MAKERS }),
  rule(["people", "shown"], "depicted", { also: ["subject"], needs: names.needs }),
  ...each(["people", "contributor"], ["creation"], "creator", { also: ["related"], needs: names.needs }),
  ...each(["creation", "image"], ["agent"], "creator", { also: ["creation"], needs: names.needs }),
  rule(["photographer", "credit"], "creator", names),
  rule(["contributor", "event"], "creator", { needs: names.needs }),
  rule("workMaker", "maker of the work shown", { ...names, also: [...MAKERS, "artist", "construction", "building"] }),
  rule(["creator", "image"], "creator", { needs: names.needs, also: MAKERS }),
  ...each(["artist", "creator"], ["shown"], "maker of the work shown", names),
  rule(["people", "related"], "name", { needs: names.needs }),
  rule(["name", "related"], "name", { needs: names.needs }),
  rule("people", "depicted", { also: ["shown", "subject", "description", "other", "contributor"], needs: names.needs }),
  ...each(["shown", "subject"], ["name"], "depicted", { also: ["shown", "subject"], onlyIf: mostly("person") }),
  rule("shown", "depicted", { needs: mostly("person") }),
  rule("contributor", "item.managedBy", { onlyIf: (values) => values.isConstant && values.mostly("institution") }),
  rule("contributor", "name", { also: ["related", "other", "subject", "shown", "people"], needs: names.needs }),
  rule("publisher", "item.publisher", {
    also: ["digital", "creation", "print"],
    ...prose,
    confirmedBy: mostly("body"),
  }),
  rule("name", "name", { onlyIf: mostly("person"), doubtful: true }),
];

const terms = {
  needs: both(mostly("words"), seldom("answer")),
  confirmedBy: mostly("words", "short"),
} satisfies Options;
const places = {
  ...terms,
  also: [
    ...PLACES,
    "location",
    "creation",
    "shown",
    "subject",
    "coverage",
    "related",
    "other",
    "issued",
    "description",
    "normalised",
    "part",
    "camera",
    "history",
    "event",
    "building",
  ],
  confirmedBy: both(terms.confirmedBy, seldom("storage")),
} satisfies Options;
const contentRules = [
  ...each(["place", "town"], [], "permanent location", { onlyIf: some("shelfMark") }),
  rule("location", "permanent location", { onlyIf: some("storage") }),
  rule(["location", "original"], "item.managedBy", { onlyIf: (values) => values.share("institutionName") === 1 }),
  rule(["location", "original"], "permanent location"),
  rule("latitude", "latitude", {
    also: ["description", "coordinates", "location", "construction", ...places.also],
    needs: mostly("degrees"),
    confirmedBy: mostly("degrees"),
  }),
  rule("longitude", "longitude", {
    also: ["description", "coordinates", "location", "construction", ...places.also],
    needs: mostly("degrees"),
    confirmedBy: mostly("degrees"),
  }),
  ...each(["coordinates", "location", "place", "coverage"], [], "coordinates", {
    also: places.also,
    onlyIf: mostly("coordinates"),
    confirmedBy: mostly("coordinates"),
  }),
  ...each(["place", "town"], [], "place", places),
  rule("address", "place", { ...places, confirmedBy: undefined }),
  ...each(["creation", "shown", "subject", "coverage"], ["location"], "place", places),
  rule("location", "place", {
    also: ["description"],
    needs: both(
      mostly("words"),
      (values) => values.share("digits") < 0.2 || values.shareOf((text) => /\p{Ll}{4}/u.test(text)) > 0.9,
    ),
  }),
  rule("coverage", "place", { needs: mostly("words") }),
  rule("subject", "subject", {
    ...terms,
    also: ["shown", "other", "classification", "related", "type", "normalised", "description", "event"],
    needs: seldom("answer", "integer"),
  }),
  rule("period", "subject", { also: [...dates.also, "subject"], onlyIf: mostly("words") }),
  rule(["subject", "description"], "subject", { onlyIf: both(mostly("words", "short"), some("list")) }),
  rule("shown", "subject", { onlyIf: mostly("words", "short") }),
  rule("building", "permanent location", { onlyIf: some("shelfMark") }),
  rule("building", "subject", { ...terms, also: ["shown", "subject", "title", "type"], confirmedBy: undefined }),
  rule("event", "subject", { ...terms, also: ["shown", "subject", "related"], confirmedBy: undefined }),
  rule("classification", "classification", {
    also: ["type", "description", "objectType", "format", "other"],
    needs: seldom("answer", "integer"),
  }),
];

const sides = { also: [...OF_OBJECT, "dimensions"], needs: both(mostly("number"), seldom("pixels")) } satisfies Options;
const technique = {
  also: [...OF_OBJECT, "material", "process", "objectType", "description", "colour", "creation"],
} satisfies Options;
const withSize = {
  also: [...technique.also, "dimensions", "extent"],
  onlyIf: both(some("holdsMeasure"), some("technique")),
} satisfies Options;
const KINDS: Term[] = ["objectType", "type", "format", "physical", "extent"];
const physicalRules = [
  ...(["height", "width", "depth", "diameter"] as const).map((side) => rule(side, side, sides)),
  rule("unit", "unit", { also: ["dimensions"], needs: mostly("unit") }),
  ...each(["physical", "extent", "format", "material"], [], "physical description", withSize),
  rule(["format", "original"], "physical description", withSize),
  rule(["format", "original"], "dimensions", { onlyIf: both(mostly("measure"), seldom("pixels")) }),
  rule("dimensions", "dimensions", {
    also: [...OF_OBJECT, "description", "material", "extent", "height", "width", "other"],
    needs: both(some("digits"), seldom("pixels")),
    confirmedBy: mostly("measure"),
  }),
  ...each(["format", "extent", "physical"], [], "dimensions", {
    also: [...OF_OBJECT, "extent", "description"],
    onlyIf: both(mostly("measure"), seldom("pixels")),
    confirmedBy: mostly("measure"),
  }),
  rule(["height", "width"], "dimensions", { onlyIf: mostly("measure") }),
  rule("colour", "photograph.colour", {
    also: [...OF_OBJECT, "method"],
    onlyIf: mostly("colour"),
    confirmedBy: mostly("colour"),
  }),
  ...each(["polarity", "negative"], [], "photograph.polarity", {
    also: OF_OBJECT,
    onlyIf: (values) => values.share("polarity") > 0.9,
    confirmedBy: mostly("polarity"),
  }),
  rule(["material", "process"], "material", technique),
  rule("process", "photographic type", { ...technique, confirmedBy: mostly("technique") }),
  rule("material", "material", {
    ...technique,
    needs: both(mostly("words"), seldom("address", "fileName", "mediaType")),
    confirmedBy: mostly("technique"),
  }),
  ...each(["type", "objectType"], [], "photographic type", { ...technique, onlyIf: mostly("process"), rank: 1 }),
  ...each([...KINDS, "colour", "polarity", "negative"], [], "material", {
    ...technique,
    onlyIf: both(mostly("technique"), seldom("mediaType")),
    confirmedBy: mostly("technique", "short"),
  }),
  rule("physical", "material", { ...technique, ...prose }),
  rule(["format", "original"], "material", { needs: seldom("mediaType") }),
  ...each(["type", "objectType", "format"], [], "classification", {
    also: ["format", "type", "physical"],
    onlyIf: both(mostly("words", "short"), (values) => !values.mostly("generalType") && !values.mostly("mediaType")),
    confirmedBy: mostly("objectKind"),
  }),
  ...each(["extent", "colour"], [], "material", {
    also: OF_OBJECT,
    onlyIf: both(mostly("words"), seldom("pixels", "answer")),
  }),
  ...each(["type", "objectType", "format"], [], "keep", {
    also: ["format", "type", "digital", "file"],
    onlyIf: (values) => values.mostly("generalType") || values.mostly("mediaType"),
  }),
  rule("camera", "photograph.equipment", { also: ["type"], ...prose }),
];

const rightsRules = [
  rule("rightsHolder", "copyright holder", { also: ["rights"] }),
  rule("credit", "credit line", {
    also: ["rights", "acquisition"],
    needs: seldom("answer"),
    confirmedBy: mostly("words"),
  }),
  rule("rights", "rights", {
    also: ["status", "link", "type", "normalised", "other", "description", "identifier", "digital", "file", "credit"],
    needs: seldom("answer"),
    confirmedBy: mostly("rights"),
  }),
  ...each(["note", "restriction"], ["rights"], "rights", { onlyIf: mostly("licence") }),
  rule(["owner", "rights"], "copyright holder"),
];

const holder = {
  also: ["institution", "department", "source", "physical", "location", "owner", "contributor"],
  needs: mostly("words"),
} satisfies Options;
const titles = { needs: both(mostly("words"), seldom("address", "answer")) } satisfies Options;
const structureRules = [
  rule("level", "level", { needs: (values) => values.share("level") >= 0.5 }),
  rule(["parent", "title"], "item.partOf", titles),
  rule("parent", "parent", { also: [...NUMBERS, "code", "key"] }),
  rule("partOf", "parent", { also: [...NUMBERS, "code", "related"], needs: mostly("code") }),
  rule("partOf", "item.partOf", { also: ["related", "title", "collection", "series"], ...titles }),
  rule(["collection", "digital"], "item.partOf", titles),
  rule("collection", "collection", {
    also: ["title", "source", "institution", "physical"],
    ...titles,
    confirmedBy: mostly("collection"),
  }),
  rule("collection", "item.partOf", {
    also: ["title", "related", "parent", "other", "part"],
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
  ...each(["owner", "source"], [], "item.managedBy", { onlyIf: both(mostly("body"), seldom("gift", "shelfMark")) }),
  rule("owner", "item.managedBy", { ...prose, doubtful: true }),
  rule("source", "item.origin", { ...prose, doubtful: true }),
  rule("original", "item.origin", { onlyIf: mostly("sentence"), doubtful: true }),
  rule("related", "item.relatedElsewhere", { also: ["material"], ...prose, doubtful: true }),
];

const OF_FILE: Term[] = ["file", "link", "digital", "identifier", "source", "location", "technical"];
const fileRules = [
  rule("thumbnail", "keep", { also: [...OF_FILE, "dimensions"], confirmedBy: () => true }),
  ...each(["file", "image"], [], "image address", {
    also: [...OF_FILE, "dimensions"],
    onlyIf: mostly("address"),
    confirmedBy: mostly("address"),
  }),
  ...each(["file", "image"], ["link"], "image address", {
    also: [...OF_FILE, "dimensions"],
    needs: mostly("address"),
    confirmedBy: mostly("address"),
  }),
  ...each(["link", "source", "location", "identifier"], [], "image address", {
    also: OF_FILE,
    onlyIf: mostly("imageAddress"),
    confirmedBy: mostly("imageAddress"),
  }),
  rule("file", "file", {
    also: ["digital", "identifier", "other"],
    onlyIf: mostly("imageFile"),
    confirmedBy: mostly("imageFile"),
  }),
  rule("file", "file", { also: ["digital", "identifier"], onlyIf: mostly("fileName"), rank: 3 }),
  ...each(["image", "digital"], [], "file", {
    also: ["identifier", "digital", "link"],
    onlyIf: mostly("fileName"),
    confirmedBy: mostly("imageFile"),
  }),
  ...each(["image", "digital"], [], "file", { needs: mostly("code") }),
  ...each(["identifier", "id", "location", "source", "link"], [], "file", {
    also: OF_FILE,
    onlyIf: mostly("imageFile"),
  }),
  ...each(["link", "source", "related", "partOf", "identifier", "id", "citation", "references"], [], "item.links", {
    also: [
      "link",
      "source",
      "identifier",
      "id",
      "related",
      "digital",
      "description",
      "other",
      "to",
      "institution",
      "collection",
      "citation",
    ],
    onlyIf: both(mostly("address"), seldom("internalAddress")),
    confirmedBy: areUnique,
  }),
];

export const rules: readonly Rule[] = [
  ...[...accessRules, ...fileRules, ...codeRules, ...staffRules, ...textRules, ...dateRules],
  ...[...nameRules, ...contentRules, ...physicalRules, ...rightsRules, ...structureRules],
  // Last, since the Dutch for a file is the German for a collection.
  rule("file", "file", { also: ["digital", "identifier"], needs: seldom("address", "answer", "sentence") }),
];
