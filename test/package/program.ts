// A stranger's program. scripts/check-package.mjs compiles and runs it against the installed package, beside a
// catalogue that holds one imported plate.
import { deepEqual, equal, match, ok, rejects } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type Catalogue, describeElements, openCatalogue, readDate, StaleRevision } from "fototeca";

const catalogue: Catalogue = await openCatalogue("catalogue");
const shown = async () => (await catalogue.public.search()).hits.map(({ title }) => title).sort();
// @ts-expect-error: the store is not part of the library.
equal(catalogue.store, undefined);
// @ts-expect-error: documents are typed by their kind.
await rejects(catalogue.create({ kind: "item", document: { title: 1905 } }));

equal((await catalogue.import(["plates.csv"], { images: "scans" })).unchanged, 1);
const [collection] = (await catalogue.staff.search({ kinds: ["collection"] })).hits;
const { record } = await catalogue.create({ kind: "item", parent: collection.id, document: { title: "Quay" } });
const { id, revision } = record;
equal(await catalogue.public.view(id), undefined);
await catalogue.update({ id, revision, document: { title: "The quay" } }, { author: "A program" });
await rejects(catalogue.update({ id, revision, document: { title: "Lost" } }), StaleRevision);
equal((await catalogue.get(id))?.revision, 2);
const [first, second] = await catalogue.history(id);
deepEqual(await catalogue.changesSince(first.change), [second]);

await catalogue.approve([id]);
deepEqual(await shown(), ["The harbour", "The quay"]);
await catalogue.withdraw([id]);
deepEqual(await shown(), ["The harbour"]);
const removal = await catalogue.remove([id]);
ok(removal);
equal((await catalogue.batches(1))[0].id, removal);
equal((await catalogue.undo(removal)).reverted, 1);

const titles = [];
for await (const { title } of catalogue.staff.all({ text: "quay" })) titles.push(title);
deepEqual(titles, ["The quay"]);
const rules = [];
for await (const { rule } of catalogue.check({ profile: "queensland" })) rules.push(rule);
ok(rules.includes("3.1"));
equal((await catalogue.fix()).fixed, 0);
ok((await catalogue.verify()).ok);
await catalogue.export("records.mrk", { format: "mrk", public: true });
match(readFileSync("records.mrk", "utf8"), /=245 .*The harbour/);

const { records } = await catalogue.archive("archive");
const copy = await openCatalogue("copy");
equal((await copy.restore("archive")).records, records);
const { url } = await catalogue.serve({ port: 0 });
ok((await copy.harvest(`${url}/oai`)).created > 0);
await copy.close();
await catalogue.close();
await rejects(fetch(url));

equal(readDate("um 1865").edtf, "1865~");
ok(describeElements().some(({ path }) => path === "item.title"));
