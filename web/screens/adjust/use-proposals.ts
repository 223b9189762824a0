import { useEffect, useEffectEvent, useState } from "react";
import { type AdjustmentProposal, adjustmentsApi } from "../../../src/api/adjustments.ts";
import type { RecordSelection } from "../../../src/api/schemas.ts";
import { asError, callApi } from "../../api/client.ts";
import { detectSignOut } from "../../api/hooks.ts";

const RECORDS_PER_REQUEST = 10;
/** Examining waits while the sheet holds this many, so that it stays one that a person can look over. */
const FULL_SHEET = 120;

interface Progress {
  proposals: AdjustmentProposal[];
  examined: number;
  total?: number;
  error?: Error;
}

/** Examines a selection, some records at a time. This is no query, because each write would have it all done again. */
export function useProposals(selection: RecordSelection) {
  const [progress, setProgress] = useState<Progress>({ proposals: [], examined: 0 });
  const [isPaused, setPaused] = useState(false);
  const { proposals, examined, total, error } = progress;
  const isDone = total !== undefined && examined >= total;
  const isFull = proposals.length >= FULL_SHEET;
  const isExamining = !isDone && !isPaused && !isFull && !error;

  const examineFrom = useEffectEvent(async (offset: number, signal: AbortSignal) => {
    try {
      const page = await callApi(
        adjustmentsApi.proposals,
        { selection, offset, limit: RECORDS_PER_REQUEST },
        { signal },
      );
      setProgress((earlier) => {
        // A record moves from one page to the next when someone adds another meanwhile.
        const added = page.proposals.filter(({ scan }) => !earlier.proposals.some((each) => each.scan.id === scan.id));
        const examined = Math.min(page.total, offset + RECORDS_PER_REQUEST);
        return { proposals: [...earlier.proposals, ...added], examined, total: page.total };
      });
    } catch (thrown) {
      detectSignOut(thrown);
      if (!signal.aborted) setProgress((earlier) => ({ ...earlier, error: asError(thrown) }));
    }
  });
  useEffect(() => {
    if (!isExamining) return;
    const request = new AbortController();
    void examineFrom(examined, request.signal);
    return () => request.abort();
  }, [isExamining, examined]);

  return {
    ...progress,
    isDone,
    isFull,
    isExamining,
    pause: () => setPaused(true),
    resume() {
      setPaused(false);
      setProgress((earlier) => ({ ...earlier, error: undefined }));
    },
    update: (edit: (proposals: AdjustmentProposal[]) => AdjustmentProposal[]) =>
      setProgress((earlier) => ({ ...earlier, proposals: edit(earlier.proposals) })),
  };
}
