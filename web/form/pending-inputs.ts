// A name that was typed but not yet chosen from the list is not among a form's values. A save must not lose it.

const pendingInputs = new Set<() => Promise<void>>();

/** `commit` is awaited before every save, and cancels the save by throwing. Returns a function that unregisters it. */
export function registerPendingInput(commit: () => Promise<void>): () => void {
  pendingInputs.add(commit);
  return () => void pendingInputs.delete(commit);
}

export async function flushPendingInputs(): Promise<void> {
  await Promise.all([...pendingInputs].map((commit) => commit()));
}
