import { percentDecoded } from "../../../model/addresses/web-address.ts";

/** region/size/rotation/quality.format, after the picture's identifier. */
const IIIF_REQUEST = /\/[^/]+\/[^/]+\/!?[\d.]+\/(?:default|native|color|gray|grey)(\.\w+)$/;

/** The name that a downloaded picture is known by. The query is left out, since it may hold a key. */
export function pictureNameOf({ pathname }: URL): string {
  const name = percentDecoded(pathname.replace(IIIF_REQUEST, "$1")).split(/[/\\]/).findLast(Boolean) ?? "";
  return (
    name
      .replace(/\p{Cc}/gu, "")
      .replace(/\.(jp2|tiff?|jpe?g)(?=\.\w+$)/i, "")
      .slice(-200)
      .replace(/\p{Cs}/gu, "") || "picture"
  );
}
