import { capitalise } from "../../model/format-value.ts";
import { linkedLabelIn, type Reference, type View } from "../../model/gate/view.ts";
import { choiceText } from "../../model/lists/value-list.ts";
import { descriptionsOf, type TaggedText, titlesOf, versionIn } from "../../model/parallel-texts.ts";
import { codeOf, type TypedDocument, titleOf } from "../../model/records/summary.ts";
import { labelInLanguage } from "../../standards/thesauri/label.ts";
import type { Translator } from "../words/languages.ts";
import { processName } from "./process-name.ts";

/** The stored file's name is not public, so a code is known for one by its ending. */
const FILE_NAME = /\.[a-z][a-z\d]{2,3}(, page \d+)?$/i;

export function headingOf(view: View, translator: Translator): string {
  if (view.kind === "concept") return linkTextOf(view, translator);
  return versionIn(titlesOf(view), translator.language)?.text ?? view.title ?? view.code ?? translator.words.untitled;
}

/** The item's code, unless it is only the name of a scan's file, which nobody gave as a reference. */
export function referenceCodeOf(view: View): string | undefined {
  const code = view.code ?? undefined;
  const isBorrowed = view.kind === "item" && codeOf(view) !== code;
  const isOfScan =
    isBorrowed && view.physicalImages.some((image) => image.kind === "digital-file" && image.code === code);
  return isOfScan && FILE_NAME.test(code ?? "") ? undefined : code;
}

/** For the `lang` of the element that holds the heading. */
export const headingLanguageOf = (view: View, { language }: Translator) =>
  versionIn(titlesOf(view), language)?.language;

export const ancestorTitleOf = ({ titles = [], label }: Reference, { language }: Translator): TaggedText =>
  versionIn(titles, language) ?? { text: label };

export function linkedName(view: View, id: string | undefined, translator: Translator): string | undefined {
  const target = view.linked[id ?? ""];
  return target && linkTextOf(target, translator);
}

/** Which view of the object a scan gives: "Recto", "Inside lid". */
export const sideLabelOf = ({ document }: View, { term }: Translator) =>
  "side" in document && document.side ? capitalise(term(document.side)) : undefined;

/** In the visitor's language, or else the original. */
export const descriptionIn = (view: View, { language }: Translator) => versionIn(descriptionsOf(view), language);

export const creatorNames = (view: View) => view.creators.flatMap(({ actor }) => linkedLabelIn(view)(actor) ?? []);

/** What sort of thing a physical image is: "Albumen print", "Digital file, TIFF". */
export function physicalImageTypeOf(
  image: TypedDocument<"photograph" | "digital-file">,
  { words, term, language }: Translator,
): string {
  if (image.kind === "photograph") {
    const { process, polarity } = image.document;
    if (process) return capitalise(processName(process, { language, term }));
    return polarity === "negative" ? capitalise(term(polarity)) : words.photograph;
  }
  const { format } = image.document;
  return format ? `${words["digital-file"]}, ${choiceText(format)}` : words["digital-file"];
}

/** The words of a link to any record. */
function linkTextOf(record: TypedDocument, translator: Translator): string {
  if (record.kind === "photograph" || record.kind === "digital-file") {
    return [physicalImageTypeOf(record, translator), codeOf(record)].filter(Boolean).join(" ");
  }
  if (record.kind === "concept")
    return labelInLanguage(translator.language, record.document) || translator.words.untitled;
  return (
    versionIn(titlesOf(record), translator.language)?.text ??
    titleOf(record) ??
    codeOf(record) ??
    translator.words.untitled
  );
}

/** An item's files that have a picture. Its leading one comes first, even if the back was scanned before it. */
export function viewableScansOf({ physicalImages, picture: leading }: View) {
  const rank = ({ id }: View) => (id === leading?.file ? 0 : 1);
  return physicalImages.filter(({ picture }) => picture).sort((a, b) => rank(a) - rank(b));
}
