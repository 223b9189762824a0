import type { OtherValue } from "../../model/lists/value-list.ts";
import { labelInLanguage } from "../../standards/thesauri/label.ts";
import type { Translator } from "../words/languages.ts";

/** The thesaurus of processes has only the languages that ship. An added language names a process in its own terms. */
export function processName(process: string | OtherValue, { language, term }: Pick<Translator, "language" | "term">) {
  const label = labelInLanguage(language, process);
  return label === process ? term(label) : label;
}
