// Test files share a process, so a support module is loaded only once and its own `afterAll` would serve only the first
// of them. It leaves what must be closed here instead, and test/support/setup.ts sees to it after each file.
const pending = [];

/** Runs `tidy` when the test file ends. The last one given runs first, so a server closes before its catalogue. */
export const afterFile = (tidy) => void pending.push(tidy);

export async function tidyUp() {
  const faults = [];
  while (pending.length > 0) {
    try {
      await pending.pop()();
    } catch (fault) {
      faults.push(fault);
    }
  }
  if (faults.length > 0) throw new AggregateError(faults, "Tidying up failed.");
}
