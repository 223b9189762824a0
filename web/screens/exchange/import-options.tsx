import { type ImportChoices, type ImportSession, importsApi } from "../../../src/api/imports.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import type { DroppedFile } from "../../uploads/drop-zone.tsx";
import { ColumnMapping } from "./columns.tsx";
import { DestinationOptions } from "./destination.tsx";
import { Files } from "./files.tsx";
import { RowPreviewPanel } from "./row-preview.tsx";
import { useChoices } from "./use-choices.ts";

/** The wizard's second step. Each choice is saved at once. */
export function ImportOptionsStep({
  session,
  onFiles,
}: {
  session: ImportSession;
  onFiles(files: DroppedFile[]): void;
}) {
  const { id } = session;
  const { choices, setChoices, save } = useChoices(session);
  function change(changes: ImportChoices) {
    setChoices({ ...choices, ...changes });
    save.mutate({ choices: { ...choices, ...changes } });
  }
  const { file, encoding, separator, sheet, headerRow } = choices;
  const query = useApiQuery(
    importsApi.survey,
    { id, file, encoding, separator, sheet, headerRow },
    { keepPrevious: true },
  );
  const preview = query.data;
  // The first record is made while the file is being looked into, and its panel finds it in the cache.
  useApiQuery(importsApi.preview, { id, choices, position: 0 }, { enabled: query.isPending });
  if (!preview) return <QueryStatus for={query} />;
  const choiceProps = { choices, change };
  const hasRecords = !preview.failure && preview.sort !== "thesaurus";
  return (
    <>
      <div className="wizard-choices">
        <Files
          session={session}
          preview={preview}
          isOutdated={query.isFetching && !query.isFetchedAfterMount}
          onFiles={onFiles}
          {...choiceProps}
        />
        {hasRecords && <RowPreviewPanel id={id} total={preview.file ? preview.rows : preview.scans} {...choiceProps} />}
        {preview.columns.length > 0 && <ColumnMapping id={id} survey={preview} {...choiceProps} />}
        {!preview.failure && <DestinationOptions preview={preview} {...choiceProps} />}
      </div>
      <ErrorNotice error={save.error} />
      <div className="wizard-bar">
        <p className="muted">{t("The check is a dry run: it writes nothing.")}</p>
        <Button
          tone="primary"
          isDisabled={preview.failure !== null || query.isPlaceholderData}
          isPending={save.isPending && save.variables.check}
          onPress={() => save.mutate({ choices, check: true })}
        >
          {t("Check the import")}
        </Button>
      </div>
    </>
  );
}
