// The English texts that each part of a language must translate.
import { sep } from "node:path";
import { messagesByArea } from "../../src/problems/messages.ts";
import { wordingOf } from "../../src/problems/problem.ts";
import { declaredTerms } from "./declared.ts";

/** The workbench never meets these. The command line speaks English. */
const COMMAND_LINE_AREAS = ["archive", "doctor", "operations", "program", "store"];

/** "catalogue" for web/screens/catalogue/grid.tsx, and "form" for web/form/hints.tsx. */
const areaOf = (place) => place.split(sep).find((folder) => folder !== "web" && folder !== "screens");

export const wantedByPart = (workbenchMessages) => ({
  workbench: workbenchMessages.map((message) => ({ ...message, file: `${areaOf(message.place)}.json` })),
  problems: Object.entries(messagesByArea)
    .filter(([area]) => !COMMAND_LINE_AREAS.includes(area))
    .flatMap(([area, messages]) =>
      Object.values(messages).map((message) => ({ english: wordingOf(message, "workbench"), file: `${area}.json` })),
    ),
  terms: Object.entries(declaredTerms).flatMap(([area, texts]) =>
    texts
      .filter((text) => /\p{L}/u.test(text ?? ""))
      .map((english) => ({ english, file: `${area}.json`, isPlain: true })),
  ),
});
