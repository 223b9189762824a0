// Writes docs/reference/elements.md from the declarations. Usage: tsx scripts/element-reference.ts
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { standards } from "../src/model/elements/declare.ts";
import { kinds } from "../src/model/elements/kinds.ts";
import { describeElements, type ElementDescription } from "../src/model/elements/reference.ts";
import { termsByPath } from "./element-reference.crosswalks.ts";

const names = { sepiades: "SEPIADES", daguerreobase: "Daguerreobase", cdwa: "CDWA", queensland: "Queensland" };

const introduction = `# Elements

<!-- Written by scripts/element-reference.ts -->

An element is a field of a record. This page lists every element, for each [kind of record](model.md#records). Use it to
find a standard's field in Fototeca, or the path that a column, a profile or the API needs.
\`fototeca elements --json\` also gives each element's help and list of values.

Under each standard stands the element's number or name there. After → come the Dublin Core terms that the element
affects, for an item that follows that standard.

| In the column Type | Means |
| --- | --- |
| open choice | A list that also takes "other, namely…" |
| repeats | It can have several values |
| core | It is one of SEPIADES's core elements |
| staff-only | The public never sees it |
| automatic | Fototeca fills it in |
`;

const row = (cells: string[]) => `| ${cells.join(" | ")} |`;

const typeOf = ({ type, scheme, open, repeats, core, staffOnly, automatic }: ElementDescription) =>
  [
    scheme ? `link (${scheme})` : open ? "open choice" : type,
    repeats && "repeats",
    core && "core",
    staffOnly && "staff-only",
    automatic && "automatic",
  ]
    .filter(Boolean)
    .join(", ");

export function elementReference(): string {
  const terms = termsByPath();
  const lineOf = (element: ElementDescription) =>
    row([
      `\`${element.path}\``,
      element.label,
      typeOf(element),
      ...standards.map((standard) =>
        [element.tags[standard]?.join("; ") ?? "", terms[standard].get(element.path)?.join(", ") ?? []]
          .flat()
          .join(" → ")
          .trim(),
      ),
    ]);
  const headings = ["Path", "Label", "Type", ...standards.map((standard) => names[standard])];
  const tables = kinds.map((kind) =>
    [`## ${kind}`, "", row(headings), row(headings.map(() => "---")), ...describeElements([kind]).map(lineOf), ""].join(
      "\n",
    ),
  );
  return [introduction, ...tables].join("\n");
}

export const referencePage = fileURLToPath(new URL("../docs/reference/elements.md", import.meta.url));

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(referencePage, elementReference());
