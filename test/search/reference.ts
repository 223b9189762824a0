// Search as docs/reference/searching.md describes it, worked out plainly from the rows of two tables. It shares no code with
// the index or the gate, and knows only the elements that generated.ts uses.
import { sql } from "kysely";

const byNumber = new Intl.Collator("en", { numeric: true }).compare;
const lastIfAbsent = (a, b, compare) => (a && b ? compare(a, b) : Number(!a) - Number(!b));
const singularOf = (word) => ({ quays: "quay", ferries: "ferry" })[word] ?? word;
const isExact = (token, word) => (word.endsWith("*") ? token.startsWith(word.slice(0, -1)) : token === word);
const isForm = (token, word) => singularOf(token) === singularOf(word);

/** Whether one of the texts has these words side by side. */
const holds = (texts, words, fits) =>
  texts.some((text) => {
    const tokens = `${text ?? ""}`.split(/[^a-z0-9]+/);
    return tokens.some((_, at) => words.every((word, step) => fits(tokens[at + step] ?? "", word)));
  });

export async function referenceFor(catalogue, audience) {
  const { rows } = await sql`
    select n, id, kind, parent_id, revisions.approved, revisions.removed, document
    from records join revisions on revisions.record = records.n and revisions.revision = records.revision
    order by n`.execute(catalogue.store.db);
  const all = new Map(rows.map((row) => [row.id, { ...JSON.parse(row.document), ...row }]));
  const isStaff = audience === "staff";
  const today = catalogue.today();

  const lineOf = (record) => (record ? [record, ...lineOf(all.get(record.parent_id))] : []);
  const isRestricted = (record) =>
    record.restrictions?.some(({ until }) => !until || until > today) ||
    [record.parent_id, record.shelvedIn, ...(record.acquisitions ?? [])].some((id) => id && isRestricted(all.get(id)));
  const isShown = (record) =>
    lineOf(record).every(({ approved, removed }) => !removed && (approved || isStaff)) &&
    (isStaff || !isRestricted(record));
  const shown = [...all.values()].filter((record) => record.parent_id && isShown(record));
  const imagesOf = new Map();
  for (const image of shown.filter(({ kind }) => kind === "photograph")) {
    imagesOf.set(image.parent_id, [...(imagesOf.get(image.parent_id) ?? []), image]);
  }

  const withBroader = (ids) =>
    ids.flatMap((id) => {
      const { approved, broader = [] } = all.get(id);
      return [id, ...(approved || isStaff ? withBroader(broader) : [])];
    });

  const described = shown.map((record) => {
    const parts = [record, ...(imagesOf.get(record.id) ?? [])];
    const above = lineOf(record).slice(1);
    const makers = parts.some(({ creators }) => creators) ? parts : [above.find(({ creators }) => creators) ?? {}];
    const year = Number(record.dates?.[0].date.text);
    const shelves = parts.flatMap(({ shelvedIn }) => all.get(shelvedIn) ?? []).filter(isShown);
    const facets = {
      collection: above.filter(({ kind }) => kind === "collection").map(({ id }) => id),
      creator: makers.flatMap(({ creators = [] }) => creators.map(({ actor }) => actor)),
      subject: withBroader(record.subjects ?? []),
      decade: year ? [String(year - (year % 10))] : [],
      image: ["no"],
      status: isStaff ? [record.approved ? "approved" : "not approved"] : [],
    };
    const code = parts.find((part) => part.code)?.code;
    return { ...record, parts, year, facets, code, parents: [above[0], ...shelves] };
  });

  /** 4 for a title or code, 2 for a linked name and 1 for other text. */
  function placesOf({ parts, facets, year }, isIn) {
    const linked = [...facets.creator, ...facets.subject].map((id) => all.get(id).name ?? all.get(id).label);
    const names = parts.flatMap(({ title, code }) => [title, code]);
    const texts = parts.flatMap(({ description, comments }) => [description, isStaff ? comments : ""]);
    return 4 * isIn(names) + 2 * isIn(linked) + isIn([...texts, year || ""]);
  }

  function pointsOf(record, word) {
    if (record.year === Number(word)) return 36;
    const exact = placesOf(record, (texts) => holds(texts, [word], isExact));
    const form = placesOf(record, (texts) => holds(texts, [word], isForm));
    return exact ? 24 + exact : form && 16 + form;
  }

  function nearnessOf(record, [first, second]) {
    if (!second || `${first}${second}`.includes("*")) return 0;
    const places = placesOf(
      record,
      (texts) => holds(texts, [first, second], isForm) || holds(texts, [second, first], isExact),
    );
    return places && 2 * (16 + places);
  }

  /** Gives a record's relevance, or -1 if it does not match. */
  function scorerFor(text, records) {
    const alternatives = text.split(" OR ").map((each) => each.split(" ").filter(Boolean));
    const wantedIn = (words) => words.filter((word) => !word.startsWith("-"));
    const counts = new Map(
      wantedIn(alternatives.flat()).map((word) => [word, records.filter((record) => pointsOf(record, word)).length]),
    );
    const weightOf = (word) => Math.min(8, 2 + Math.floor(Math.log2(Math.max(...counts.values()) / counts.get(word))));
    const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
    return (record) => {
      const holding = alternatives.filter((words) =>
        words.every((word) => pointsOf(record, word.replace("-", "")) > 0 !== word.startsWith("-")),
      );
      if (holding.length === 0) return -1;
      const byWords = wantedIn(holding.flat()).map((word) => pointsOf(record, word) * weightOf(word));
      return sum(byWords) + sum(alternatives.map((words) => nearnessOf(record, wantedIn(words))));
    };
  }

  return function search(query) {
    const { kinds = ["item"], text = "", filters = {}, anyOf, parent, within, from, to, sort = "relevance" } = query;
    const ofKinds = described.filter((record) => kinds.includes(record.kind));
    const scoreOf = scorerFor(text, ofKinds);
    const byCode = (a, b) => lastIfAbsent(a.code, b.code, byNumber) || a.n - b.n;
    const leading = {
      relevance: (a, b) => b.score - a.score,
      code: () => 0,
      title: (a, b) => lastIfAbsent(a.title, b.title, byNumber),
      date: (a, b) => lastIfAbsent(a.year, b.year, (x, y) => x - y),
    }[sort];
    const hits = ofKinds
      .filter(({ facets }) => !anyOf || anyOf.creator.some((id) => facets.creator.includes(id)))
      .filter(({ facets }) => Object.entries(filters).every(([facet, [value]]) => facets[facet].includes(value)))
      .filter(({ parents }) => !parent || parents.some(({ id }) => id === parent))
      .filter(({ parents }) => !within || parents.flatMap(lineOf).some(({ id }) => id === within))
      .filter(({ year }) => (!from || year >= from) && (!to || year <= to))
      .map((record) => ({ ...record, score: scoreOf(record) }))
      .filter(({ score }) => score >= 0)
      .sort((a, b) => leading(a, b) || byCode(a, b));
    if (query.descending && sort !== "relevance") hits.reverse();

    const counts = {};
    for (const { facets } of hits) {
      for (const [facet, values] of Object.entries(facets)) {
        for (const value of new Set(values)) counts[`${facet} ${value}`] = (counts[`${facet} ${value}`] ?? 0) + 1;
      }
    }
    // A broader term is listed only where a hit has it itself.
    const stated = new Set(hits.flatMap(({ subjects = [] }) => subjects.map((id) => `subject ${id}`)));
    for (const key of Object.keys(counts)) if (key.startsWith("subject") && !stated.has(key)) delete counts[key];
    // A facet with alternatives is counted without them.
    for (const [key, count] of Object.entries(anyOf ? search({ ...query, anyOf: undefined }).counts : {}))
      if (key.startsWith("creator")) counts[key] = count;
    return { hits, counts };
  };
}
