// What an erasure takes beside the records: the rows of other tables that repeat their words or their files.
import { isPlainObject } from "../../model/elements/walk.ts";
import { authorityNamesOf, normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { usersBy } from "../../store/accounts/users.ts";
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

/** How far an erasure looks beyond the records themselves. */
export interface TraceScope {
  /** Other institutes' imports and suggestions are left alone. Default: those of all may go. */
  institute?: string;
  /** Whether it also takes what only has the same words, such as another upload of the same spreadsheet. */
  matchesWords: boolean;
}

/** A shorter label, such as the code "12", would be found in any report. */
const MIN_DISTINCTIVE_LENGTH = 5;

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Array.isArray(value) || isPlainObject(value) ? Object.values(value).flatMap(textsIn) : [];
}

/** Those about the records, and those that give an erased actor's name, or are signed with it. */
async function findSuggestions(db: Db, records: readonly StoredRecord[], ids: ReadonlySet<string>, scope: TraceScope) {
  const actors = scope.matchesWords ? records.filter(({ kind }) => kind === "actor").map(authorityNamesOf) : [];
  const names = new Set(actors.flatMap(({ preferred, other }) => [...preferred, ...other]).map(normaliseForMatching));
  const found = (await allSuggestions(db)).filter(({ record, region, institute, value, credit }) => {
    const isAboutRecords = [record, ...idsAndChecksumsIn(region ?? "")].some((id) => ids.has(id));
    const isInScope = scope.institute === undefined || scope.institute === institute;
    return isAboutRecords || (isInScope && [value, credit].some((text) => names.has(normaliseForMatching(text))));
  });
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

/** Any institute's ZIP of the site may show the records. */
async function tasksInScope(db: Db, { institute }: TraceScope): Promise<TaskRow[]> {
  const tasks = await allTasks(db);
  if (institute === undefined) return tasks;
  const owners = new Set([institute, ...(await usersBy(db, { institute })).map(({ id }) => id)]);
  return tasks.filter(({ kind, owner }) => kind === "site" || owners.has(owner));
}

async function findTasks(db: Db, ids: ReadonlySet<string>, contents: Contents, scope: TraceScope) {
  const { batches, labels, wasApproved } = contents;
  const distinctive = [...labels].filter(({ length }) => length >= MIN_DISTINCTIVE_LENGTH);
  const finder = new LabelFinder(scope.matchesWords ? distinctive : []);
  const tasks: TaskRow[] = [];
  let otherImports = 0;
  for (const task of await tasksInScope(db, scope)) {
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
  scope: TraceScope,
): Promise<Traces> {
  const ids = new Set(records.map(({ id }) => id));
  return {
    suggestions: await findSuggestions(db, records, ids, scope),
    requests: await requestsFor(db, [...ids]),
    jobs: await findJobs(db, new Set([...ids, ...checksums])),
    ...(await findTasks(db, ids, contents, scope)),
  };
}
