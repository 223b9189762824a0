import { colourSpaces, compressionSchemes, fileFormats, purposes } from "../../lists/physical.ts";
import { adjustments } from "../adjustments.ts";
import { day, flag, group, number, openChoice, text } from "../declare.ts";
import { identity, keeping, marks, shape } from "./physical-image.ts";

const at = (rest: string) => `E.3.2.4.2.${rest}`;

const stored = group({
  label: "Stored file",
  help: "The file that the catalogue keeps for this record.",
  automatic: true,
  searched: "never",
  of: {
    sha256: text({ label: "SHA-256", help: "The checksum under which the original is kept.", staffOnly: true }),
    name: text({
      label: "File name",
      help: "Its name when it came in, which is also its first code.",
      staffOnly: true,
    }),
    mediaType: text({ label: "Media type", help: "What its content shows it to be.", facet: "format" }),
    page: number({ label: "Page", help: "Which page of a TIFF or PDF it shows. Absent if the file has only one." }),
    colour: text({ label: "Average colour", help: "Shown while the picture loads. Absent if it has no preview." }),
  },
});

const earlierScans = group({
  label: "Earlier scans",
  help: "The files that better scans have replaced. They are still kept.",
  automatic: true,
  repeats: true,
  staffOnly: true,
  searched: "never",
  of: {
    sha256: text({ label: "SHA-256", help: "The checksum under which it is kept." }),
    name: text({ label: "File name", help: "Its name when it came in." }),
  },
});

const device = group({
  label: "Capture device",
  help: "The scanner or camera that made the file.",
  searched: "never",
  of: {
    type: text({ label: "Kind", help: "Such as flatbed scanner or camera.", sepiades: at("1.1") }),
    manufacturer: text({ label: "Manufacturer", help: "Who built it.", sepiades: at("1.2") }),
    model: text({ label: "Model name", help: "The name of the model.", sepiades: at("1.3") }),
    modelNumber: text({ label: "Model number", help: "The number of the model.", sepiades: at("1.4") }),
    serialNumber: text({ label: "Serial number", help: "Of this very device.", staffOnly: true, sepiades: at("1.5") }),
  },
});

const software = group({
  label: "Capture software",
  help: "The program that made the file.",
  searched: "never",
  of: {
    name: text({ label: "Name", help: "The program's name.", sepiades: at("2.1") }),
    version: text({ label: "Version", help: "Its version number.", sepiades: at("2.2") }),
  },
});

const compression = group({
  label: "Compression",
  help: "How the pixels are packed.",
  searched: "never",
  of: {
    scheme: openChoice(compressionSchemes, { label: "Scheme", help: "The method used.", sepiades: at("9.1") }),
    level: number({ label: "Level", help: "The ratio or quality setting.", sepiades: at("9.2") }),
  },
});

const medium = group({
  label: "Storage medium",
  help: "The disc, tape or drive that holds a copy.",
  staffOnly: true,
  of: {
    type: text({ label: "Medium", help: "Its kind and make.", sepiades: at("10.1") }),
    date: day({ label: "Written on", help: "The day that the medium was made.", sepiades: at("10.2") }),
    note: text({ label: "Note", help: "Anything needed to read it again.", sepiades: at("10.3") }),
  },
});

const corrections = group({
  label: "Corrections",
  help: "Changes made to the image after capture.",
  repeats: true,
  of: {
    corrected: flag({ label: "Corrected", help: "Whether it was changed.", sepiades: at("11.1") }),
    note: text({ label: "Correction", help: "What was changed, such as inverting a negative.", sepiades: at("11.2") }),
  },
});

export const digitalFile = {
  ...identity,
  stored,
  earlierScans,
  adjustments,
  format: openChoice(fileFormats, {
    label: "File format",
    help: "The format of the file.",
    core: "file format",
    searched: "never",
    sepiades: at("7"),
  }),
  width: number({ label: "Width", help: "Pixels across.", core: "dimensions", sepiades: at("4.2.1") }),
  height: number({ label: "Height", help: "Pixels down.", core: "dimensions", sepiades: at("4.2.2") }),
  shape: shape(at("4.1")),
  resolution: number({ label: "Resolution", help: "In dots per inch.", sepiades: at("5") }),
  colourSpace: openChoice(colourSpaces, {
    label: "Colour space and depth",
    help: "The channels, and the bits in each.",
    searched: "never",
    sepiades: at("6"),
  }),
  colourManagement: text({
    label: "Colour management",
    help: "The colour profile or system used.",
    searched: "never",
    sepiades: at("3"),
  }),
  bytes: number({ label: "File size", help: "In bytes.", sepiades: at("8") }),
  purpose: openChoice(purposes, { label: "Purpose", help: "What the file is for.", sepiades: at("12") }),
  compression,
  device,
  software,
  corrections,
  medium,
  ...marks,
  ...keeping,
};
