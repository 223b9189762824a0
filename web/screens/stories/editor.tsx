import "../site/site.css";
import "./stories.css";
import { useEffect, useState } from "react";
import { type RecordDetail, recordsApi } from "../../../src/api/records.ts";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import { parallelLanguagesOf, writtenLanguageOf } from "../../../src/model/parallel-texts.ts";
import { type Story, scansOf } from "../../../src/model/stories/blocks.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { toastSaved } from "../../api/undoable.ts";
import { Link, navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { useShortcut } from "../../app/shortcuts.ts";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import { Page, useTitle } from "../../design/page.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { toast } from "../../design/toasts.tsx";
import { EditConflicts } from "../../form/edit-conflicts.tsx";
import { cacheLinkedLabels } from "../../form/label-cache.ts";
import { ParallelLanguageMenu, useParallelLanguages } from "../../form/parallel-languages.tsx";
import { useRecordForm } from "../../form/use-record-form.ts";
import { t } from "../../language/words.ts";
import { RemoveAction } from "../../selection/status-actions.tsx";
import { EditorNotices, NotSaved, ReadOnlyNotice } from "../record/editor-parts.tsx";
import { Registration } from "../record/record-actions.tsx";
import { VisibilityNotice } from "../record/visibility-notice.tsx";
import { HistoryPanel } from "../review/history.tsx";
import { takeBlocksFromSelection } from "./add-selection.tsx";
import { BlockList } from "./block-list.tsx";
import { HiddenPictures } from "./hidden-pictures.tsx";
import { isPublicScan, useScans } from "./scans.ts";
import { StoryDetails } from "./story-details.tsx";
import { StoryPreview } from "./story-preview.tsx";
import { StoryLanguages } from "./translations.tsx";

const storyFields = Object.entries(elementsOf.story).map(([name, element]) => ({ name, element }));

const panes = [
  { value: "write", label: t("Write") },
  { value: "preview", label: t("Preview") },
] as const;

function StoryEditor({ detail }: { detail: RecordDetail }) {
  const { view, editable } = detail;
  const { can } = useSession();
  const form = useRecordForm(view);
  // The form holds only what was stored as a story, or set by the controls below.
  const story: Story = form.values;
  const record = { kind: "story", document: story } as const;
  const languages = useParallelLanguages(parallelLanguagesOf(record), writtenLanguageOf(record));
  const scanIds = scansOf(story);
  const scans = useScans(scanIds);
  const [focusedBlock, setFocusedBlock] = useState<number>();
  // The preview is in the language of the input that was last typed in.
  const [typedLanguage, setTypedLanguage] = useState("");
  const [pane, setPane] = useState<(typeof panes)[number]["value"]>("write");
  cacheLinkedLabels(view);
  useTitle(labelFor(view));
  useEffect(() => {
    const added = takeBlocksFromSelection(view.id);
    if (!added || !editable) return;
    form.set("blocks", [...(story.blocks ?? []), ...added]);
    setFocusedBlock(story.blocks?.length ?? 0);
    toast({ message: t("The pictures are at the end of the story. Save to keep them.") });
  });

  async function save(): Promise<boolean> {
    const saved = editable && (await form.save());
    if (saved) toastSaved(t("Saved {label}.", { label: labelFor(saved.view) }), saved);
    return Boolean(saved);
  }
  function discard() {
    const typed = form.values;
    const restore = () => {
      for (const { name } of storyFields) form.set(name, typed[name]);
    };
    form.discard();
    toast({ message: t("Changes discarded."), action: { label: t("Undo"), run: restore } });
  }
  useShortcut("s", save);

  const hidden = scanIds.flatMap((id) => scans.get(id) ?? []).filter((scan) => !isPublicScan(scan));
  const isInBin = view.obstacles.some(({ cause }) => cause === "in the bin");
  const canRemove = editable && !isInBin && (can("editor") || !view.approved);
  return (
    <div className="story-screen" data-pane={pane}>
      <div
        className="story-form stack"
        onInput={({ target }) => setTypedLanguage(target instanceof HTMLElement ? target.lang : "")}
      >
        <header>
          <Link to="/stories">{t("Stories and pages")}</Link>
          <h1>{story.title?.trim() || t("Untitled")}</h1>
        </header>
        <VisibilityNotice view={view} editable={editable} isOthers={false} save={save} />
        {!editable && <ReadOnlyNotice />}
        <HiddenPictures hidden={hidden} />
        <StoryLanguages value={languages.shown}>
          {" "}
          <fieldset className="stack" disabled={!editable} onFocus={() => setFocusedBlock(undefined)}>
            <StoryDetails story={story} scans={scans} onChange={form.set} />
            <ParallelLanguageMenu languages={languages} />
          </fieldset>
          <fieldset disabled={!editable}>
            <BlockList
              blocks={story.blocks ?? []}
              scans={scans}
              onChange={(blocks) => form.set("blocks", blocks)}
              onFocus={setFocusedBlock}
            />
          </fieldset>
        </StoryLanguages>{" "}
        <HistoryPanel {...detail} />
        <Registration {...detail} />
        {canRemove && (
          <div>
            <RemoveAction selection={{ ids: [view.id] }} kind="story" count={1} done={() => navigate("/stories")} />
          </div>
        )}
      </div>
      <div className="story-actions">
        <EditorNotices missing={[]} isDraftStored={form.isDraftStored}>
          <EditConflicts recordForm={form} layout={storyFields} by={detail.registration.at(-1)?.cataloguer} />
          <ErrorNotice error={form.error} />
        </EditorNotices>
        <div className="bottom-bar">
          {editable && (
            <Button tone="primary" isPending={form.saving} onPress={save}>
              {t("Save")}
            </Button>
          )}
          <span className="muted" role="status">
            {form.isDirty && <NotSaved onDiscard={discard} />}
          </span>
          <span className="push-right pane-switch">
            <SegmentedControl label={t("Show")} options={panes} value={pane} onChange={setPane} />
          </span>
        </div>
      </div>
      <StoryPreview
        id={view.id}
        story={story}
        scans={scans}
        focusedBlock={focusedBlock}
        language={typedLanguage || writtenLanguageOf(record)}
      />
    </div>
  );
}

export function StoryScreen({ pathParameter: id }: { pathParameter: string }) {
  const record = useApiQuery(recordsApi.get, { id });
  if (!record.data) return <QueryStatus for={record} />;
  if (record.data.view.kind !== "story")
    return <Page title={t("Nothing here")}>{t("This record is not a story.")}</Page>;
  return <StoryEditor key={id} detail={record.data} />;
}
