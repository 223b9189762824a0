import { useState } from "react";
import { type AuthoritySummary, namesApi } from "../../../src/api/names.ts";
import { isAuthorityKind, type Kind } from "../../../src/model/elements/kinds.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { toastWithUndo } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { nounFor, pluralNounFor } from "../../design/kind-words.ts";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import { RecordPicker } from "../../form/fields/picker.tsx";
import { t } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";
import { AuthorityVisibility, OtherNames, UsageLinks } from "./authority-summary.tsx";

/** A merge has its own undo route, because it may have changed other institutes' records. */
const unmerge = (id: string) => callApi(namesApi.unmerge, { id });

interface CardsProps {
  names: AuthoritySummary[];
  onMerged?(kept: string): void;
}

/** The candidates side by side, each with a button that keeps it and merges the others into it. */
export function MergeCards({ names, onMerged }: CardsProps) {
  const { can } = useSession();
  const [state, setState] = useState<"working" | Error>();
  async function keep({ id, label }: AuthoritySummary) {
    setState("working");
    const merge = names.flatMap((each) => (each.id === id ? [] : [each.id]));
    const { batch, repointed, problems } = await callApi(namesApi.merge, { keep: id, merge });
    const merged = t("Merged into “{label}”; {repointed, plural, one {# record} other {# records}} changed.", {
      label,
      repointed,
    });
    toastWithUndo([merged, ...problems.map(problemText)].join("\n"), batch, { undo: unmerge });
    setState(undefined);
    onMerged?.(id);
  }
  const canKeep = (authority: AuthoritySummary) => names.every((each) => each === authority || !each.isOthers);
  return (
    <>
      <ul className="names-cards">
        {names.map((authority) => (
          <li key={authority.id}>
            <Link className="names-title" to={`/records/${authority.id}`}>
              {authority.label}
            </Link>
            {authority.detail && <p className="muted">{authority.detail}</p>}
            <OtherNames authority={authority} />
            {authority.about && <p>{authority.about}</p>}
            {authority.isOthers && <p className="muted">{t("Added by another institute, so it can only be kept.")}</p>}
            <div className="row">
              <AuthorityVisibility authority={authority} />
              <UsageLinks authority={authority} />
              {can("editor") && names.length > 1 && canKeep(authority) && (
                <span className="push-right">
                  <Button
                    aria-label={t("Keep this one: {label}", { label: authority.label })}
                    isDisabled={state === "working"}
                    onPress={() => keep(authority).catch(setState)}
                  >
                    {t("Keep this one")}
                  </Button>
                </span>
              )}
            </div>
          </li>
        ))}
      </ul>
      <ErrorNotice error={state === "working" ? undefined : state} />
    </>
  );
}

interface DialogProps extends Pick<CardsProps, "onMerged"> {
  kind: Kind;
  ids: string[];
  /** For concepts: the type that the picker searches. */
  type?: string;
  onClose(): void;
}

function MergeDialog({ kind, ids: initialIds, type, onMerged, onClose }: DialogProps) {
  const [ids, setIds] = useState(initialIds);
  const names = useApiQuery(namesApi.describe, { ids }, { keepPrevious: true });
  const merged = (kept: string) => {
    onClose();
    onMerged?.(kept);
  };
  const another = t("Another {noun} to merge", { noun: nounFor(kind) });
  return (
    <Dialog wide title={t("Merge {nouns}", { nouns: pluralNounFor(kind) })} onClose={onClose}>
      <p className="muted">
        {t("Choose the one to keep. It takes over the others' names and every link to them, each with its role.")}
      </p>
      {names.data ? <MergeCards names={names.data} onMerged={merged} /> : <QueryStatus for={names} />}
      <div className="labelled">
        <label htmlFor="merge-another">{another}</label>
        <RecordPicker
          kinds={[kind]}
          type={type}
          labelProps={{ id: "merge-another", "aria-label": another }}
          onPick={({ id }) => setIds([...new Set([...ids, id])])}
        />
      </div>
    </Dialog>
  );
}

export function MergeButton({
  children = t("Merge…"),
  ...props
}: Omit<DialogProps, "onClose"> & { children?: string }) {
  if (!useSession().can("editor")) return null;
  return (
    <DialogButton label={children} isDisabled={props.ids.length === 0}>
      {(close) => <MergeDialog {...props} onClose={close} />}
    </DialogButton>
  );
}

export const MergeSelection = ({ selection, kind, done }: ActionProps) =>
  isAuthorityKind(kind) && "ids" in selection && <MergeButton kind={kind} ids={selection.ids} onMerged={done} />;
