import { StaleRevision } from "../../../problems/refusal.ts";

const MAX_ATTEMPTS = 5;

/**
 * Runs `planAndWrite` again if someone saved one of its records between its reading and its writing, so it must read
 * them afresh each time. It is for imports and uploads: a person's stale edit is refused, so that they see the other.
 */
export async function retryOnStaleRevision<Result>(planAndWrite: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await planAndWrite();
    } catch (error) {
      if (!(error instanceof StaleRevision) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
