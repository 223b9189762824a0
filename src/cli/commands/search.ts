import { type Command, InvalidArgumentError, Option } from "commander";
import { isKind, type Kind, kinds, physicalKinds } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { problem } from "../../problems/problem.ts";
import type { Query } from "../../search/resolve-query.ts";
import { withCatalogue } from "../context.ts";
import { integerParser, parseYear } from "../flags.ts";
import { formatColumns, plural, printResult, truncate } from "../output.ts";

interface Flags extends Pick<Query, "from" | "to" | "sort"> {
  kind?: readonly Kind[];
  filter?: Record<string, string[]>;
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

const run = (words: string[], flags: Flags, command: Command) =>
  withCatalogue(command, "pretend", async (catalogue) => {
    const { publicReader, staffReader } = await import("../../catalogue/records/read/reader.ts");
    const { readDate } = await import("../../model/dates/read.ts");
    if (!catalogue.exists) console.error(problem("catalogue-not-found", { catalogue: catalogue.name }).message);

    const query = {
      text: words.join(" "),
      kinds: flags.kind,
      from: flags.from,
      to: flags.to,
      sort: flags.sort,
      filters: flags.filter,
    };
    const found = await (flags.public ? publicReader(catalogue) : staffReader(catalogue)).search(query, flags);
    const hits = found.hits.map(toHit).map((hit) => ({
      ...hit,
      date: hit.date && { ...hit.date, problem: hit.date.edtf ? null : readDate(hit.date.text).problem },
    }));
    printResult(command, { total: found.total, hits, facets: found.facets }, () => [
      ...formatColumns(
        hits.map((hit) => [hit.id, hit.code ?? "", truncate(hit.date?.text ?? "", 24), truncate(hit.title ?? "", 80)]),
      ),
      `${plural(found.total, "record")} found${hits.length < found.total ? `, ${hits.length} shown` : ""}.`,
    ]);
  });

export const searchCommand = (program: Command) =>
  program
    .command("search")
    .description('search by words, "phrases", -exclusions and prefixes*')
    .argument("[query...]", "put -- before a query that begins with a minus")
    .option("--kind <kind>", "the kind of record (default: item)", parseKinds)
    .option("--from <year>", "the first year", parseYear)
    .option("--to <year>", "the last year", parseYear)
    .option("--filter <facet=value>", "only records with this facet value; may be repeated", parseFilter)
    .addOption(new Option("--sort <order>", "the order of the hits").choices(["relevance", "code", "date", "title"]))
    .option("--limit <number>", "how many hits to show", integerParser(0, 10_000_000), 20)
    .option("--offset <number>", "how many hits to pass over", integerParser(0, 1e9), 0)
    .option("--public", "search as a visitor would")
    .action(run);
