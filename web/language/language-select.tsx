import { capitalise } from "../../src/model/format-value.ts";
import { Select } from "../design/inputs.tsx";
import { selectOptions } from "../design/select-options.tsx";
import { chooseLanguage, chosenLanguage, language, languages } from "./language.ts";
import { t } from "./words.ts";

const ownNameOf = (code: string) => capitalise(new Intl.DisplayNames(code, { type: "language" }).of(code) ?? code);

export const LanguageSelect = () => (
  <Select
    label={t("Language")}
    help={language === "en" ? undefined : t("This translation was written by a language model.")}
    defaultValue={chosenLanguage()}
    onChange={({ target }) => chooseLanguage(target.value)}
  >
    {selectOptions(Object.fromEntries(languages.map((code) => [code, ownNameOf(code)])), t("As the browser is set"))}
  </Select>
);
