import { useState } from "react";
import { type Named, namesApi } from "../../../src/model/api/names.ts";
import { isAuthority, type Kind } from "../../../src/model/elements/kinds.ts";
import { call } from "../../api/client.ts";
import { useApi } from "../../api/hooks.ts";
import { announce } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { Failure, Waiting } from "../../design/notices.tsx";
import { counted, nounFor } from "../../design/words.ts";
import { RecordPicker } from "../../form/fields/picker.tsx";
import type { ActionProps } from "../../selection/action.ts";
import { OtherNames, Publicity, Uses } from "./named.tsx";

/** A merge has an undo of its own, because it may reach into other institutes' records. */
const unmerge = (id: string) => call(namesApi.unmerge, { id });

interface CardsProps {
  names: Named[];
  onMerged?(kept: string): void;
}

/** Side by side. Each can be the one that is kept. */
export function MergeCards({ names, onMerged }: CardsProps) {
  const { can } = useSession();
  const [state, setState] = useState<"working" | Error>();
  async function keep({ id, label }: Named) {
    setState("working");
    const merge = names.flatMap((each) => (each.id === id ? [] : [each.id]));
    const { batch, repointed, notices } = await call(namesApi.merge, { keep: id, merge });
    const merged = `Merged into “${label}”; ${counted(repointed, "record")} changed.`;
    announce([merged, ...notices].join("\n"), batch, { undo: unmerge });
    setState(undefined);
    onMerged?.(id);
  }
  const canKeep = (named: Named) => names.every((each) => each === named || !each.isOthers);
  return (
    <>
      <ul className="names-cards">
        {names.map((named) => (
          <li key={named.id}>
            <Link className="names-title" to={`/records/${named.id}`}>
              {named.label}
            </Link>
            {named.detail && <p className="aside">{named.detail}</p>}
            <OtherNames named={named} />
            {named.about && <p>{named.about}</p>}
            {named.isOthers && <p className="aside">Added by another institute, so it can only be kept.</p>}
            <div className="row">
              <Publicity named={named} />
              <Uses named={named} />
              {can("editor") && names.length > 1 && canKeep(named) && (
                <span className="push">
                  <Button
                    aria-label={`Keep this one: ${named.label}`}
                    isDisabled={state === "working"}
                    onPress={() => keep(named).catch(setState)}
                  >
                    Keep this one
                  </Button>
                </span>
              )}
            </div>
          </li>
        ))}
      </ul>
      <Failure error={state === "working" ? undefined : state} />
    </>
  );
}

interface DialogProps extends Pick<CardsProps, "onMerged"> {
  kind: Kind;
  ids: string[];
  /** Of concepts: the type that is looked for. */
  type?: string;
  onClose(): void;
}

function MergeDialog({ kind, ids: first, type, onMerged, onClose }: DialogProps) {
  const [ids, setIds] = useState(first);
  const names = useApi(namesApi.describe, { ids }, { keep: true });
  const merged = (kept: string) => {
    onClose();
    onMerged?.(kept);
  };
  return (
    <Dialog wide title={`Merge ${nounFor(kind)}s`} onClose={onClose}>
      <p className="aside">
        Choose the one to keep. It takes over the others' names and every link to them, each with its role.
      </p>
      {names.data ? <MergeCards names={names.data} onMerged={merged} /> : <Waiting for={names} />}
      <div className="labelled">
        <label htmlFor="merge-another">Another {nounFor(kind)} to merge</label>
        <RecordPicker
          kinds={[kind]}
          type={type}
          labelling={{ id: "merge-another", "aria-label": `Another ${nounFor(kind)} to merge` }}
          onPick={({ id }) => setIds([...new Set([...ids, id])])}
        />
      </div>
    </Dialog>
  );
}

export function MergeButton({ children = "Merge…", ...props }: Omit<DialogProps, "onClose"> & { children?: string }) {
  if (!useSession().can("editor")) return null;
  return (
    <DialogButton label={children} isDisabled={props.ids.length === 0}>
      {(close) => <MergeDialog {...props} onClose={close} />}
    </DialogButton>
  );
}

export const MergeSelection = ({ selection, kind, done }: ActionProps) =>
  isAuthority(kind) && "ids" in selection && <MergeButton kind={kind} ids={selection.ids} onMerged={done} />;
