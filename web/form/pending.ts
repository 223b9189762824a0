// A name that was typed but not yet chosen from the list is not among a form's values. A save must not lose it.

const unfinished = new Set<() => Promise<void>>();

/** `finish` is awaited before any save, and stops it by throwing. Gives the function that withdraws it. */
export function beforeSaving(finish: () => Promise<void>): () => void {
  unfinished.add(finish);
  return () => void unfinished.delete(finish);
}

export async function settled(): Promise<void> {
  for (const finish of [...unfinished]) await finish();
}
