import { type Problem, problem } from "./problem.ts";

/** Input that cannot be accepted. Its problem is for the person who gave it: where, what, and what to do. */
export class Refusal extends Error {
  override name = "Refusal";
  readonly code: string;
  readonly params: Problem["params"];

  /** Plain text is for programs that use the library; our own code always gives a problem. */
  constructor(reason: Problem | string = "", options?: ErrorOptions) {
    const { code, params, message } = typeof reason === "string" ? problem("unspecified", { text: reason }) : reason;
    super(message, options);
    this.code = code;
    this.params = params;
  }

  /** As plain data, for a report or another process. */
  get problem(): Problem {
    return { code: this.code, params: this.params, message: this.message };
  }
}

/** The record or batch asked for does not exist. */
export class NotFound extends Refusal {
  override name = "NotFound";
}

/** A save was made on a revision that someone has since replaced. */
export class StaleRevision extends Refusal {
  override name = "StaleRevision";

  constructor(
    readonly id: string,
    readonly basedOn: number,
    readonly current: number,
    reason: Problem = problem("stale-revision", { id, basedOn, current }),
  ) {
    super(reason);
  }
}
