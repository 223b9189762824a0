import type { Command } from "commander";
import type { Progress } from "../catalogue/progress.ts";
import { globalOptions } from "./context.ts";

/** Users' text must not reach the terminal as control codes. */
export const toTerminalLine = (text: string) => text.replace(/[\p{Cc}\s]+/gu, " ").trim();

export const truncate = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export const plural = (count: number, noun: string) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function formatColumns(rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(toTerminalLine));
  const widths: number[] = [];
  for (const row of cells) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  return cells.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

/** The result on standard output: as JSON if asked, else as lines for a person. */
export function printResult(command: Command, result: unknown, lines: () => string[]): void {
  const text = globalOptions(command).json ? JSON.stringify(result) : lines().join("\n");
  if (text) console.log(text);
}

/**
 * Shows progress after a short delay: on one updating line on a terminal, otherwise as a new line every few seconds.
 */
export function progressDisplay(): { show: Progress; clear(): void } {
  const { stderr } = process;
  let nextUpdateAt = performance.now() + (stderr.isTTY ? 300 : 1000);
  const clear = () => void (stderr.isTTY && stderr.write("\r\u001b[K"));
  return {
    clear,
    show({ stage, done, total }) {
      if (performance.now() < nextUpdateAt) return;
      nextUpdateAt = performance.now() + (stderr.isTTY ? 100 : 3000);
      clear();
      const line = `${toTerminalLine(stage)}: ${done.toLocaleString("en")} of ${total.toLocaleString("en")}`;
      stderr.write(stderr.isTTY ? line : `${line}\n`);
    },
  };
}
