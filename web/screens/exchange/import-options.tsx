import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { type ImportChoices, type ImportSession, importsApi } from "../../../src/api/imports.ts";
import { callApi } from "../../api/client.ts";
import { refetchAll, useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import type { DroppedFile } from "../../uploads/drop-zone.tsx";
import { ColumnMapping } from "./columns.tsx";
import { DestinationOptions } from "./destination.tsx";
import { Files } from "./files.tsx";

/** The wizard's second step. Each choice is saved at once; the mutation's `scope` keeps the saves in order. */
export function ImportOptionsStep({
  session,
  onFiles,
}: {
  session: ImportSession;
  onFiles(files: DroppedFile[]): void;
}) {
  const { id } = session;
  const [choices, setChoices] = useState(session.choices);
  const save = useMutation({
    scope: { id },
    async mutationFn({ check, ...made }: { choices: ImportChoices; check?: boolean }) {
      await callApi(importsApi.choose, { id, ...made });
      if (check) await callApi(importsApi.start, { id, task: "check" }).then(refetchAll);
    },
  });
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
  if (!preview) return <QueryStatus for={query} />;
  const choiceProps = { choices, change };
  return (
    <>
      <Files session={session} preview={preview} onFiles={onFiles} {...choiceProps} />
      {!preview.failure && <DestinationOptions preview={preview} {...choiceProps} />}
      {preview.columns.length > 0 && <ColumnMapping id={id} columns={preview.columns} {...choiceProps} />}
      <ErrorNotice error={save.error} />
      <div className="wizard-bar">
        <p className="muted">The check is a dry run: it writes nothing.</p>
        <Button
          tone="primary"
          isDisabled={preview.failure !== null || query.isPlaceholderData}
          isPending={save.isPending && save.variables.check}
          onPress={() => save.mutate({ choices, check: true })}
        >
          Check the import
        </Button>
      </div>
    </>
  );
}
