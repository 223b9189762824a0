import "./proposals.css";
import { useState } from "react";
import { type AdjustmentProposal, adjustmentsApi } from "../../../src/api/adjustments.ts";
import type { RecordSelection } from "../../../src/api/schemas.ts";
import type { Adjustments } from "../../../src/model/adjustments/geometry.ts";
import { callApi } from "../../api/client.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Checkbox } from "../../design/inputs.tsx";
import { EmptyState, ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { ReviewPage } from "../review/review-page.tsx";
import { ProposalCard } from "./proposal-card.tsx";
import { useProposals } from "./use-proposals.ts";

function ExaminingStatus({ search }: { search: ReturnType<typeof useProposals> }) {
  const { examined, total, isDone, isFull, isExamining } = search;
  const count =
    total === undefined ? t("Looking…") : t("Looked at {examined, number} of {total, number}.", { examined, total });
  return (
    <div className="row proposal-progress">
      {!isDone && <progress aria-label={t("Records looked at")} value={examined} max={total ?? 1} />}
      <p className="muted">
        {count} {isFull && !isDone && t("Deal with these, and more will follow.")}
      </p>
      {!isDone && !isFull && (
        <Button tone="link" onPress={isExamining ? search.pause : search.resume}>
          {isExamining ? t("Pause") : t("Go on")}
        </Button>
      )}
    </div>
  );
}

interface Props {
  selection: RecordSelection;
  /** Called when a write has left nothing more to examine. */
  onFinished?(): void;
  onRestart(): void;
}

function Sheet({ selection, onFinished, onRestart }: Props) {
  const search = useProposals(selection);
  const { proposals } = search;
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const [declinesRest, setDeclinesRest] = useState(false);
  const [isSaving, setSaving] = useState(false);
  const isTicked = ({ scan, doubts }: AdjustmentProposal) => ticks[scan.id] ?? doubts.length === 0;
  const ticked = proposals.filter(isTicked);
  const unticked = proposals.filter((proposal) => !isTicked(proposal));
  const declined = declinesRest ? unticked : [];
  const tickAll = (value: boolean) => setTicks(Object.fromEntries(proposals.map(({ scan }) => [scan.id, value])));

  function edit(proposal: AdjustmentProposal, proposed: Adjustments) {
    const edited = { scan: proposal.scan, proposed, croppedOff: [], doubts: [] };
    search.update((all) => all.map((each) => (each === proposal ? edited : each)));
    setTicks({ ...ticks, [proposal.scan.id]: true });
  }

  async function accept() {
    const editOf = ({ scan }: AdjustmentProposal, adjustments: Adjustments) => ({
      id: scan.id,
      revision: scan.revision,
      adjustments,
    });
    const scans = [
      ...ticked.map((each) => editOf(each, each.proposed)),
      ...declined.map((each) => editOf(each, { ...each.scan.adjustments, proposalDeclined: true })),
    ];
    const message = t(
      "{count, plural, one {# scan} other {# scans}} adjusted{declined, plural, =0 {} other {, # declined}}.",
      { count: ticked.length, declined: declined.length },
    );
    setSaving(true);
    const isSaved = await runUndoable(callApi(adjustmentsApi.save, { scans }), () => message);
    setSaving(false);
    if (!isSaved) return;
    search.update((all) => all.filter((each) => !proposals.includes(each)));
    if (search.isDone) onFinished?.();
  }

  if (search.isDone && proposals.length === 0) {
    return (
      <EmptyState title={t("Nothing more to propose")} action={<Button onPress={onRestart}>{t("Look again")}</Button>}>
        {t(
          "To crop or turn a scan yourself, open its item and choose Adjust. A positive is proposed only where the original is catalogued as a negative.",
        )}
      </EmptyState>
    );
  }
  return (
    <div className="stack">
      <div className="row">
        <ExaminingStatus search={search} />
        <span className="row push-right">
          <Button tone="quiet" onPress={() => tickAll(true)}>
            {t("Tick all")}
          </Button>
          <Button tone="quiet" onPress={() => tickAll(false)}>
            {t("Tick none")}
          </Button>
          <Button tone="quiet" onPress={onRestart}>
            {t("Look again")}
          </Button>
        </span>
      </div>
      <ErrorNotice error={search.error} />
      <ul className="proposals">
        {proposals.map((proposal) => (
          <ProposalCard
            key={proposal.scan.id}
            proposal={proposal}
            isTicked={isTicked(proposal)}
            onTick={(value) => setTicks({ ...ticks, [proposal.scan.id]: value })}
            onEdit={(proposed) => edit(proposal, proposed)}
          />
        ))}
      </ul>
      <div className="bottom-bar proposal-bar">
        <strong role="status">
          {t("{count} of {count2} ticked", { count: ticked.length, count2: proposals.length })}
        </strong>
        {unticked.length > 0 && (
          <Checkbox label={t("Do not propose the others again")} checked={declinesRest} onChange={setDeclinesRest} />
        )}
        <span className="push-right">
          <Button
            tone="primary"
            isDisabled={ticked.length + declined.length === 0}
            isPending={isSaving}
            onPress={accept}
          >
            {ticked.length === 0 && declined.length > 0
              ? t("Decline all")
              : t("Accept {count, plural, one {# proposal} other {# proposals}}", { count: ticked.length })}
          </Button>
        </span>
      </div>
    </div>
  );
}

/** A contact sheet of proposed crops and positives. Those that are ticked are accepted as one batch. */
export function ProposalSheet(props: Omit<Props, "onRestart">) {
  const [round, setRound] = useState(0);
  return <Sheet key={round} {...props} onRestart={() => setRound(round + 1)} />;
}

export const ProposalsScreen = () => (
  <ReviewPage
    title={t("Crops and negatives")}
    intro={t(
      "Colour bars, rulers and scanner bed can be cropped off, and negatives shown as positives. The files stay as they came in.",
    )}
  >
    <ProposalSheet selection={{ query: {} }} />
  </ReviewPage>
);
