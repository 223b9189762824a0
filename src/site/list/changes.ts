import { MAX_LIST_LENGTH } from "./ids.ts";

/** What a list's buttons can do. Each button has one of these as its name, and ids as its value. */
export const listActions = ["add", "remove", "up", "down"] as const;
export type ListAction = (typeof listActions)[number];

function moved(list: readonly string[], id: string, steps: number): string[] {
  const from = list.indexOf(id);
  return from < 0 ? [...list] : list.toSpliced(from, 1).toSpliced(Math.max(0, from + steps), 0, id);
}

/** What does not fit is left out. */
export function changedList(list: readonly string[], action: ListAction, ids: readonly string[]): string[] {
  if (action === "add") return [...new Set([...list, ...ids])].slice(0, MAX_LIST_LENGTH);
  if (action === "remove") return list.filter((id) => !ids.includes(id));
  return moved(list, ids[0] ?? "", action === "up" ? -1 : 1);
}
