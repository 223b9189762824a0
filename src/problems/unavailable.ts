import { type Problem, problem } from "./problem.ts";

/** The database or the file store cannot be used just now. Unlike after a refusal, the same request may succeed later. */
export class Unavailable extends Error {
  override name = "Unavailable";
  readonly statusCode = 503;
  readonly problem: Problem;

  /** Plain text is for programs that use the library; our own code always gives a problem. */
  constructor(reason: Problem | string = "", options?: ErrorOptions) {
    const stated = typeof reason === "string" ? problem("unspecified", { text: reason }) : reason;
    super(stated.message, options);
    this.problem = stated;
  }
}

/** The file is there, but in a class of storage from which it has to be restored before it can be read. */
export class InColdStorage extends Unavailable {
  override name = "InColdStorage";
}
