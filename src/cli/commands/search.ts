import { type Command, InvalidArgumentError, Option } from "commander";
import { isKind, type Kind, kinds, physicalKinds } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { problem } from "../../problems/problem.ts";
import type { Adjustment } from "../../search/adjust-query.ts";
import type { Query } from "../../search/resolve-query.ts";
import { withCatalogue } from "../context.ts";
import { integerParser, parseYear } from "../flags.ts";
import { formatColumns, plural, printResult, truncate } from "../output.ts";

interface Flags extends Pick<Query, "from" | "to" | "sort"> {
  kind?: readonly Kind[];
  filter?: Record<string, string[]>;
  anyOf?: Record<string, string[]>;
  adjust: boolean;
  limit: number;
  offset: number;
  public?: boolean;
}

function parseKinds(name: string): readonly Kind[] {
  if (name === "physical-image") return physicalKinds;
  if (isKind(name)) return [name];
  throw new InvalidArgumentError(`Give one of: ${kinds.join(", ")}, physical-image.`);
}

function parseFilter(text: string, filters: Record<string, string[]> = {}) {
  const [, facet, value] = /^([a-z]\w*)=(.+)$/is.exec(text) ?? [];
  if (!facet || !value) throw new InvalidArgumentError("Give FACET=VALUE, such as decade=1860.");
  // `hasOwn`, because a facet named "constructor" would otherwise find Object's.
  const earlierValues = Object.hasOwn(filters, facet) ? (filters[facet] ?? []) : [];
  return { ...filters, [facet]: [...earlierValues, value] };
}

const toHit = ({ id, kind, code, title, date }: View) => ({
  id,
  kind,
  code,
  title,
  date: date && {
    text: date.text,
    edtf: date.edtf ?? null,
    earliest: date.earliest ?? null,
    latest: date.latest ?? null,
  },
});

function describeAdjustment(typed: string, { text, corrected, dropped }: Adjustment): string {
  const changes = [
    ...corrected.map(({ from, to }) => `${from} corrected to ${to}`),
    ...dropped.map((word) => `${word} left out`),
  ];
  return `Nothing was found for "${typed}". Showing results for "${text}": ${changes.join(", ")}.`;
}

const run = (words: string[], flags: Flags, command: Command) =>
  withCatalogue(command, "pretend", async (catalogue) => {
    const { publicReader, staffReader } = await import("../../catalogue/records/read/reader.ts");
    const { matchReasonOf } = await import("../../model/search/match-reason.ts");
    const { readDate } = await import("../../model/dates/read.ts");
    if (!catalogue.exists) console.error(problem("catalogue-not-found", { catalogue: catalogue.name }).message);

    const query = {
      text: words.join(" "),
      kinds: flags.kind,
      from: flags.from,
      to: flags.to,
      sort: flags.sort,
      filters: flags.filter,
      anyOf: flags.anyOf,
    };
    const reader = flags.public ? publicReader(catalogue) : staffReader(catalogue);
    const found = await (flags.adjust ? reader.searchOrAdjust(query, flags) : reader.search(query, flags));
    const { total, facets, adjusted } = found;
    const matchedWords = await reader.wordsToMark({ text: adjusted?.text ?? query.text });
    const hits = found.hits.map((view) => {
      const hit = toHit(view);
      return {
        ...hit,
        date: hit.date && { ...hit.date, problem: hit.date.edtf ? null : readDate(hit.date.text).problem },
        match: matchReasonOf(view, matchedWords, [hit.title, hit.code, hit.date?.text].join(" "), 60),
      };
    });
    printResult(command, { total, hits, facets, adjusted }, () => [
      ...(adjusted ? [describeAdjustment(query.text, adjusted)] : []),
      ...formatColumns(
        hits.map(({ id, code, date, title, match }) => [
          id,
          code ?? "",
          truncate(date?.text ?? "", 24),
          truncate(title ?? "", 80) + (match ? `  (${match.field}: ${match.text})` : ""),
        ]),
      ),
      `${plural(total, "record")} found${hits.length < total ? `, ${hits.length} shown` : ""}.`,
    ]);
  });

export const searchCommand = (program: Command) =>
  program
    .command("search")
    .description('search by words, "phrases", -exclusions and prefixes*, with OR, AND, NOT and brackets')
    .argument("[query...]", "put -- before a query that begins with a minus")
    .option("--kind <kind>", "the kind of record (default: item)", parseKinds)
    .option("--from <year>", "the first year", parseYear)
    .option("--to <year>", "the last year", parseYear)
    .option("--filter <facet=value>", "only records with this facet value; may be repeated", parseFilter)
    .option("--any-of <facet=value>", "the same, but one of a facet's values is enough", parseFilter)
    .option("--no-adjust", "if nothing is found, do not correct the spelling or leave out a word")
    .addOption(new Option("--sort <order>", "the order of the hits").choices(["relevance", "code", "date", "title"]))
    .option("--limit <number>", "how many hits to show", integerParser(0, 10_000_000), 20)
    .option("--offset <number>", "how many hits to pass over", integerParser(0, 1e9), 0)
    .option("--public", "search as a visitor would")
    .action(run);
