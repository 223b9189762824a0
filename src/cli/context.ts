// What every command needs: the global flags, the catalogue, and who is at work.
import { userInfo } from "node:os";
import type { Command } from "commander";
import type { Catalogue } from "../catalogue/catalogue.ts";
import { Refusal } from "../model/refusal.ts";

export const globalsOf = (command: Command) => command.optsWithGlobals<{ catalogue: string; json?: boolean }>();

export function author(): string {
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
  const { catalogueExists, openCatalogue } = await import("../catalogue/catalogue.ts");
  const folder = globalsOf(command).catalogue;
  if (ifAbsent === "refuse" && !catalogueExists(folder)) throw new Refusal(noCatalogue(folder));
  const catalogue = await openCatalogue(folder, { create: ifAbsent === "create" });
  try {
    return await work(catalogue);
  } finally {
    await catalogue.close();
  }
}

export const noCatalogue = (folder: string) =>
  `There is no catalogue in ${folder}. Import something, or name one with --catalogue.`;
