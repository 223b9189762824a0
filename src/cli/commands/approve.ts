import type { Command } from "commander";
import { author, withCatalogue } from "../context.ts";
import { print } from "../output.ts";

const setting = (approved: boolean) => (ids: string[], _flags: object, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { setApproved } = await import("../../catalogue/write/edit.ts");
    const batch = await setApproved(catalogue, ids, approved, { author: author() });
    print(command, { batch }, () => [batch ? `Done. To take it back: fototeca undo ${batch}` : "Nothing changed."]);
  });

const IDS = "the records' ids, as `search` prints them";

export const approveCommand = (program: Command) =>
  program
    .command("approve")
    .description("approve records for the public")
    .argument("<id...>", IDS)
    .action(setting(true));

export const withdrawCommand = (program: Command) =>
  program
    .command("withdraw")
    .description("take records, and all below them, from the public")
    .argument("<id...>", IDS)
    .action(setting(false));
