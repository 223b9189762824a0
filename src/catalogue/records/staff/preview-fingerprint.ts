// A change that was previewed is made only on what the preview showed.
import { createHash } from "node:crypto";
import { StaleRevision } from "../../../problems/refusal.ts";

export function previewFingerprint(parts: Iterable<unknown>): string {
  const digest = createHash("sha256");
  for (const part of parts) digest.update(`${JSON.stringify(part)}\n`);
  return digest.digest("base64url");
}

export class ChangedSincePreview extends StaleRevision {
  override name = "ChangedSincePreview";
  override message = "These records have changed since the preview. Nothing was saved; look at the preview again.";

  constructor() {
    super("", 0, 0);
  }
}
