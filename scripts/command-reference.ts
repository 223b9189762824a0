// Writes the table of flags in docs/reference/command-line.md from the program's own declarations.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { createProgram } from "../src/cli/program.ts";

const GENERATED = /(?<=<!-- Written by scripts\/command-reference\.ts -->\n).*(?=<!-- End -->)/s;

const row = (term: string, meaning: string) => `| \`${term}\` | ${meaning.replace(/[|*]/g, "\\$&")} |`;

function sections(command: Command, path: string[]): string[] {
  const help = command.createHelp();
  const options = command.options.filter(({ hidden }) => !hidden);
  const described = command.registeredArguments.filter(({ description, argChoices }) => description || argChoices);
  const rows = [
    ...described.map((argument) => row(argument.name(), help.argumentDescription(argument))),
    ...options.map((option) => row(option.flags, help.optionDescription(option))),
  ];
  const usage = [...path, command.usage().replace("[options]", "").trim()].join(" ").trim();
  const about = command.parent ? command.description().replace(/^./, (first) => first.toUpperCase()) : "Every command";
  const own = [
    `### \`${usage}\``,
    command.parent ? `${about.replaceAll("*", "\\*")}.` : `${about} takes these.`,
    ...(rows.length > 0 ? [["| Takes | Meaning |", "| --- | --- |", ...rows].join("\n")] : []),
  ];
  return [...own, ...command.commands.flatMap((each) => sections(each, [...path, each.name()]))];
}

const commandPage = fileURLToPath(new URL("../docs/reference/command-line.md", import.meta.url));

export function withCommandReference(page: string): string {
  if (!GENERATED.test(page)) throw new Error("The page has lost the two comments around its generated part.");
  return page.replace(GENERATED, () => `\n${sections(createProgram(), ["fototeca"]).join("\n\n")}\n\n`);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(commandPage, withCommandReference(readFileSync(commandPage, "utf8")));
