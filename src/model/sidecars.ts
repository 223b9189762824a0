// XMP sidecars: darktable and digiKam write plate.tif.xmp, and Adobe's programs plate.xmp.

/** The names that an image's sidecar may have, the more exact first. */
export const sidecarNamesOf = (path: string): string[] =>
  [path, path.replace(/\.\w+$/, "")].flatMap((stem) => [`${stem}.xmp`, `${stem}.XMP`]);

/** A sidecar is read with its image, and is no scan itself. One whose image is missing stays in the list. */
export function withoutSidecars(files: readonly string[]): string[] {
  const sidecars = new Set(files.filter((file) => !/\.xmp$/i.test(file)).flatMap(sidecarNamesOf));
  return files.filter((file) => !sidecars.has(file));
}
