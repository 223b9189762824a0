import type { EmbeddedTags } from "./embedded-tags.ts";

/** What a file's IPTC and XMP say about the picture. It holds no date: a file's dates are those of the scan. */
export interface EmbeddedDescription {
  title?: string;
  caption?: string;
  creators: string[];
  keywords: string[];
  places: string[];
  rights?: string;
}

/** From the narrowest place to the widest: the IPTC dataset, its XMP property, and its field in LocationShown. */
const placeLevels = [
  ["Sub-location", "Location", "Sublocation"],
  ["City", "City", "City"],
  ["Province/State", "State", "ProvinceState"],
  ["Country/Primary Location Name", "Country", "CountryName"],
] as const;

export function readEmbeddedDescription(tags: EmbeddedTags): EmbeddedDescription {
  /** XMP wins, since IPTC cuts its values short. */
  const values = (xmp: string, iptc: string) => {
    const whole = tags.xmp(xmp);
    return [...new Set(whole.length > 0 ? whole : tags.iptc(iptc))];
  };
  const places = [
    ...placeLevels.flatMap(([iptc, xmp]) => values(xmp, iptc)),
    ...placeLevels.flatMap(([, , field]) => tags.xmp("LocationShown", field)),
  ];
  return {
    title: values("title", "Object Name")[0] ?? values("Headline", "Headline")[0],
    caption: values("description", "Caption/Abstract")[0],
    creators: values("creator", "By-line"),
    keywords: values("subject", "Keywords"),
    places: [...new Set(places)],
    rights: values("rights", "Copyright Notice")[0],
  };
}
