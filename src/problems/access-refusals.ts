import { Refusal } from "./refusal.ts";

export class NotSignedIn extends Refusal {
  override name = "NotSignedIn";
}

/** The person is known, and their role does not allow it. */
export class Forbidden extends Refusal {
  override name = "Forbidden";
}

export class TooManyAttempts extends Refusal {
  override name = "TooManyAttempts";
}
