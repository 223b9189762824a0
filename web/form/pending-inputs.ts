// A name that was typed but not yet chosen from the list is not among a form's values. A save must not lose it.

const pendingInputs = new Set<() => Promise<void>>();

/** `finish` is awaited before any save, and stops it by throwing. Gives the function that withdraws it. */
export function registerPendingInput(finish: () => Promise<void>): () => void {
  pendingInputs.add(finish);
  return () => void pendingInputs.delete(finish);
}

export async function flushPendingInputs(): Promise<void> {
  for (const finish of [...pendingInputs]) await finish();
}
