import { createContext, type ReactNode, useContext } from "react";
import { entryIn, type ParallelEntry, withTextIn } from "../../../src/model/parallel-texts.ts";
import { TextArea, TextInput } from "../../design/inputs.tsx";
import { labelInLanguage } from "../../form/parallel-languages.tsx";

/** The languages in which the editor offers each text of the story. */
export const StoryLanguages = createContext<readonly string[]>([]);

export interface TranslationInputProps {
  label: string;
  lang: string;
  text: string;
  onChange(text: string): void;
}

const lineInput = ({ text, onChange, ...rest }: TranslationInputProps) => (
  <TextInput {...rest} dir="auto" value={text} onChange={({ target }) => onChange(target.value)} />
);

export const proseInput = ({ text, onChange, ...rest }: TranslationInputProps) => (
  <TextArea {...rest} dir="auto" value={text} onChange={({ target }) => onChange(target.value)} />
);

interface Props<Name extends string> {
  /** The story, a block or a picture. */
  of: { translations?: ParallelEntry<NoInfer<Name>>[] };
  name: Name;
  label: string;
  input?(props: TranslationInputProps): ReactNode;
  onChange(translations: Record<string, string | undefined>[]): void;
}

/** One text in each of the story's other languages. It stands below the original's input. */
export function Translations<Name extends string>({ of, name, label, input = lineInput, onChange }: Props<Name>) {
  return useContext(StoryLanguages).map((language) => (
    <div key={language} className="translation">
      {input({
        label: labelInLanguage(label, language),
        lang: language,
        text: entryIn(of.translations, language)?.[name] ?? "",
        onChange: (text) => onChange(withTextIn(of.translations, name, language, text)),
      })}
    </div>
  ));
}
