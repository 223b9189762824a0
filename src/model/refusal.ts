/** Input that cannot be accepted. The message is for the person who gave it: where, what, and what to do. */
export class Refusal extends Error {
  override name = "Refusal";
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
  ) {
    super(
      `Record ${id} is at revision ${current}, but this change was made on revision ${basedOn}. Nothing was saved.`,
    );
  }
}
