import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { centuryFlag, dateOrderFlag } from "../flags.ts";
import { printResult, toTerminalLine } from "../output.ts";

async function readStdinLines(): Promise<string[]> {
  const { decodeAll } = await import("../../formats/text/decode-all.ts");
  const lines = (await decodeAll(await buffer(process.stdin), "standard input")).split(/\r\n|\r|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

async function run(words: string[], flags: { dateOrder?: "dmy" | "mdy"; century?: number }, command: Command) {
  const { readDate } = await import("../../model/dates/read.ts");
  for (const text of words.length > 0 ? [words.join(" ")] : await readStdinLines()) {
    const reading = readDate(text, { order: flags.dateOrder, century: flags.century });
    const meaning = reading.edtf
      ? `${reading.edtf}\t${reading.earliest ?? "…"} to ${reading.latest ?? "…"}`
      : "no date";
    printResult(command, reading, () => [`${toTerminalLine(text)}\t${reading.problem ?? meaning}`]);
  }
}

export const dateCommand = (program: Command) =>
  program
    .command("date")
    .description("show how the wording of a date is read")
    .argument("[text...]", "a wording; without one, a wording on each line of standard input")
    .addOption(dateOrderFlag())
    .addOption(centuryFlag())
    .action(run);
