// The languages in which a form offers a text beside its original.
import { useState } from "react";
import { capitalise } from "../../src/model/format-value.ts";
import { COMMON_LANGUAGES } from "../../src/model/lists/codes.ts";
import { primaryLanguage } from "../../src/model/parallel-texts.ts";
import { MenuButton } from "../design/menu.tsx";
import { locale, languages as ourLanguages } from "../language/language.ts";
import { t } from "../language/words.ts";

const STORAGE_KEY = "fototeca:parallel-languages";

const displayNames = new Intl.DisplayNames(locale, { type: "language" });
const nameOf = (language: string) => displayNames.of(language) ?? language;

/** "Title (Dutch)". */
export const labelInLanguage = (label: string, language: string) => `${label} (${nameOf(language)})`;

const byName = (a: string, b: string) => nameOf(a).localeCompare(nameOf(b), locale);
const tagsIn = (codes: string) => codes.split(" ").flatMap((code) => primaryLanguage(code) ?? []);

/** The site's own come first. */
const offeredLanguages = [...new Set([...ourLanguages.toSorted(byName), ...tagsIn(COMMON_LANGUAGES).sort(byName)])];

function storedChoice(): string[] {
  try {
    return tagsIn(localStorage.getItem(STORAGE_KEY) ?? "");
  } catch {
    return [];
  }
}

/**
 * `filled`: the languages that the record has texts in. The user's own choice is added to them, and is kept from one
 * record to the next. `original`: the record's own language, which needs no second input.
 */
export function useParallelLanguages(filled: readonly string[], original: string | undefined) {
  const [chosen, setChosen] = useState(storedChoice);
  // An input must not vanish while its text is being replaced.
  const [seen, setSeen] = useState(filled);
  if (filled.some((language) => !seen.includes(language))) setSeen([...new Set([...seen, ...filled])]);
  function choose(languages: string[]) {
    setChosen(languages);
    try {
      localStorage.setItem(STORAGE_KEY, languages.join(" "));
    } catch {
      // Without storage, the choice lasts as long as the form is shown.
    }
  }
  const shown = [...new Set([...chosen.filter((language) => language !== original), ...seen])].sort(byName);
  return {
    shown,
    addable: offeredLanguages.filter((language) => language !== original && !shown.includes(language)),
    removable: shown.filter((language) => !filled.includes(language)),
    add: (language: string) => choose([...chosen, language]),
    remove(language: string) {
      choose(chosen.filter((each) => each !== language));
      setSeen(seen.filter((each) => each !== language));
    },
  };
}

export function ParallelLanguageMenu({ languages }: { languages: ReturnType<typeof useParallelLanguages> }) {
  const items = [
    ...languages.removable.map((language) => ({
      label: t("Hide {language}", { language: nameOf(language) }),
      run: () => languages.remove(language),
    })),
    ...languages.addable.map((language) => ({
      label: capitalise(nameOf(language)),
      run: () => languages.add(language),
    })),
  ];
  return (
    <div>
      <MenuButton label={t("Add a language")} tone="quiet" icon="add" items={items} />
    </div>
  );
}
