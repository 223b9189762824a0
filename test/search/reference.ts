// Search as docs/searching.md describes it, worked out plainly from the rows of two tables. It shares no code with
// the index or the gate, and knows only the elements that generated.ts uses.
import { sql } from "kysely";

const byNumber = new Intl.Collator("en", { numeric: true }).compare;
const lastIfAbsent = (a, b, compare) => (a && b ? compare(a, b) : Number(!a) - Number(!b));
const holds = (texts, word) =>
  texts.some((text) =>
    `${text ?? ""}`
      .split(/[^a-z0-9]+/)
      .some((each) => (word.endsWith("*") ? each.startsWith(word.slice(0, -1)) : each === word)),
  );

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

  function scoreOf({ parts, facets }, word) {
    const linked = [...facets.creator, ...facets.subject].map((id) => all.get(id).name ?? all.get(id).label);
    const names = parts.flatMap(({ title, code }) => [title, code]);
    const texts = parts.flatMap(({ description, comments }) => [description, isStaff ? comments : ""]);
    return (holds(names, word) ? 4 : Number(holds(texts, word))) + (holds(linked, word) ? 2 : 0);
  }

  return ({ kinds = ["item"], text = "", filters = {}, parent, within, from, to, sort = "relevance", descending }) => {
    const words = text.split(" ").filter(Boolean);
    const wanted = words.filter((word) => !word.startsWith("-"));
    const byCode = (a, b) => lastIfAbsent(a.code, b.code, byNumber) || a.n - b.n;
    const leading = {
      relevance: (a, b) => b.score - a.score,
      code: () => 0,
      title: (a, b) => lastIfAbsent(a.title, b.title, byNumber),
      date: (a, b) => lastIfAbsent(a.year, b.year, (x, y) => x - y),
    }[sort];
    const hits = described
      .filter((record) => kinds.includes(record.kind))
      .filter((record) => words.every((word) => scoreOf(record, word.replace("-", "")) > 0 === wanted.includes(word)))
      .filter(({ facets }) => Object.entries(filters).every(([facet, [value]]) => facets[facet].includes(value)))
      .filter(({ parents }) => !parent || parents.some(({ id }) => id === parent))
      .filter(({ parents }) => !within || parents.flatMap(lineOf).some(({ id }) => id === within))
      .filter(({ year }) => (!from || year >= from) && (!to || year <= to))
      .map((record) => ({ ...record, score: wanted.reduce((sum, word) => sum + scoreOf(record, word), 0) }))
      .sort((a, b) => leading(a, b) || byCode(a, b));
    if (descending && sort !== "relevance") hits.reverse();

    const counts = {};
    for (const { facets } of hits) {
      for (const [facet, values] of Object.entries(facets)) {
        for (const value of new Set(values)) counts[`${facet} ${value}`] = (counts[`${facet} ${value}`] ?? 0) + 1;
      }
    }
    // A broader term is listed only where a hit has it itself.
    const stated = new Set(hits.flatMap(({ subjects = [] }) => subjects.map((id) => `subject ${id}`)));
    for (const key of Object.keys(counts)) if (key.startsWith("subject") && !stated.has(key)) delete counts[key];
    return { hits, counts };
  };
}
