import { useState } from "react";
import { type ProfileEntry, profilesApi } from "../../../src/model/api/profiles.ts";
import { withMark } from "../../../src/model/profiles/editing.ts";
import { chosenLayout, type Depth, defaultsFor } from "../../../src/model/profiles/form.ts";
import { extended, profiledKinds, ruleNames } from "../../../src/model/profiles/profile.ts";
import { capitalised } from "../../../src/model/wording.ts";
import { builtInProfiles } from "../../../src/standards/profiles.ts";
import { call } from "../../api/client.ts";
import { refresh, useApi } from "../../api/hooks.ts";
import { undoable } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useShortcut } from "../../app/shortcuts.ts";
import { Button } from "../../design/button.tsx";
import { Check } from "../../design/inputs.tsx";
import { Notice, Waiting } from "../../design/notices.tsx";
import { Page, useTitle } from "../../design/page.tsx";
import { Switch } from "../../design/switch.tsx";
import { nounFor } from "../../design/words.ts";
import { DepthSwitch } from "../../form/depth-switch.tsx";
import { Fields } from "../../form/fields/fields.tsx";
import { layoutOf } from "../../form/layout.ts";
import { learnNames } from "../../form/names.ts";
import { settled } from "../../form/pending.ts";
import { LocalElements } from "./local-elements.tsx";
import { Sections } from "./sections.tsx";
import type { Shaping } from "./shaping.ts";
import { useDraft } from "./use-draft.ts";

const kindOptions = profiledKinds.map((value) => ({ value, label: capitalised(nounFor(value)) }));

/** The form of a new record. Nothing can be typed in it, since a name that is typed would be added. */
function Preview({ shaping: { whole, kind }, depth }: { shaping: Shaping; depth: Depth }) {
  const { notice } = chosenLayout(whole, kind, depth);
  const layout = layoutOf({ kind, profile: whole, role: "administrator", depth }).filter(({ first }) => first);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus
    <section className="form-preview stack" aria-label="Preview" tabIndex={0}>
      <h2 className="label">Preview of a new {nounFor(kind)}</h2>
      {notice && <Notice>{notice}</Notice>}
      <fieldset disabled>
        <Fields kind={kind} layout={layout} values={defaultsFor(whole, kind)} onChange={() => {}} />
      </fieldset>
    </section>
  );
}

const Rules = ({ base, own, whole, change }: Shaping) => (
  <details className="shape-section">
    <summary>What else approval needs ({whole.rules.length})</summary>
    {ruleNames.map((rule) => (
      <Check
        key={rule}
        label={capitalised(rule)}
        checked={whole.rules.includes(rule)}
        onChange={(on) => change(withMark(base, own, "rules", rule, on))}
      />
    ))}
  </details>
);

function FormEditor({ entry, revision }: { entry: ProfileEntry; revision: number }) {
  const { name, label = name } = entry.profile;
  useTitle(label);
  learnNames(entry.linked);
  const [draft, keep] = useDraft(name);
  const [kind, setKind] = useState<(typeof profiledKinds)[number]>("item");
  const [depth, setDepth] = useState<Depth>("simple");
  const [discarded, setDiscarded] = useState(0);
  const own = draft?.profile ?? entry.profile;
  const base = builtInProfiles[own.extends];
  const [latest] = useState({ draft });
  latest.draft = draft;
  const shaping: Shaping = {
    ...{ base, own, kind, whole: extended(base, own) },
    change(profile) {
      latest.draft = { profile, revision: draft?.revision ?? revision };
      keep(latest.draft);
    },
  };
  async function save() {
    let sent = draft;
    const written = settled().then(() => {
      sent = latest.draft;
      return call(profilesApi.save, sent ?? { profile: own, revision });
    });
    const isSaved = await undoable(written, () => `Saved ${label}.`);
    await refresh();
    if (isSaved && sent)
      keep(latest.draft === sent ? null : latest.draft && { ...latest.draft, revision: sent.revision + 1 });
  }
  useShortcut("s", save);
  function discard() {
    keep(null);
    setDiscarded(discarded + 1);
  }
  return (
    <div className="form-editor">
      <div className="form-editor-head row">
        <div>
          <p className="aside">
            <Link to="/forms">Forms</Link> / based on {base.label}
          </p>
          <h1>{label}</h1>
        </div>
        <div className="row push">
          <Switch label="Kind of record" options={kindOptions} value={kind} onChange={setKind} />
          <DepthSwitch value={depth} onChange={setDepth} />
        </div>
      </div>
      <div className="form-panes">
        <div className="form-shape stack" key={`${kind} ${discarded}`}>
          <Sections key={depth} {...shaping} depth={depth} />
          <LocalElements {...shaping} kind={kind} />
          <Rules {...shaping} />
        </div>
        <Preview shaping={shaping} depth={depth} />
      </div>
      <div className="bottom-bar">
        <Button tone="primary" onPress={save}>
          Save
        </Button>
        {entry.usedBy.length === 0 && <span className="aside">No collection uses this profile yet.</span>}
        <span className="row aside push" role="status">
          {draft && draft.revision !== revision && (
            <>
              Someone has saved it since.
              <Button tone="link" onPress={() => keep({ ...draft, revision })}>
                Keep yours
              </Button>
            </>
          )}
          {draft && (
            <>
              Not saved
              <Button tone="link" onPress={discard}>
                Discard
              </Button>
            </>
          )}
        </span>
      </div>
    </div>
  );
}

export function FormEditorScreen({ argument: name }: { argument: string }) {
  const profiles = useApi(profilesApi.list, {});
  const entry = profiles.data?.find(({ profile }) => profile.name === name);
  if (entry?.record) return <FormEditor key={name} entry={entry} revision={entry.record.revision} />;
  if (!profiles.data || profiles.isFetching) return <Waiting for={profiles} />;
  return (
    <Page title="Nothing here" lede="Your institute has no profile of this name.">
      <Link to="/forms">Go to the profiles</Link>
    </Page>
  );
}
