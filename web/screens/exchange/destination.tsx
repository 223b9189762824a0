import { useState } from "react";
import { importsApi, type UploadPreview } from "../../../src/api/imports.ts";
import { searchApi } from "../../../src/api/search.ts";
import { searchLanguages } from "../../../src/model/search/languages.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { useSession } from "../../app/session.ts";
import { Checkbox, Select, TextInput } from "../../design/inputs.tsx";
import { Section } from "../../design/page.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import { t } from "../../language/words.ts";
import type { ImportChoicesProps } from "./choices-props.ts";

const languageNames = new Intl.DisplayNames("en", { type: "language" });
const languageLabels = Object.fromEntries(searchLanguages.map((code) => [code, languageNames.of(code) ?? code]));

function useCollections() {
  const { institute } = useSession();
  return useApiQuery(searchApi.branches, { id: institute.id, limit: 200 }).data?.branches;
}

/** `fromFile`: the titles that the collections get if none is typed, once a check has found them. */
function TitleInput({
  value,
  fromFile = [],
  onChange,
}: {
  value: string;
  fromFile?: string[];
  onChange(title: string): void;
}) {
  const whenEmpty =
    fromFile.length > 0
      ? t("Left empty, the records go into {titles}.", { titles: fromFile.map((title) => `“${title}”`).join(", ") })
      : t(
          "Left empty, it is taken from the file or folder, and a row whose code is in the catalogue updates that record.",
        );
  return (
    <TextInput
      label={t("Title of the collection")}
      help={t("Visitors see it. {whenEmpty}", { whenEmpty })}
      maxLength={500}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

function ApproveChoice({ choices, change }: ImportChoicesProps) {
  if (!useSession().can("editor")) return null;
  return (
    <Checkbox
      label={t("Approve the records, so that they are public at once")}
      checked={choices.approve ?? false}
      onChange={(approve) => change({ approve })}
    />
  );
}

function CollectionOptions({ areScans, choices, change }: ImportChoicesProps & { areScans: boolean }) {
  const collections = useCollections();
  const profiles = useApiQuery(importsApi.list, {}).data?.profiles ?? [];
  const existing = collections?.find(({ id }) => id === choices.collection);
  const [typed, setTyped] = useState<string>();
  if (!collections) return null;
  return (
    <>
      {collections.length > 0 && (
        <Select
          label={t("Collection")}
          help={
            areScans
              ? t(
                  "A scan that is named after a record goes to that record. If you choose a collection, only its records count.",
                )
              : t("For a corrected file, choose the collection that it went into.")
          }
          value={existing?.id ?? ""}
          onChange={({ target }) =>
            change({ collection: target.value || typed?.trim() || undefined, profile: undefined, language: undefined })
          }
        >
          {selectOptions(
            Object.fromEntries(collections.map(({ id, label }) => [id, label])),
            areScans ? t("Their own records, or else a new collection") : t("A new collection"),
          )}
        </Select>
      )}
      {!existing && (
        <TitleInput
          value={typed ?? choices.collection ?? ""}
          onChange={(title) => {
            setTyped(title);
            change({ collection: title.trim() || undefined });
          }}
        />
      )}
      {!existing && (
        <div className="wizard-fields">
          <Select
            label={t("Cataloguing form")}
            help={t("The standard (profile) that decides its fields.")}
            value={choices.profile ?? ""}
            onChange={({ target }) => change({ profile: target.value || undefined })}
          >
            {selectOptions(
              Object.fromEntries(profiles.slice(1).map(({ name, label }) => [name, label])),
              profiles[0]?.label ?? "",
            )}
          </Select>
          <Select
            label={t("Language of the descriptions")}
            help={t("Search then finds other forms of a word.")}
            value={choices.language ?? ""}
            onChange={({ target }) => change({ language: target.value || undefined })}
          >
            {selectOptions(languageLabels, t("Guess from the text"))}
          </Select>
        </div>
      )}
    </>
  );
}

export function DestinationOptions({
  preview: { sort },
  choices,
  change,
}: ImportChoicesProps & { preview: UploadPreview }) {
  const isEditor = useSession().can("editor");
  if (sort === "thesaurus") return null;
  return (
    <Section
      title={t("Where it goes")}
      intro={t("New records are drafts, which the public does not see, until an editor approves them.")}
    >
      <CollectionOptions areScans={sort === "scans"} choices={choices} change={change} />
      {isEditor && (
        <div>
          <ApproveChoice choices={choices} change={change} />
          {sort !== "scans" && (
            <Checkbox
              label={t("Let the file win over edits made in the catalogue")}
              checked={choices.overwrite ?? false}
              onChange={(overwrite) => change({ overwrite })}
            />
          )}
        </div>
      )}
    </Section>
  );
}

/** The two choices that are easily missed below a long list of columns, offered again with the check. */
export function DestinationReminder({
  newCollections,
  choices,
  change,
}: ImportChoicesProps & { newCollections?: string[] }) {
  const collections = useCollections();
  const [wasCheckedUntitled] = useState(choices.collection === undefined);
  const [title, setTitle] = useState(choices.collection ?? "");
  if (!collections) return null;
  const existing = collections.find(({ id }) => id === choices.collection);
  return (
    <section className="wizard-part wizard-destination">
      <h3>{t("Where it goes")}</h3>
      {existing ? (
        <p>{t("Into the collection “{label}”.", { label: existing.label })}</p>
      ) : (
        <TitleInput
          value={title}
          fromFile={wasCheckedUntitled ? newCollections : undefined}
          onChange={(typed) => {
            setTitle(typed);
            change({ collection: typed.trim() || undefined });
          }}
        />
      )}
      <ApproveChoice choices={choices} change={change} />
    </section>
  );
}
