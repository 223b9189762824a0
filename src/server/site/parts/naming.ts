import { nameIn, type View } from "../../../model/gate/view.ts";
import { chosen } from "../../../model/lists/value-list.ts";
import { codeOf, type Described, titleOf } from "../../../model/records/naming.ts";
import { capitalised } from "../../../model/wording.ts";
import { labelIn } from "../../../standards/thesauri/label.ts";
import type { Wording } from "../words/languages.ts";

export const headingOf = (view: View, wording: Wording) =>
  view.kind === "concept" ? nameOf(view, wording) : (view.title ?? view.code ?? wording.words.untitled);

export function linkedName(view: View, id: string | undefined, wording: Wording): string | undefined {
  const target = view.linked[id ?? ""];
  return target && nameOf(target, wording);
}

/** Which view of the object a scan gives: "Recto", "Inside lid". */
export const sideOf = ({ document }: View, { term }: Wording) =>
  "side" in document && document.side ? capitalised(term(document.side)) : undefined;

export const descriptionOf = ({ document }: View) => ("description" in document ? document.description : undefined);

export const creatorNames = (view: View) => view.creators.flatMap(({ actor }) => nameIn(view)(actor) ?? []);

/** What sort of thing a physical image is: "Albumen print", "Digital file, TIFF". */
export function sortOf(image: Described<"photograph" | "digital-file">, { words, term, language }: Wording): string {
  if (image.kind === "photograph") {
    const { process, polarity } = image.document;
    if (process) return capitalised(labelIn(language, process));
    return polarity === "negative" ? capitalised(term(polarity)) : words.photograph;
  }
  const { format } = image.document;
  return format ? `${words["digital-file"]}, ${chosen(format)}` : words["digital-file"];
}

/** The words of a link to any record. */
function nameOf(record: Described, wording: Wording): string {
  if (record.kind === "photograph" || record.kind === "digital-file") {
    return [sortOf(record, wording), codeOf(record)].filter(Boolean).join(" ");
  }
  if (record.kind === "concept") return labelIn(wording.language, record.document) || wording.words.untitled;
  return titleOf(record) ?? codeOf(record) ?? wording.words.untitled;
}

/** An item's files that have a picture. Its leading one comes first, even if the back was scanned before it. */
export function scansOf({ physicalImages, picture: leading }: View) {
  const rank = ({ id }: View) => (id === leading?.file ? 0 : 1);
  return physicalImages.filter(({ picture }) => picture).sort((a, b) => rank(a) - rank(b));
}
