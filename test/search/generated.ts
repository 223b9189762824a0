// A catalogue of invented records, with edits and queries to go with it, all from one seed.
import fc from "fast-check";
import { getRecord } from "../../src/catalogue/records/read/records.ts";
import { Batch } from "../../src/catalogue/records/write/batch.ts";
import { buildRecord, withDocument } from "../../src/catalogue/records/write/edit.ts";

const WORDS = [
  "quay",
  "quay",
  "quay",
  "quarry",
  "crane",
  "mill",
  "millpond",
  "ferry",
  "dune",
  "lock",
  "harbourmaster",
  "quays",
  "ferries",
];

export async function generate({ catalogue, institute, collection }, seed, itemCount) {
  const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 50_021 });
  let thrown = 0;
  const below = (size) => dice[thrown++ % dice.length] % size;
  const oneOf = (values) => values[below(values.length)];
  const maybe = (percent, value) => (below(100) < percent ? value : undefined);
  const times = (count, make) => Array.from({ length: count }, make);
  const words = () => times(1 + below(3), () => oneOf(WORDS)).join(" ");
  const write = (changes) => new Batch(catalogue, { kind: "import", label: "Generated" }).finish(changes);

  const drafts = [];
  const add = (kind, parent, document, approved = true) => {
    drafts.push(buildRecord({ kind, parent, document, approved }));
    return drafts.at(-1).id;
  };
  const actors = times(6, (_, at) => add("actor", null, { name: `studio${at} ${oneOf(WORDS.slice(3))}` }));
  const subjects = times(8, (_, at) => add("concept", null, { label: `topic${at} ${oneOf(WORDS.slice(3))}` }));
  const gift = add("acquisition", institute, { code: "gift" });
  const collections = [collection, add("collection", institute, { title: "second" })];
  const series = times(3, () => add("grouping", oneOf(collections), { title: words() }));
  const boxes = times(12, () => add("grouping", oneOf(series), { title: words(), code: `b${below(30)}` }));
  const containers = [...collections, ...series, ...boxes];

  const restrictions = () => [{ effect: "hide record", until: oneOf([undefined, "2030-06-02", "2030-06-04"]) }];
  const common = () => ({
    code: maybe(70, `plate${oneOf(["", "box"])}/${below(400)}`),
    creators: maybe(30, [{ actor: oneOf(actors) }]),
    restrictions: maybe(4, restrictions()),
  });
  const item = () => ({
    ...common(),
    title: maybe(90, words()),
    description: maybe(40, words()),
    comments: maybe(20, words()),
    subjects: maybe(60, [oneOf(subjects), oneOf(subjects)]),
    dates: maybe(80, [{ date: { text: String(1880 + below(60)) } }]),
    acquisitions: maybe(3, [gift]),
  });
  const photograph = () => ({ ...common(), shelvedIn: maybe(10, oneOf(boxes)) });
  const items = times(itemCount, () => add("item", oneOf(containers), item(), below(30) > 0));
  const photographs = times(itemCount / 3, () => add("photograph", oneOf(items), photograph(), below(10) > 0));
  await write(drafts.splice(0));

  async function change(id, elements, more = {}) {
    const { n, ...record } = await getRecord(catalogue, id);
    await write([{ ...withDocument(record, { ...record.document, ...elements }), ...more }]);
  }
  const edits = [
    () => change(oneOf(items), item()),
    () => change(oneOf(items), {}, { parent: oneOf(containers), approved: below(3) > 0, removed: below(4) === 0 }),
    () => change(oneOf(photographs), photograph(), { parent: oneOf(items) }),
    () => change(oneOf(boxes), { title: words() }),
    () => change(oneOf(boxes), {}, { parent: oneOf(series), approved: below(2) > 0, removed: below(5) === 0 }),
    () => change(oneOf(boxes), { restrictions: maybe(50, restrictions()), acquisitions: maybe(30, [gift]) }),
    () => change(oneOf(series), {}, { parent: oneOf(collections) }),
    () => change(oneOf(containers), { creators: maybe(70, [{ actor: oneOf(actors) }]) }),
    () => change(gift, { restrictions: maybe(60, restrictions()) }),
    () => change(oneOf(actors), { name: `renamed ${oneOf(WORDS)}` }),
    () => change(oneOf(subjects.slice(4)), { broader: [...new Set([oneOf(subjects.slice(0, 4)), subjects[0]])] }),
    () => change(oneOf(subjects.slice(1, 4)), { broader: maybe(70, [subjects[0]]) }, { approved: below(3) > 0 }),
    () => {
      const creators = [{ actor: add("actor", null, { name: `newcomer ${oneOf(WORDS)}` }) }];
      items.push(add("item", add("grouping", oneOf(collections), {}), { ...item(), creators }, below(3) > 0));
      return write(drafts.splice(0));
    },
  ];

  const clause = () =>
    oneOf([
      oneOf(WORDS),
      oneOf(WORDS),
      `-${oneOf(WORDS)}`,
      "qua*",
      "mill*",
      `studio${below(6)}`,
      String(1880 + below(60)),
    ]);
  const clauses = () => times(1 + below(2), clause).join(" ");
  const filter = () => oneOf([{ creator: [oneOf(actors)] }, { subject: [oneOf(subjects)] }, { decade: ["1900"] }]);
  const query = () => ({
    kinds: maybe(30, oneOf([["collection", "grouping", "item"], ["grouping"], ["item", "photograph"]])),
    text: maybe(55, below(4) ? clauses() : `${clauses()} OR ${clauses()}`),
    filters: maybe(20, filter()),
    anyOf: maybe(15, { creator: [oneOf(actors), oneOf(actors)] }),
    parent: maybe(10, oneOf(containers)),
    within: maybe(20, oneOf([institute, ...collections, ...series])),
    from: maybe(15, 1880 + below(30)),
    to: maybe(15, 1910 + below(30)),
    sort: oneOf(["relevance", "code", "date", "title"]),
    descending: below(3) === 0,
  });
  return { edits, query, below };
}
