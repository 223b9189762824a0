import type { Command } from "commander";
import type { Catalogue } from "../../catalogue/catalogue.ts";
import { withCatalogue } from "../context.ts";
import { plural, printResult, progressDisplay } from "../output.ts";

export async function fillWithDemo(catalogue: Catalogue) {
  const { loadDemo } = await import("../../demo/load.ts");
  const progress = progressDisplay();
  return loadDemo(catalogue, progress.show).finally(progress.clear);
}

const run = (_flags: object, command: Command) =>
  withCatalogue(command, "create", async (catalogue) => {
    const result = await fillWithDemo(catalogue);
    printResult(command, result, () =>
      result.batch
        ? [
            `Added ${plural(result.created, "invented photograph")}. See them with: fototeca serve`,
            `To take them out: fototeca undo ${result.batch}`,
          ]
        : ["The demo is in this catalogue already."],
    );
  });

export const demoCommand = (program: Command) =>
  program.command("demo").description("fill an empty catalogue with invented records and drawn pictures").action(run);
