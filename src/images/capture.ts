import type { EmbeddedTags } from "./embedded-tags.ts";

/** An earlier date was set by hand, and is the photograph's, or comes from an unset clock. */
const EARLIEST_FILE = "1981";

/** How the digital file was made. */
export interface CaptureInfo {
  manufacturer?: string;
  model?: string;
  serialNumber?: string;
  software?: string;
  softwareVersion?: string;
  /** The file's own wall-clock time, YYYY-MM-DDThh:mm:ss. It is not the photograph's date. */
  made?: string;
}

/**
 * Reads Exif and XMP timestamps, ignoring any time zone. An impossible one, such as an unset clock's zeros, is dropped.
 */
function parseLocalTime(text: string | undefined): string | undefined {
  const parts = text?.match(/^(\d{4})[:/.-](\d\d)[:/.-](\d\d)[ T](\d\d):(\d\d)(?::(\d\d))?/);
  if (!parts) return undefined;
  const [, year, month, day, hour, minute, second = "00"] = parts;
  const time = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  const instant = new Date(`${time}Z`);
  return !Number.isNaN(instant.getTime()) && instant.toISOString().startsWith(time) ? time : undefined;
}

/** The version starts at the first later word that reads as one: "VueScan 9 x64 (9.6.01)", "Adobe Photoshop CS6". */
function splitVersion(text: string | undefined): Pick<CaptureInfo, "software" | "softwareVersion"> {
  const parts = text?.match(/^(\S.{0,200}?)[ :,]{1,3}(?:[Vv](?:er(?:sion)?)?\.? ?(?=\d))?((?:\d|CS\d?\b|CC\b).*)$/);
  return parts ? { software: parts[1], softwareVersion: parts[2] } : { software: text };
}

export function readCaptureInfo(tags: EmbeddedTags): CaptureInfo {
  const exifOrXmp = (name: string) => tags.text("exif", name) ?? tags.xmp(name)[0];
  // In a scan, "original" may have been set to the day of the photograph, so "digitised" goes first.
  const times = ["DateTimeDigitized", "CreateDate", "DateTimeOriginal", "DateTime", "ModifyDate"].map(exifOrXmp);
  return {
    manufacturer: exifOrXmp("Make"),
    model: exifOrXmp("Model"),
    serialNumber: exifOrXmp("BodySerialNumber") ?? exifOrXmp("SerialNumber"),
    ...splitVersion(exifOrXmp("Software") ?? exifOrXmp("CreatorTool") ?? tags.text("pngText", "Software")),
    made: times.map(parseLocalTime).find((time) => time !== undefined && time >= EARLIEST_FILE),
  };
}
