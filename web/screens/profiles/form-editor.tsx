import { useState } from "react";
import { type ProfileEntry, profilesApi } from "../../../src/api/profiles.ts";
import { isAuthorityKind } from "../../../src/model/elements/kinds.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { withElementFlag } from "../../../src/model/profiles/editing.ts";
import { configuredLayout, defaultsFor, type FormDepth } from "../../../src/model/profiles/form.ts";
import { kindsWithForms, mergeProfiles, ruleNames } from "../../../src/model/profiles/profile.ts";
import { builtInProfiles } from "../../../src/standards/profiles.ts";
import { callApi } from "../../api/client.ts";
import { refetchAll, useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useShortcut } from "../../app/shortcuts.ts";
import { Button } from "../../design/button.tsx";
import { Checkbox } from "../../design/inputs.tsx";
import { nounFor } from "../../design/kind-words.ts";
import { Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, useTitle } from "../../design/page.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { Fields } from "../../form/fields/fields.tsx";
import { DepthSwitch } from "../../form/form-switches.tsx";
import { cacheLabels } from "../../form/label-cache.ts";
import { formFieldsFor } from "../../form/layout.ts";
import { flushPendingInputs } from "../../form/pending-inputs.ts";
import { rich, t, term } from "../../language/words.ts";
import { CardFields, CardPreview } from "./card-fields.tsx";
import type { ProfileEditorProps } from "./editor-props.ts";
import { LocalElements } from "./local-elements.tsx";
import { Sections } from "./sections.tsx";
import { withTypedDefaultsSaved } from "./typed-defaults.ts";
import { useProfileDraft } from "./use-draft.ts";

type FormPart = "card" | (typeof kindsWithForms)[number];

const partOptions: { value: FormPart; label: string }[] = [
  { value: "card", label: t("Card") },
  ...kindsWithForms.map((value) => ({ value, label: capitalise(nounFor(value)) })),
];

/** The form as it looks for a new record. It is disabled, because typing in a picker would create a record. */
function Preview({ editorProps: { resolved, kind }, depth }: { editorProps: ProfileEditorProps; depth: FormDepth }) {
  const { notice } = configuredLayout(resolved, kind, depth);
  const layout = formFieldsFor({ kind, profile: resolved, role: "administrator", depth }).filter(
    ({ isPrimary }) => isPrimary,
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus
    <section className="form-preview stack" aria-label={t("Preview")} tabIndex={0}>
      <h2 className="label">{t("Preview of a new {noun}", { noun: nounFor(kind) })}</h2>
      {notice && <Notice>{term(notice)}</Notice>}
      <fieldset disabled>
        <Fields kind={kind} layout={layout} values={defaultsFor(resolved, kind)} onChange={() => {}} />
      </fieldset>
    </section>
  );
}

const Rules = ({ base, own, resolved, change }: ProfileEditorProps) => (
  <details className="settings-section">
    <summary>{t("What else approval needs ({count})", { count: resolved.rules.length })}</summary>
    {ruleNames.map((rule) => (
      <Checkbox
        key={rule}
        label={capitalise(term(rule))}
        checked={resolved.rules.includes(rule)}
        onChange={(on) => change(withElementFlag(base, own, "rules", rule, on))}
      />
    ))}
  </details>
);

function FormEditor({ entry, revision }: { entry: ProfileEntry; revision: number }) {
  const { name, label = name } = entry.profile;
  useTitle(label);
  cacheLabels(entry.linked);
  const [draft, setDraft] = useProfileDraft(name);
  const [part, setPart] = useState<FormPart>("item");
  const kind = part === "card" ? "item" : part;
  const [depth, setDepth] = useState<FormDepth>("simple");
  const [discardCount, setDiscardCount] = useState(0);
  const own = draft?.profile ?? entry.profile;
  const base = builtInProfiles[own.extends];
  const [latest] = useState({ draft });
  latest.draft = draft;
  const editorProps: ProfileEditorProps = {
    base,
    own,
    kind,
    resolved: mergeProfiles(base, own),
    change(profile) {
      latest.draft = { profile, revision: draft?.revision ?? revision };
      setDraft(latest.draft);
    },
  };
  async function save() {
    let sent = draft;
    const written = flushPendingInputs().then(async () => {
      sent = latest.draft;
      const profile = await withTypedDefaultsSaved(sent?.profile ?? own);
      return callApi(profilesApi.save, { profile, revision: sent?.revision ?? revision });
    });
    const isSaved = await runUndoable(written, () => t("Saved {label}.", { label }));
    await refetchAll();
    if (!isSaved || !sent) return;
    // Changes made during the save remain a draft, now based on the revision that the save created.
    const editedDuringSave = latest.draft === sent ? null : latest.draft;
    setDraft(editedDuringSave && { ...editedDuringSave, revision: sent.revision + 1 });
  }
  useShortcut("s", save);
  function discard() {
    setDraft(null);
    setDiscardCount(discardCount + 1);
  }
  return (
    <div className="form-editor">
      <div className="form-editor-head row">
        <div>
          <p className="muted">
            {rich("<link>Forms</link> / based on {label}", { link: <Link to="/forms" />, label: base.label })}
          </p>
          <h1>{label}</h1>
        </div>
        <div className="row push-right">
          <SegmentedControl label={t("Kind of record")} options={partOptions} value={part} onChange={setPart} />
          {part !== "card" && <DepthSwitch value={depth} onChange={setDepth} />}
        </div>
      </div>
      {part === "card" ? (
        <div className="form-panes">
          <div className="form-settings stack">
            <CardFields {...editorProps} />
          </div>
          <CardPreview profile={editorProps.resolved} />
        </div>
      ) : (
        <div className="form-panes">
          <div className="form-settings stack" key={`${kind} ${discardCount}`}>
            <Sections key={depth} {...editorProps} depth={depth} />
            {!isAuthorityKind(kind) && (
              <>
                <LocalElements {...editorProps} kind={kind} />
                <Rules {...editorProps} />
              </>
            )}
          </div>
          <Preview editorProps={editorProps} depth={depth} />
        </div>
      )}
      <div className="bottom-bar">
        <Button tone="primary" onPress={save}>
          {t("Save")}
        </Button>
        {entry.usedBy.length === 0 && <span className="muted">{t("No collection uses this form yet.")}</span>}
        <span className="row muted push-right" role="status">
          {draft && draft.revision !== revision && (
            <>
              {t("Someone has saved it since.")}
              <Button tone="link" onPress={() => setDraft({ ...draft, revision })}>
                {t("Keep yours")}
              </Button>
            </>
          )}
          {draft && (
            <>
              {t("Not saved")}
              <Button tone="link" onPress={discard}>
                {t("Discard")}
              </Button>
            </>
          )}
        </span>
      </div>
    </div>
  );
}

export function FormEditorScreen({ pathParameter: name }: { pathParameter: string }) {
  const profiles = useApiQuery(profilesApi.list, {});
  const entry = profiles.data?.find(({ profile }) => profile.name === name);
  if (entry?.record) return <FormEditor key={name} entry={entry} revision={entry.record.revision} />;
  if (!profiles.data || profiles.isFetching) return <QueryStatus for={profiles} />;
  return (
    <Page title={t("Nothing here")} intro={t("Your institute has no form of this name.")}>
      <Link to="/forms">{t("Go to the forms")}</Link>
    </Page>
  );
}
