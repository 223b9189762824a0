// The one JSON reader. Like the XML reader, it yields each record when it ends and drops it, so memory stays small.
// A file may hold several values one after another, as JSON Lines does.

import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { TextFile } from "../common/text-file.ts";
import { DecodingError } from "../text/decode.ts";
import { JsonTokenizer, type Punctuation, type Scalar, type TokenListener } from "./tokens.ts";
import { asList, type JsonObject, type JsonValue } from "./value.ts";

const JSON_LIMITS = { depth: 200, record: 20_000_000 };
/** What a value counts towards the size of its record, beside its text. */
const VALUE_SIZE = 8;

/** The keys and list positions that lead to a value from the top. */
export type JsonPath = readonly (string | number)[];

export interface JsonRecord {
  value: JsonValue;
  path: JsonPath;
  /** The line on which it begins. */
  line: number;
  /** The outermost first. They are still being read, and lack the records that have been handed over. */
  ancestors: (JsonObject | JsonValue[])[];
}

/** Asked when a value ends. `path` is valid only during the call. */
export type JsonRecordPredicate = (path: JsonPath, value: JsonValue) => boolean;

interface OpenContainer {
  value: JsonObject | JsonValue[];
  line: number;
  sizeBefore: number;
  /** The key or position of the member that is being read. */
  member: string | number;
  expects: "key" | "colon" | "value" | "comma";
}

class ValueBuilder implements TokenListener {
  readonly completed: JsonRecord[] = [];
  readonly open: OpenContainer[] = [];
  private readonly path: (string | number)[] = [];
  private readonly tokenizer = new JsonTokenizer(this);
  private bufferedSize = 0;

  constructor(
    private readonly file: Pick<TextFile, "name">,
    private readonly isRecord: JsonRecordPredicate,
  ) {}

  refuse(cause: Problem): never {
    throw new Refusal(problem("unreadable-json", { file: this.file.name, line: this.tokenizer.line, cause }));
  }

  write(chunk: string): void {
    this.tokenizer.write(chunk);
    if (this.bufferedSize + this.tokenizer.pending.length > JSON_LIMITS.record)
      this.refuse(problem("json-record-too-long", { limit: JSON_LIMITS.record }));
  }

  end(): void {
    // The last word or comment ends only when something follows it.
    this.write("   ");
    if (this.open.length > 0 || this.tokenizer.pending.startsWith('"'))
      this.refuse(problem("json-cut-off", { line: this.open.at(-1)?.line ?? this.tokenizer.line }));
  }

  onScalar(value: Scalar, length: number): void {
    const parent = this.open.at(-1);
    if (parent?.expects === "key" && typeof value === "string") {
      parent.member = value;
      parent.expects = "colon";
      return;
    }
    const sizeBefore = this.beginValue(value);
    this.bufferedSize += length;
    this.endValue(value, this.tokenizer.line, sizeBefore);
  }

  onPunctuation(mark: Punctuation): void {
    const parent = this.open.at(-1);
    if (mark === "{" || mark === "[") this.openContainer(mark);
    else if (mark === "}" || mark === "]") this.closeContainer(mark);
    else if (mark === ":" && parent?.expects === "colon") parent.expects = "value";
    else if (mark === "," && parent?.expects === "comma") this.nextMember(parent);
    else this.unexpected(mark);
  }

  private unexpected(found: Scalar): never {
    this.refuse(problem("json-unexpected", { text: String(found).slice(0, 30) }));
  }

  private nextMember(parent: OpenContainer): void {
    parent.expects = Array.isArray(parent.value) ? "value" : "key";
    if (typeof parent.member === "number") parent.member++;
  }

  private openContainer(mark: "{" | "["): void {
    if (this.open.length === JSON_LIMITS.depth) this.refuse(problem("json-too-deep", { limit: JSON_LIMITS.depth }));
    const start = { sizeBefore: this.beginValue(mark), line: this.tokenizer.line };
    // Without a prototype, "__proto__" and "constructor" are keys like any other.
    if (mark === "{") this.open.push({ ...start, value: Object.create(null), member: "", expects: "key" });
    else this.open.push({ ...start, value: [], member: 0, expects: "value" });
  }

  /** A comma before the closing mark is let pass, since it can mean nothing else. */
  private closeContainer(mark: "}" | "]"): void {
    const closed = this.open.pop();
    if (!closed || Array.isArray(closed.value) !== (mark === "]")) this.unexpected(mark);
    if (mark === "}" && (closed.expects === "colon" || closed.expects === "value")) this.unexpected(mark);
    this.endValue(closed.value, closed.line, closed.sizeBefore);
  }

  /** Gives the size of what was buffered before it. */
  private beginValue(start: Scalar): number {
    const parent = this.open.at(-1);
    if (parent && parent.expects !== "value") this.unexpected(start);
    if (parent) this.path.push(parent.member);
    const sizeBefore = this.bufferedSize;
    this.bufferedSize += VALUE_SIZE + (typeof parent?.member === "string" ? parent.member.length : 0);
    return sizeBefore;
  }

  private endValue(value: JsonValue, line: number, sizeBefore: number): void {
    const parent = this.open.at(-1);
    if (parent && !this.isRecord(this.path, value)) addMember(parent, value);
    else {
      this.completed.push({ value, path: [...this.path], line, ancestors: this.open.map((each) => each.value) });
      this.bufferedSize = sizeBefore;
    }
    if (parent) parent.expects = "comma";
    this.path.pop();
  }
}

/** A key that is repeated keeps all its values, as a list. */
function addMember({ value: container, member }: OpenContainer, value: JsonValue): void {
  if (Array.isArray(container)) container.push(value);
  else if (container[member] === undefined) container[member] = value;
  else container[member] = [...asList(container[member]), ...asList(value)];
}

type JsonText = Pick<TextFile, "name" | "chunks">;

/**
 * Each record as it ends and, after its records, what is left of each top value, whose path is empty.
 * Throws a `Refusal` with the file's name and the line.
 */
export async function* readJson(file: JsonText, isRecord: JsonRecordPredicate): AsyncGenerator<JsonRecord> {
  const builder = new ValueBuilder(file, isRecord);
  try {
    for await (const chunk of file.chunks()) {
      builder.write(chunk);
      yield* builder.completed.splice(0);
    }
  } catch (error) {
    if (error instanceof DecodingError) builder.refuse(problem("wrong-encoding", { encoding: error.encoding }));
    throw error;
  }
  builder.end();
  yield* builder.completed;
}

/** The top values, as far as about so many characters from the start give them. */
export async function readJsonSample(file: JsonText, characters: number): Promise<JsonValue[]> {
  const builder = new ValueBuilder(file, () => false);
  let length = 0;
  try {
    for await (const chunk of file.chunks()) {
      builder.write(chunk);
      length += chunk.length;
      if (length >= characters) break;
    }
  } catch (error) {
    // The reader that takes the file meets the same fault, and reports it.
    if (!(error instanceof Refusal || error instanceof DecodingError)) throw error;
  }
  for (const [depth, { value }] of builder.open.entries()) {
    const parent = builder.open[depth - 1];
    if (parent) addMember(parent, value);
  }
  return [...builder.completed, ...builder.open.slice(0, 1)].map(({ value }) => value);
}

const START_CHARACTERS = 200_000;

/** The first top value as far as the start of the file gives it, by which a format is recognised. */
export const readJsonStart = async (file: JsonText): Promise<JsonValue | undefined> =>
  (await readJsonSample(file, START_CHARACTERS))[0];
