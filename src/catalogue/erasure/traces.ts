// What an erasure takes beside the records: the rows of other tables that repeat their words or their files.
import { isPlainObject } from "../../model/elements/walk.ts";
import { authorityNamesOf, normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { allJobs, allSuggestions, allTasks, requestsFor } from "../../store/erase.ts";
import { idsAndChecksumsIn } from "../../store/mentions.ts";
import type { StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { type TaskRow, taskFiles } from "../../store/tasks.ts";
import type { Contents } from "./contents.ts";
import { LabelFinder } from "./label-finder.ts";

export interface Traces {
  suggestions: string[];
  requests: string[];
  /** Uploads of scans. */
  jobs: string[];
  tasks: TaskRow[];
  /** How many imports in the workbench show no sign of the records, and so keep their files. */
  otherImports: number;
}

/** A shorter label, such as the code "12", would be found in any report. */
const MIN_DISTINCTIVE_LENGTH = 5;

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Array.isArray(value) || isPlainObject(value) ? Object.values(value).flatMap(textsIn) : [];
}

/** Those about the records, and those that give an erased name, or are signed with it. */
async function findSuggestions(db: Db, records: readonly StoredRecord[], ids: ReadonlySet<string>): Promise<string[]> {
  const authorities = records.filter(({ kind }) => kind === "actor" || kind === "concept").map(authorityNamesOf);
  const names = new Set(
    authorities.flatMap(({ preferred, other }) => [...preferred, ...other]).map(normaliseForMatching),
  );
  const found = (await allSuggestions(db)).filter(
    ({ record, region, value, credit }) =>
      [record, ...idsAndChecksumsIn(region ?? "")].some((id) => ids.has(id)) ||
      [value, credit].some((text) => names.has(normaliseForMatching(text))),
  );
  return found.map(({ id }) => id);
}

/** An upload that has not ended counts on the stored original, and would bring it back. */
async function findJobs(db: Db, erased: ReadonlySet<string>): Promise<string[]> {
  const found = (await allJobs(db)).filter(({ id, request, result }) =>
    [id, ...idsAndChecksumsIn(`${request}${result}`)].some((each) => erased.has(each)),
  );
  if (found.some(({ result }) => result === null)) throw new Refusal(problem("erasure-upload-waiting"));
  return found.map(({ id }) => id);
}

async function findTasks(db: Db, ids: ReadonlySet<string>, { batches, labels, wasApproved }: Contents) {
  const finder = new LabelFinder([...labels].filter(({ length }) => length >= MIN_DISTINCTIVE_LENGTH));
  const tasks: TaskRow[] = [];
  let otherImports = 0;
  for (const task of await allTasks(db)) {
    const fileNames = (await taskFiles(db, task.id)).map(({ name }) => name);
    const texts = [...textsIn(JSON.parse(task.state)), ...fileNames];
    const tellsOfRecords = texts.some((text) => ids.has(text) || batches.has(text) || finder.occursIn(text));
    if (task.kind === "site" ? wasApproved : tellsOfRecords) tasks.push(task);
    else if (fileNames.length > 0) otherImports++;
  }
  return { tasks, otherImports };
}

/** `checksums` are those of the originals that go. */
export async function findTraces(
  db: Db,
  records: readonly StoredRecord[],
  contents: Contents,
  checksums: Iterable<string>,
): Promise<Traces> {
  const ids = new Set(records.map(({ id }) => id));
  return {
    suggestions: await findSuggestions(db, records, ids),
    requests: await requestsFor(db, [...ids]),
    jobs: await findJobs(db, new Set([...ids, ...checksums])),
    ...(await findTasks(db, ids, contents)),
  };
}
