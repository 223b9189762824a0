import type { Source } from "./incoming.ts";

/** A source for a file that is MARC or XML by its content; undefined for any other. */
export async function exchangeSource(_path: string, _options: { encoding?: string }): Promise<Source | undefined> {
  return undefined;
}
