// A change that was previewed is made only on what the preview showed.
import { createHash } from "node:crypto";
import { StaleRevision } from "../../model/refusal.ts";

export function sealOf(facts: Iterable<unknown>): string {
  const digest = createHash("sha256");
  for (const fact of facts) digest.update(`${JSON.stringify(fact)}\n`);
  return digest.digest("base64url");
}

export class ChangedSincePreview extends StaleRevision {
  override name = "ChangedSincePreview";
  override message = "These records have changed since the preview. Nothing was saved; look at the preview again.";

  constructor() {
    super("", 0, 0);
  }
}
