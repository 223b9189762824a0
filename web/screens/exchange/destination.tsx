import { useState } from "react";
import { importsApi, type UploadPreview } from "../../../src/api/imports.ts";
import { searchApi } from "../../../src/api/search.ts";
import { searchLanguages } from "../../../src/model/search/languages.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { useSession } from "../../app/session.ts";
import { Checkbox, Select, TextInput } from "../../design/inputs.tsx";
import { Section } from "../../design/page.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import type { ImportChoicesProps } from "./choices-props.ts";

const languageNames = new Intl.DisplayNames("en", { type: "language" });
const languageLabels = Object.fromEntries(searchLanguages.map((code) => [code, languageNames.of(code) ?? code]));

function CollectionOptions({ choices, change }: ImportChoicesProps) {
  const { institute } = useSession();
  const collections = useApiQuery(searchApi.branches, { id: institute.id, limit: 200 }).data?.branches;
  const profiles = useApiQuery(importsApi.list, {}).data?.profiles ?? [];
  const existing = collections?.find(({ id }) => id === choices.collection);
  const [typed, setTyped] = useState<string>();
  if (!collections) return null;
  return (
    <>
      {collections.length > 0 && (
        <Select
          label="Collection"
          help="For a corrected file, choose the collection that it went into."
          value={existing?.id ?? ""}
          onChange={({ target }) =>
            change({ collection: target.value || typed?.trim() || undefined, profile: undefined, language: undefined })
          }
        >
          {selectOptions(Object.fromEntries(collections.map(({ id, label }) => [id, label])), "A new collection")}
        </Select>
      )}
      {!existing && (
        <div className="wizard-fields">
          <TextInput
            label="Title of the collection"
            help="If you leave it empty, it is named after the file or folder. A row whose code is in the catalogue then updates that record."
            maxLength={500}
            value={typed ?? choices.collection ?? ""}
            onChange={({ target }) => {
              setTyped(target.value);
              change({ collection: target.value.trim() || undefined });
            }}
          />
          <Select
            label="Profile"
            help="The standard that its forms follow."
            value={choices.profile ?? ""}
            onChange={({ target }) => change({ profile: target.value || undefined })}
          >
            {selectOptions(
              Object.fromEntries(profiles.slice(1).map(({ name, label }) => [name, label])),
              profiles[0]?.label ?? "",
            )}
          </Select>
          <Select
            label="Language of the descriptions"
            help="Search then finds other forms of a word."
            value={choices.language ?? ""}
            onChange={({ target }) => change({ language: target.value || undefined })}
          >
            {selectOptions(languageLabels, "Guess from the text")}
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
  const checkbox = (name: "approve" | "overwrite", label: string) => (
    <Checkbox label={label} checked={choices[name] ?? false} onChange={(on) => change({ [name]: on })} />
  );
  if (sort === "thesaurus") return null;
  return (
    <Section
      title="Where it goes"
      intro="New records are drafts, which the public does not see, until an editor approves them."
    >
      <CollectionOptions choices={choices} change={change} />
      {isEditor && (
        <div>
          {checkbox("approve", "Approve the records, so that they are public at once")}
          {sort !== "scans" && checkbox("overwrite", "Let the file win over edits made in the catalogue")}
        </div>
      )}
    </Section>
  );
}
