import type { Command } from "commander";
import { currentAuthor, withCatalogue } from "../context.ts";
import { printResult } from "../output.ts";

const approvalAction = (approved: boolean) => (ids: string[], _flags: object, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { setApproved } = await import("../../catalogue/records/write/edit.ts");
    const batch = await setApproved(catalogue, ids, approved, { author: currentAuthor() });
    printResult(command, { batch }, () => [
      batch ? `Done. To take it back: fototeca undo ${batch}` : "Nothing changed.",
    ]);
  });

const IDS_HELP = "the records' ids, as `search` prints them";

export const approveCommand = (program: Command) =>
  program
    .command("approve")
    .description("approve records for the public")
    .argument("<id...>", IDS_HELP)
    .action(approvalAction(true));

export const withdrawCommand = (program: Command) =>
  program
    .command("withdraw")
    .description("take records, and all below them, from the public")
    .argument("<id...>", IDS_HELP)
    .action(approvalAction(false));
