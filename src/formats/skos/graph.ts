import { hash } from "node:crypto";
import { type Quad, type Term, termToId } from "n3";
import { addToMultimap } from "../../model/multimap.ts";

export interface Statement {
  property: string;
  object: Term;
  /** Whether an element has taken it. */
  taken: boolean;
}

export const isLiteral = (term: Term) => term.termType === "Literal";

/** A file's statements by subject. It knows which have been taken, so that the rest can be kept. */
export class RdfGraph {
  readonly subjects = new Map<string, Statement[]>();

  constructor(quads: readonly Quad[]) {
    for (const { subject, predicate, object } of quads) {
      const statement = { property: predicate.value, object, taken: false };
      addToMultimap(this.subjects, subject.id, statement);
    }
  }

  statementsAbout(subject: string, ...properties: string[]): Statement[] {
    return this.subjects.get(subject)?.filter(({ property }) => properties.includes(property)) ?? [];
  }

  /** The values that `read` can make of the objects, each once. Only those statements are taken. */
  take<Value>(subject: string, properties: string | string[], read: (object: Term) => Value | undefined): Value[] {
    const values = new Map<string, Value>();
    for (const statement of this.statementsAbout(subject, ...[properties].flat())) {
      const value = read(statement.object);
      if (value === undefined) continue;
      statement.taken = true;
      values.set(JSON.stringify(value), value);
    }
    return [...values.values()];
  }

  /**
   * Takes the unused statements of a subject, and of the nodes it links to that are not concepts. The column is
   * the property, after its subject where that is another; the value is the object as N3.js writes it.
   */
  takeRemaining(owner: string, isConcept: (id: string) => boolean, from: readonly string[] = [owner]) {
    const blanks = new Map<string, string>();
    // A parser numbers blank nodes anew each time; these names stay the same from one import to the next.
    const named = (id: string) => {
      if (!id.startsWith("_:")) return id;
      if (!blanks.has(id)) blanks.set(id, `_:b${hash("sha1", `${owner} ${from.length}`).slice(0, 12)}n${blanks.size}`);
      return blanks.get(id) ?? id;
    };
    const kept: { column: string; value: string }[] = [];
    const reached = new Set(from);
    for (const subject of reached) {
      for (const statement of this.subjects.get(subject) ?? []) {
        const id = termToId(statement.object);
        if (!isConcept(id) && this.subjects.has(id)) reached.add(id);
        if (statement.taken) continue;
        statement.taken = true;
        const column = subject === owner ? statement.property : `${named(subject)} ${statement.property}`;
        kept.push({ column, value: named(id) });
      }
    }
    return kept;
  }
}
