// Says what an erasure would destroy, and what it cannot reach.
import type { ErasurePreview } from "../../api/erasure.ts";
import { kinds } from "../../model/elements/kinds.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { isErased } from "../../model/records/erased.ts";
import { mergedIntoOf } from "../../model/records/lookup-keys.ts";
import { labelAmong, labelOf } from "../../model/records/summary.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { derivedFolder, type FileStore, originalKey } from "../../store/files.ts";
import { isDatabaseUrl } from "../../store/postgres/address.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { upgradeCopiesHolding } from "../../store/sqlite/purge.ts";
import type { Catalogue } from "../catalogue.ts";
import { awaitAll } from "../concurrency.ts";
import { toImportSession } from "../import/jobs/sessions.ts";
import { linkedRevisionsOf } from "./other-records.ts";
import type { ErasurePlan } from "./plan.ts";

const MAX_LISTED = 10;

/** Gives those of the records whose labels the person who erases may see. */
export type ReadableFilter = (records: StoredRecord[]) => Promise<StoredRecord[]>;

/** Short enough to type. In hexadecimal, so that it never begins with a dash. */
export const confirmationOf = ({ fingerprint }: ErasurePlan) =>
  Buffer.from(fingerprint, "base64url").toString("hex").slice(0, 8);

export async function bytesFreedBy(files: FileStore, { originals }: ErasurePlan): Promise<number> {
  let bytes = 0;
  for (const [sha256, { pageChecksums }] of originals) {
    const keys = [originalKey(sha256)];
    for (const page of pageChecksums) for await (const key of files.keys(derivedFolder(page))) keys.push(key);
    for (const found of await awaitAll(keys.map((key) => files.stat(key)))) bytes += found?.bytes ?? 0;
  }
  return bytes;
}

async function describeAlsoErased({ store, folder }: Catalogue, plan: ErasurePlan): Promise<Problem[]> {
  const { suggestions, requests, tasks } = plan.traces;
  const linking = new Set((await linkedRevisionsOf(store.db, plan)).map(({ n }) => n));
  const counts = [
    ["erasure-takes-links", linking.size],
    ["erasure-takes-suggestions", suggestions.length],
    ["erasure-takes-requests", requests.length],
  ] as const;
  const imports = tasks.filter(({ kind }) => kind === "import").map(toImportSession);
  const ids = plan.records.map(({ id }) => id);
  return [
    ...counts.flatMap(([code, count]) => (count > 0 ? [problem(code, { count })] : [])),
    ...imports.map(({ name }) => problem("erasure-takes-import", { name })),
    ...(tasks.some(({ kind }) => kind === "site") ? [problem("erasure-takes-site")] : []),
    ...(await upgradeCopiesHolding(folder, ids)).map((file) => problem("erasure-takes-copy", { file })),
  ];
}

async function describeSharedOriginals({ store }: Catalogue, plan: ErasurePlan, readable: ReadableFilter) {
  const lines: Problem[] = [];
  for (const { name: file, record } of plan.sharedOriginals.slice(0, MAX_LISTED)) {
    const scans = await readable(await recordsBy(store.db, "n", [record]));
    const [item] = await recordsBy(
      store.db,
      "id",
      scans.flatMap(({ parent }) => parent ?? []),
    );
    const label = item ? labelAmong(item, scans) : problem("another-institutes-record");
    lines.push(problem("erasure-keeps-original", { file, label }));
  }
  const count = plan.sharedOriginals.length - lines.length;
  return count > 0 ? [...lines, problem("erasure-keeps-more-originals", { count })] : lines;
}

async function describeKeptRecords({ store }: Catalogue, { records, contents }: ErasurePlan, readable: ReadableFilter) {
  const ids = new Set(records.map(({ id }) => id));
  const linkedIds = [...contents.linked].filter((id) => !ids.has(id));
  const linked = (await readable(await recordsBy(store.db, "id", linkedIds))).filter((record) => !isErased(record));
  const successorIds = new Set(records.map(mergedIntoOf));
  const successors = linked.filter(({ id }) => successorIds.has(id)).slice(0, MAX_LISTED);
  const actors = linked.filter(({ id, kind }) => kind === "actor" && !successorIds.has(id)).map(labelOf);
  const names = actors.slice(0, MAX_LISTED).join("; ") + (actors.length > MAX_LISTED ? "; …" : "");
  return [
    ...successors.map((record) => problem("erasure-keeps-merged", { label: labelOf(record) })),
    ...(actors.length > 0 ? [problem("erasure-keeps-names", { names })] : []),
    ...(records.some(({ kind }) => kind === "actor") ? [problem("erasure-keeps-texts")] : []),
  ];
}

function describeLimits({ store }: Catalogue, { traces, contents, originals }: ErasurePlan): Problem[] {
  return [
    traces.otherImports > 0 && problem("erasure-keeps-imports", { count: traces.otherImports }),
    problem("erasure-keeps-backups"),
    problem("erasure-keeps-exports"),
    isDatabaseUrl(store.address()) && problem("erasure-keeps-postgres"),
    store.files.isRemote && originals.size > 0 && problem("erasure-keeps-bucket"),
    contents.wasApproved && problem("erasure-keeps-deletion"),
    problem("erasure-keeps-note"),
  ].filter((each) => each !== false);
}

export async function describePlan(
  catalogue: Catalogue,
  plan: ErasurePlan,
  readable: ReadableFilter,
): Promise<ErasurePreview> {
  const { records, top, contents, originals } = plan;
  const counts = kinds.map((kind) => ({ kind, count: records.filter((record) => record.kind === kind).length }));
  return {
    records: top.slice(0, MAX_LISTED).map((record) => ({ ...referenceTo(record), label: labelAmong(record, records) })),
    counts: counts.filter(({ count }) => count > 0),
    revisions: contents.revisions,
    originals: originals.size,
    bytes: await bytesFreedBy(catalogue.store.files, plan),
    alsoErased: await describeAlsoErased(catalogue, plan),
    kept: [
      ...(await describeSharedOriginals(catalogue, plan, readable)),
      ...(await describeKeptRecords(catalogue, plan, readable)),
      ...describeLimits(catalogue, plan),
    ],
    confirm: confirmationOf(plan),
  };
}
