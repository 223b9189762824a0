import type { EmbeddedTags } from "./embedded-tags.ts";
import { type FaceRegion, readFaceRegions } from "./face-regions.ts";

/** What a file's XMP, IPTC and Exif, and its sidecar, say about the picture. */
export interface EmbeddedDescription {
  title?: string;
  caption?: string;
  /** IPTC's Alt Text (Accessibility). */
  altText?: string;
  creators: string[];
  keywords: string[];
  /** The keywords that have broader ones, each as a path from the broadest down to itself. */
  keywordPaths?: string[][];
  places: string[];
  /** Who is shown. */
  people?: string[];
  faces?: FaceRegion[];
  rights?: string;
  /** Only a date that a person seems to have set: YYYY, YYYY-MM or YYYY-MM-DD. A file's other dates are the scan's. */
  date?: string;
}

/** From the narrowest place to the widest: the IPTC dataset, its XMP property, and its field in LocationShown. */
const placeLevels = [
  ["Sub-location", "Location", "Sublocation"],
  ["City", "City", "City"],
  ["Province/State", "State", "ProvinceState"],
  ["Country/Primary Location Name", "Country", "CountryName"],
] as const;

/** What cameras, scanners and programs write where nobody has typed anything. */
const PLACEHOLDERS = [
  /^(\w+ ){0,3}digital (still )?camera( ?\w*\d\w*)?$/i,
  /^(sony dsc|samsung( camera pictures| csc)?|default|untitled|exif_jpeg_\w+|dcim\W.*|created with gimp)$/i,
  /^(lead technologies|<(samsung|digimax|kenox)|file written by adobe|processed with vsco)/i,
  /^(dsc[nf_]?|img_?|pict)\d{3,}(\.\w+)?$/i,
  /^(ImageJ=|\{"shape"|<\?xml)/,
];

/** Digital cameras came later, so an earlier date was typed. */
const FIRST_DIGITAL_YEAR = "1990";
/** Where clocks start. */
const UNSET_CLOCK = /^(0000|1899-12-3|(1900|1904|1970|1980)-01-01|1969-12-31)/;

const distinct = (values: string[]) => [...new Set(values)];
const isSame = (one: string, other = "") => one.toLowerCase() === other.toLowerCase();

function handSetDate(tags: EmbeddedTags): string | undefined {
  const stated = [...tags.xmp("DateCreated"), ...tags.iptc("Date Created"), ...tags.exif("DateTimeOriginal")];
  const dates = stated.flatMap((text) => {
    const [, ...parts] = /^(\d{4})(?:[-:]?(\d\d)(?:[-:]?(\d\d))?)?/.exec(text) ?? [];
    return parts.filter((part) => Number(part) > 0).join("-") || [];
  });
  const lacksDay = (date: string) => date.length < "YYYY-MM-DD".length;
  return dates.find(
    (date) => date > "1800" && !UNSET_CLOCK.test(date) && (date < FIRST_DIGITAL_YEAR || lacksDay(date)),
  );
}

/** Lightroom's trees, or else digiKam's or Windows'. A level that repeats would become its own broader term. */
function keywordTrees(tags: EmbeddedTags): string[][] {
  const lightroom = tags.xmp("hierarchicalSubject").map((path) => path.split("|"));
  const slashed = [...tags.xmp("TagsList"), ...tags.xmp("LastKeywordXMP")].map((path) => path.split("/"));
  return (lightroom.length > 0 ? lightroom : slashed)
    .map((path) => path.map((level) => level.trim()).filter(Boolean))
    .map((path) => path.filter((level, index) => !path.slice(index + 1).some((later) => isSame(level, later))))
    .filter((path) => path.length > 0 && path[0] !== "darktable");
}

/** Programs repeat every level of a tree, and every named face, among the plain keywords. */
function readKeywords(tags: EmbeddedTags, plain: string[], people: string[]) {
  const trees = keywordTrees(tags);
  const broader = new Set(trees.flatMap((path) => path.slice(0, -1)));
  const leaves = trees.flatMap((path) => path.slice(-1));
  const keywords = distinct([...plain.filter((keyword) => !broader.has(keyword)), ...leaves]);
  const paths = trees.filter((path) => path.length > 1);
  return {
    keywords: keywords.filter((keyword) => !people.includes(keyword)),
    keywordPaths: paths.length > 0 ? paths : undefined,
  };
}

/** `orientation` is the Exif orientation of the pixels. */
export function readEmbeddedDescription(tags: EmbeddedTags, orientation = 1): EmbeddedDescription {
  const [make, model] = [tags.text("exif", "Make"), tags.text("exif", "Model")];
  const isTyped = (text: string) =>
    !PLACEHOLDERS.some((pattern) => pattern.test(text)) &&
    ![make, model, `${make} ${model}`].some((name) => isSame(text, name));
  /** XMP wins, since IPTC cuts its values short. Exif comes last, since devices fill it. */
  const values = (xmp: string, iptc: string, ...exif: string[]) => {
    const sources = [tags.xmp(xmp), tags.iptc(iptc), ...exif.map((name) => tags.exif(name))];
    return distinct(sources.map((texts) => texts.filter(isTyped)).find((texts) => texts.length > 0) ?? []);
  };
  const places = [
    ...placeLevels.flatMap(([iptc, xmp]) => values(xmp, iptc)),
    ...placeLevels.flatMap(([, , field]) => tags.xmp("LocationShown", field)),
  ];
  const faces = readFaceRegions(tags, orientation);
  const people = distinct([...tags.xmp("PersonInImage"), ...faces.map(({ name }) => name)]);
  return {
    title: values("title", "Object Name", "XPTitle")[0] ?? values("Headline", "Headline")[0],
    caption: values("description", "Caption/Abstract", "ImageDescription", "XPComment")[0],
    altText: tags.xmp("AltTextAccessibility")[0],
    creators: values("creator", "By-line", "Artist", "XPAuthor"),
    ...readKeywords(tags, values("subject", "Keywords", "XPKeywords"), people),
    places: distinct(places),
    people: people.length > 0 ? people : undefined,
    faces: faces.length > 0 ? faces : undefined,
    rights: values("rights", "Copyright Notice", "Copyright")[0],
    date: handSetDate(tags),
  };
}
