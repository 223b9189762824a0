// The title and the description in other languages, each on a line below its original.
import { useId } from "react";
import type { Document } from "../../../../src/model/elements/by-kind.ts";
import type { View } from "../../../../src/model/gate/view.ts";
import { entryIn, parallelLanguagesOf, withTextIn, writtenLanguageOf } from "../../../../src/model/parallel-texts.ts";
import type { ProfiledField } from "../../../../src/standards/card/layout.ts";
import { labelInLanguage, useParallelLanguages } from "../../../form/parallel-languages.tsx";
import { term } from "../../../language/words.ts";
import { CardLine, labelPropsOf } from "./card-line.tsx";
import { CardTextInput } from "./text-input.tsx";
import type { CardState } from "./use-card.ts";

// Not translated: names of elements.
const lists = { title: "otherTitles", description: "otherDescriptions" } as const;

interface LineProps {
  original: ProfiledField;
  name: keyof typeof lists;
  language: string;
  state: CardState;
}

function ParallelLine({ original, name, language, state }: LineProps) {
  const id = useId();
  const item: Document<"item"> = state.card.item;
  const entries: Document<"item">["otherTitles" | "otherDescriptions"] = item[lists[name]];
  const entry: Partial<Record<string, string>> | undefined = entryIn(entries, language);
  const label = labelInLanguage(term(original.label), language);
  const line = { ...original, name: `${name}:${language}`, label, required: false };
  const input = (
    <CardTextInput
      field={original}
      text={entry?.[name] ?? ""}
      labelProps={{ ...labelPropsOf(line, id), lang: language }}
      onText={(text) => state.setElement("item", lists[name], withTextIn(entries, name, language, text))}
    />
  );
  return <CardLine field={line} id={id} input={input} />;
}

export function useCardLanguages({ card }: CardState, view: View | undefined) {
  const document: Document<"item"> = card.item;
  const record = { kind: "item", document, inherited: view?.inherited } as const;
  return useParallelLanguages(parallelLanguagesOf(record), writtenLanguageOf(record));
}

export function ParallelLines({
  field,
  languages,
  state,
}: {
  field: ProfiledField;
  languages: string[];
  state: CardState;
}) {
  const { name } = field;
  // A list is written whole, so typing must wait for the entries that are stored.
  if (state.isLoading || (name !== "title" && name !== "description")) return null;
  return languages.map((language) => <ParallelLine key={language} original={field} {...{ name, language, state }} />);
}
