import "./owners.css";
import { useState } from "react";
import { type FieldTexts, type OwnObject, type Submission, submissionsApi } from "../../../src/api/owners.ts";
import { callApi, imageUrl } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Form, TextArea } from "../../design/inputs.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager } from "../../design/pager.tsx";
import { t } from "../../language/words.ts";
import { Differences, FirstValues } from "../review/differences.tsx";
import { ReviewPage, useReviewPaging } from "../review/review-page.tsx";
import { ObjectFields, shownText } from "./object-fields.tsx";
import { sideLabels } from "./photographs.tsx";

const SubmittedPhotographs = ({ object }: { object: OwnObject }) => (
  <ul className="owner-photographs">
    {object.photographs.map(({ id, side, isNew }) => (
      <li key={id}>
        <a href={imageUrl(id, "preview")} target="_blank" rel="noreferrer">
          <span className="owner-photograph">
            <img src={imageUrl(id, "thumbnail")} alt="" />
          </span>
          {sideLabels[side]} {isNew && object.isPublic && <span className="badge caution">{t("New")}</span>}
        </a>
      </li>
    ))}
  </ul>
);

function Answer({ submission: { id, revision, object } }: { submission: Submission }) {
  const [dialog, setDialog] = useState<"note" | "corrections">();
  const [corrections, setCorrections] = useState<FieldTexts>({});
  const publish = (corrected: FieldTexts) =>
    runUndoable(callApi(submissionsApi.publish, { id, revision, corrections: corrected }), () => t("Published."));
  const sendBack = (note: string) =>
    runUndoable(callApi(submissionsApi.sendBack, { id, revision, note }), () => t("Sent back."));
  const close = () => setDialog(undefined);
  return (
    <div className="row">
      <Button tone="primary" onPress={() => publish({})}>
        {t("Publish")}
      </Button>
      {object && <Button onPress={() => setDialog("corrections")}>{t("Correct and publish")}</Button>}
      <Button onPress={() => setDialog("note")}>{t("Send back")}</Button>
      {dialog === "note" && (
        <Dialog title={t("Send back with a note")} onClose={close}>
          <Form onSubmit={(text) => sendBack(text("note"))}>
            <TextArea label={t("What should the owner change?")} name="note" rows={5} required autoFocus />
            <Button type="submit" tone="primary">
              {t("Send the note")}
            </Button>
          </Form>
        </Dialog>
      )}
      {dialog === "corrections" && object && (
        <Dialog title={t("Correct and publish")} onClose={close}>
          <Form onSubmit={() => publish(corrections)}>
            <ObjectFields
              texts={{ ...object.fields, ...corrections }}
              onChange={(changed) => setCorrections({ ...corrections, ...changed })}
            />
            <Button type="submit" tone="primary">
              {t("Publish")}
            </Button>
          </Form>
        </Dialog>
      )}
    </div>
  );
}

function Entry({ submission }: { submission: Submission }) {
  const { owner, object } = submission;
  const isEditor = useSession().can("editor");
  const differences = submission.differences.map(({ label, before, after }) => ({
    label,
    before: shownText(label, before),
    after: shownText(label, after),
  }));
  return (
    <li className="owner-submission stack">
      <div>
        <h2>{object ? object.label : t("The page of {name}", { name: owner.publicName })}</h2>
        <p className="muted">{[owner.publicName, owner.person, owner.email].join(" · ")}</p>
        {object && owner.isNew && (
          <p className="review-caution">
            {t("A new owner: this also publishes their page, as “{name}”.", { name: owner.publicName })}
          </p>
        )}
      </div>
      {object && <SubmittedPhotographs object={object} />}
      {object?.isPublic === false ? (
        <FirstValues differences={differences} />
      ) : (
        <Differences differences={differences} />
      )}
      {isEditor && <Answer submission={submission} />}
    </li>
  );
}

export function SubmissionsScreen() {
  const paging = useReviewPaging();
  const list = useApiQuery(submissionsApi.list, paging.page, { keepPrevious: true });
  const { data } = list;
  return (
    <ReviewPage title={t("From owners")} intro={t("What registered owners have submitted. None of it is public yet.")}>
      {!data && <QueryStatus for={list} />}
      {data?.total === 0 && (
        <EmptyState title={t("Nothing waits for review")}>
          {t("An administrator can let owners register, under People. What they submit will be listed here.")}
        </EmptyState>
      )}
      <ul>
        {data?.submissions.map((submission) => (
          <Entry key={`${submission.id} ${submission.revision}`} submission={submission} />
        ))}
      </ul>
      <Pager total={data?.total} paging={paging} />
    </ReviewPage>
  );
}
