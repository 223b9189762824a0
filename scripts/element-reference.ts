// Writes docs/reference/elements.md from the declarations. Usage: tsx scripts/element-reference.ts
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { standards } from "../src/model/elements/declare.ts";
import { kinds } from "../src/model/elements/kinds.ts";
import { describeElements, type ElementDescription } from "../src/model/elements/reference.ts";
import { termsByPath } from "./element-reference.crosswalks.ts";

const names = { sepiades: "SEPIADES", daguerreobase: "Daguerreobase", cdwa: "CDWA", queensland: "Queensland" };

const introduction = `# Elements

Generated from the declarations by \`npx tsx scripts/element-reference.ts\`. \`fototeca elements --json\` adds each
element's help and list of values.

Under each standard stands the element's number or name there, and after → the Dublin Core terms of an item that
the element affects in that standard's crosswalk. Those are found by running the crosswalk with and without it.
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
