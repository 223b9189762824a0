import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { type Choices, type Intake, importsApi } from "../../../src/model/api/imports.ts";
import { call } from "../../api/client.ts";
import { refresh, useApi } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Failure, Waiting } from "../../design/notices.tsx";
import type { Dropped } from "../../uploads/dropping.tsx";
import { Columns } from "./columns.tsx";
import { Destination } from "./destination.tsx";
import { Files } from "./files.tsx";

export interface Choosable {
  choices: Choices;
  change(changes: Choices): void;
}

/** The second step. Each choice is saved as it is made, in order. */
export function Choosing({ intake, onFiles }: { intake: Intake; onFiles(files: Dropped[]): void }) {
  const { id } = intake;
  const [choices, setChoices] = useState(intake.choices);
  const save = useMutation({
    scope: { id },
    async mutationFn({ check, ...made }: { choices: Choices; check?: boolean }) {
      await call(importsApi.choose, { id, ...made });
      if (check) await call(importsApi.start, { id, task: "check" }).then(refresh);
    },
  });
  function change(changes: Choices) {
    setChoices({ ...choices, ...changes });
    save.mutate({ choices: { ...choices, ...changes } });
  }
  const { file, encoding, separator, sheet, headerRow } = choices;
  const query = useApi(importsApi.survey, { id, file, encoding, separator, sheet, headerRow }, { keep: true });
  const survey = query.data;
  if (!survey) return <Waiting for={query} />;
  const choosable = { choices, change };
  return (
    <>
      <Files intake={intake} survey={survey} onFiles={onFiles} {...choosable} />
      {!survey.failure && <Destination survey={survey} {...choosable} />}
      {survey.columns.length > 0 && <Columns id={id} columns={survey.columns} {...choosable} />}
      <Failure error={save.error} />
      <div className="wizard-bar">
        <p className="aside">The check is a dry run: it writes nothing.</p>
        <Button
          tone="primary"
          isDisabled={survey.failure !== null || query.isPlaceholderData}
          isPending={save.isPending && save.variables.check}
          onPress={() => save.mutate({ choices, check: true })}
        >
          Check the import
        </Button>
      </div>
    </>
  );
}
