// Writes that wait for the user's answer about what they would publish. A dialog shows the first of each queue.
import type { Publication, WithdrawnImage } from "../../src/api/publishing.ts";

function createQuestionQueue<Question, Answer>() {
  const queue: { question: Question; resolve(answer: Answer): void }[] = [];
  const listeners = new Set<() => void>();
  function notify(): void {
    for (const listener of listeners) listener();
  }
  return {
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    pending: () => queue[0]?.question,
    ask: (question: Question) =>
      new Promise<Answer>((resolve) => {
        queue.push({ question, resolve });
        notify();
      }),
    answer(answer: Answer): void {
      queue.shift()?.resolve(answer);
      notify();
    },
  };
}

/** Whether to go ahead. */
export const publishQuestions = createQuestionQueue<Publication, boolean>();

/** Which withdrawn originals and scans to publish again; undefined to cancel. */
export const republishQuestions = createQuestionQueue<WithdrawnImage[], string[] | undefined>();
