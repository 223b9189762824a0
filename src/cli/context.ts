// What every command needs: the global flags, the open catalogue, and the author's name for the history.

import { userInfo } from "node:os";
import type { Command } from "commander";
import type { Catalogue } from "../catalogue/catalogue.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";

export const globalOptions = (command: Command) =>
  command.optsWithGlobals<{ catalogue: string; files?: string; json?: boolean }>();

export function currentAuthor(): string {
  try {
    return userInfo().username;
  } catch {
    // In some containers the user has no name.
    return "command line";
  }
}

/** Where there is no catalogue: "create" one, "pretend" that there is an empty one, or "refuse". */
export async function withCatalogue<Result>(
  command: Command,
  ifAbsent: "create" | "pretend" | "refuse",
  work: (catalogue: Catalogue) => Promise<Result>,
): Promise<Result> {
  const { openCatalogue } = await import("../catalogue/catalogue.ts");
  const { catalogue: location, files } = globalOptions(command);
  const catalogue = await openCatalogue(location, { files, create: ifAbsent === "create" });
  try {
    if (ifAbsent === "refuse" && !catalogue.exists)
      throw new Refusal(problem("catalogue-not-found", { catalogue: catalogue.name }));
    return await work(catalogue);
  } finally {
    await catalogue.close();
  }
}
