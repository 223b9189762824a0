import "./profiles.css";
import { useState } from "react";
import { FileTrigger } from "react-aria-components";
import { type ProfileEntry, profilesApi } from "../../../src/api/profiles.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { foldText } from "../../../src/model/search/fold.ts";
import { builtInProfiles } from "../../../src/standards/profiles.ts";
import { apiUrl, callApi } from "../../api/client.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Link, navigate } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { t } from "../../language/words.ts";

/** A slug of the label, by which collections and files refer to the profile. A non-Latin label gets a generated one. */
const nameFrom = (label: string) =>
  foldText(label)
    .match(/[a-z0-9]+/g)
    ?.join("-")
    .slice(0, 64) ?? `profile-${Date.now().toString(36)}`;

function NewProfile({ standard, onClose }: { standard: string; onClose(): void }) {
  const save = useApiMutation(profilesApi.save);
  return (
    <Dialog title={t("New form")} onClose={onClose}>
      <Form
        onSubmit={(text) =>
          save.mutate(
            { profile: { name: nameFrom(text("label")), label: text("label"), extends: text("extends") }, revision: 0 },
            { onSuccess: ({ name }) => navigate(`/forms/${name}`) },
          )
        }
      >
        <TextInput label={t("Name")} name="label" autoComplete="off" required autoFocus />
        <Select label={t("Based on")} name="extends" defaultValue={standard}>
          {Object.values(builtInProfiles).map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </Select>
        <ErrorNotice error={save.error} />
        <Button type="submit" tone="primary" isPending={save.isPending}>
          {t("Create")}
        </Button>
      </Form>
    </Dialog>
  );
}

function Row({ entry: { profile, record, usedBy }, onAdapt }: { entry: ProfileEntry; onAdapt(name: string): void }) {
  const { name, label = name } = profile;
  const remove = (id: string) =>
    runUndoable(callApi(recordsApi.remove, { selection: { ids: [id] } }), () => t("Removed {label}.", { label }));
  return (
    <tr>
      <th scope="row">
        {record ? <Link to={`/forms/${name}`}>{label}</Link> : label}
        <div className="muted">
          {record ? t("Based on {label}", { label: builtInProfiles[profile.extends].label }) : t("Built in")}
        </div>
      </th>
      <td>
        {usedBy.length > 3
          ? t("{count, plural, one {# collection} other {# collections}}", { count: usedBy.length })
          : usedBy.map(({ id, label }) => (
              <div key={id}>
                <Link to={`/records/${id}`}>{label}</Link>
              </div>
            ))}
      </td>
      <td>
        {record ? (
          <MenuButton
            label={t("Manage")}
            tone="quiet"
            items={[
              { label: t("Edit the form"), run: () => navigate(`/forms/${name}`) },
              { label: t("Export as a file"), run: () => location.assign(apiUrl(profilesApi.export, { name })) },
              { label: t("Remove"), run: () => remove(record.id) },
            ]}
          />
        ) : (
          <Button tone="quiet" aria-label={t("Adapt {label}", { label })} onPress={() => onAdapt(name)}>
            {t("Adapt…")}
          </Button>
        )}
      </td>
    </tr>
  );
}

export function ProfilesScreen() {
  const profiles = useApiQuery(profilesApi.list, {});
  const [standard, setStandard] = useState<string>();

  async function load(files: FileList | null) {
    const [file] = files ?? [];
    if (file)
      await runUndoable(callApi(profilesApi.load, { file: file.name }, { file }), ({ name, isGuessed }) =>
        t(
          "Loaded {name}.{isGuessed, select, true { The file is not UTF-8, so its encoding was guessed. Check its labels.} other {}}",
          { name, isGuessed },
        ),
      );
  }
  return (
    <Page
      title={t("Forms")}
      intro={t(
        "A form decides a collection's fields, what approval needs and what stays with staff. Adapt a standard here, then choose your form under “Cataloguing form” on a collection's record.",
      )}
      actions={
        <>
          <Link className="button" to="/care/checks">
            {t("Check records")}
          </Link>
          <FileTrigger acceptedFileTypes={[".json"]} onSelect={load}>
            <Button>{t("Load a file…")}</Button>
          </FileTrigger>
          <Button tone="primary" icon="add" onPress={() => setStandard("sepiades")}>
            {t("New form")}
          </Button>
        </>
      }
    >
      {profiles.data ? (
        <table className="listing profiles">
          <thead>
            <tr className="label">
              <th>{t("Form")}</th>
              <th>{t("Used by")}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {profiles.data.map((entry) => (
              <Row key={entry.profile.name} entry={entry} onAdapt={setStandard} />
            ))}
          </tbody>
        </table>
      ) : (
        <QueryStatus for={profiles} />
      )}
      {standard && <NewProfile standard={standard} onClose={() => setStandard(undefined)} />}
    </Page>
  );
}
