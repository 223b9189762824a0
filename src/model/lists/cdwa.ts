// CDWA gives examples and leaves each list open.
import { unitWords } from "./physical.ts";
import { simpleValueList, valueList } from "./value-list.ts";

export const catalogLevels = simpleValueList("item", "collection", "group", "subgroup", "series", "set", "volume");

export const imageTypes = simpleValueList(
  "photograph",
  "slide",
  "duplicate slide",
  "negative",
  "internegative",
  "albumen print",
  "X-ray photograph",
  "digital image",
  "videotape",
);

export const dimensionTypes = simpleValueList("height", "width", "length", "size", "running time", "count");

export const measurementUnits = valueList({ ...unitWords, minutes: "min", pixels: "px", bytes: "" });

export const imageFormats = simpleValueList("35 mm slide", "lantern slide", "cibachrome print", "JPEG", "TIFF", "Beta");

export const imageColours = valueList({
  "black-and-white": "b&w, b/w",
  colour: "color",
  sepia: "",
  monochrome: "",
});

export const viewTypes = simpleValueList(
  "aerial view",
  "close-up view",
  "exterior view",
  "eye-level view",
  "frontal view",
  "interior view",
  "profile view",
  "raking light",
  "sunset",
);

export const makerExtents = simpleValueList("original negative", "new print", "core collection", "later additions");

export const numberTypes = simpleValueList(
  "accession number",
  "collection number",
  "registration number",
  "identification number",
);

export const workRelations = simpleValueList(
  "documentary image",
  "conservation image",
  "contextual image",
  "historical view",
  "reconstruction",
  "installation image",
);

export const imageRelations = simpleValueList(
  "copy of",
  "original",
  "negative for",
  "scanned from",
  "related to",
  "larger context for",
  "part of",
);
