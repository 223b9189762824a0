import { withBounds } from "./image.ts";

/** The subcategories of CDWA that are elements of SEPIADES, by path. */
export const cdwaTagsByPath: Record<string, string | string[]> = {
  "collection.title": "Image Title/Name",
  "collection.dates.date": withBounds("Image Date"),
  "item.title": "Image Title/Name",
  "item.otherTitles": "Image Title/Name",
  "item.subjects": "View Subject Indexing Terms",
  "item.names.actor": "View Subject Indexing Terms",
  "item.places.place": "View Subject Indexing Terms",
  "item.dates.date": withBounds("View Date"),
  "item.copyright.statement": "Image Copyright/Restrictions",
  "item.copyright.holders.actor": "Image Copyright Holder",
  "institute.name": "Image Repository",
  "acquisition.sources.actor": "Image Source",
  ...Object.fromEntries(
    ["photograph", "digital-file"].flatMap((kind) => [
      [`${kind}.made.date`, withBounds("Image Date")],
      [`${kind}.creators.actor`, "Image Maker/Agent"],
      [`${kind}.creators.function`, "Maker/Agent Role"],
      [`${kind}.code`, "Repository Numbers"],
      [`${kind}.otherCodes.code`, "Repository Numbers"],
      [`${kind}.otherCodes.note`, "Number Type"],
      [`${kind}.sourceNote`, "Image Source"],
    ]),
  ),
};
