// How an institute's public site looks. No standard has these.
import { arkPrefixFormat } from "../addresses/ark.ts";
import { codeFromPattern } from "../lists/codes.ts";
import { coded, flag, group, link, number, prose, text } from "./declare.ts";

const colour = /^#[\da-f]{6}$/i;
// The host goes into the pages' content security policy, so it may have only plain characters.
const tiles = /^https?:\/\/[a-z\d.-]+(:\d{1,5})?\/(?=.*\{z\})(?=.*\{x\})(?=.*\{y\})[^\s"<>]+$/i;

export const logoImage = text({
  label: "Uploaded logo",
  help: "A small PNG in base64. It is set on the workbench's Site screen.",
  searched: "never",
  automatic: true,
});

export const arkPrefix = coded(arkPrefixFormat, {
  label: "ARK prefix",
  help: "Your number from the ARK Alliance, with a shoulder if you use one: ark:12345/x5. Citations then lead to n2t.net, so register this site's address with the Alliance first.",
});

export const site = group({
  label: "Public site",
  help: "How the institute presents itself to visitors.",
  searched: "never",
  of: {
    name: text({ label: "Name of the site", help: "Where it is not the institute's, as when others take part." }),
    introduction: prose({
      label: "Introduction of the site",
      help: "Without one, the institute's description is used.",
    }),
    logo: link(["digital-file"], { label: "Logo", help: "A scan. It shows only while that scan is public." }),
    colour: coded(codeFromPattern(colour, "a colour such as #1d5c8c"), {
      label: "Colour",
      help: "Such as #1d5c8c. It is darkened or lightened as far as legibility needs.",
    }),
    featured: link(["collection", "grouping"], {
      label: "Featured collections",
      help: "Shown on the home page, in this order. Without any, the first collections are.",
      repeats: true,
    }),
    mapTiles: coded(codeFromPattern(tiles, "an address with {z}, {x} and {y} after its host"), {
      label: "Map tiles",
      help: "Such as https://tiles.example.org/{z}/{x}/{y}.png. Visitors' browsers then ask that host for the map.",
    }),
    registration: flag({ label: "Owners may register", help: "Only the institute that runs the site can allow it." }),
    ownerQuota: number({ label: "Uploads of each owner", help: "In megabytes. The default is 500.", staffOnly: true }),
    mapCredit: text({ label: "Map credit", help: "The attribution that the tiles' provider asks for." }),
  },
});
