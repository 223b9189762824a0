// Lists what is wrong with the translations, and fails if anything is. Usage: check-translations.ts [LANGUAGE...]
import { readFiles, translatedLanguages } from "../src/languages/files.ts";
import { compare, signatureOf } from "./translations/compare.ts";
import { flattenSiteFiles, wantedOnSite } from "./translations/site.ts";
import { readWorkbench } from "./translations/source.ts";
import { wantedByPart } from "./translations/wanted.ts";

function faultsInCall({ english, hasTags, given, place }) {
  try {
    const names = signatureOf(english, hasTags).map((part) => part.replace(/[<>]|=.*/g, ""));
    return [...new Set(names)].filter((name) => !given.includes(name)).map((name) => `${place}: no value for ${name}`);
  } catch (error) {
    return [`${place}: malformed message (${error.message})`];
  }
}

const workbench = readWorkbench();
const wanted = { ...wantedByPart(workbench.messages), site: wantedOnSite };

const faultsInLanguage = (language) =>
  Object.entries(wanted).flatMap(([part, messages]) => {
    const files = readFiles(language, part);
    return compare(messages, part === "site" ? flattenSiteFiles(files) : files).map(
      ({ file, english, fault }) => `src/languages/${language}/${part}/${file}: ${JSON.stringify(english)} ${fault}`,
    );
  });

const languages = process.argv.length > 2 ? process.argv.slice(2) : translatedLanguages();
const faults = [
  ...workbench.faults,
  ...workbench.messages.flatMap(faultsInCall),
  ...languages.flatMap(faultsInLanguage),
];

const counts = Object.entries(wanted).map(
  ([part, messages]) => `${part} ${new Set(messages.map(({ english }) => english)).size}`,
);
console.log(faults.join("\n") || `Complete in ${languages.join(", ")}: ${counts.join(", ")}.`);
process.exitCode = faults.length > 0 ? 1 : 0;
