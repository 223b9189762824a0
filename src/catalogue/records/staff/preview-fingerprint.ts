// A change that was previewed is made only on what the preview showed.
import { createHash } from "node:crypto";
import { problem } from "../../../problems/problem.ts";
import { StaleRevision } from "../../../problems/refusal.ts";

export function previewFingerprint(parts: Iterable<unknown>): string {
  const digest = createHash("sha256");
  for (const part of parts) digest.update(`${JSON.stringify(part)}\n`);
  return digest.digest("base64url");
}

export class ChangedSincePreview extends StaleRevision {
  override name = "ChangedSincePreview";

  constructor() {
    super("", 0, 0, problem("changed-since-preview"));
  }
}
