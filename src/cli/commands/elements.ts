import type { Command } from "commander";
import { formatColumns, printResult } from "../output.ts";

async function run(_flags: object, command: Command): Promise<void> {
  const { describeElements } = await import("../../model/elements/reference.ts");
  const elements = describeElements();
  printResult(command, elements, () =>
    formatColumns(
      elements.map(({ path, label, core, staffOnly, tags }) => [
        path,
        label,
        [core && "core", staffOnly && "staff-only"].filter(Boolean).join(", "),
        Object.values(tags).flat().join(" "),
      ]),
    ),
  );
}

export const elementsCommand = (program: Command) =>
  program.command("elements").description("list every element, with its numbers in the standards").action(run);
