import { failureText, problemText } from "../../api/problems.ts";

const MAX_PROBLEMS = 5;

// A SKOS file goes through the ordinary import routes, which do the work outside the server's process.
import { useMutation } from "@tanstack/react-query";
import { type ImportTask, importsApi } from "../../../src/api/imports.ts";
import { callApi } from "../../api/client.ts";
import { toastWithUndo } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";

async function runTask(id: string, task: ImportTask) {
  let session = await callApi(importsApi.start, { id, task });
  while (session.working) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    session = await callApi(importsApi.get, { id });
  }
  const failure = failureText(session);
  if (failure) throw new Error(failure);
  return session;
}

async function load(file: File) {
  const { id } = await callApi(importsApi.begin, {});
  try {
    await callApi(importsApi.addFile, { id, name: file.name }, { file });
    const { sort } = await callApi(importsApi.survey, { id });
    if (sort !== "thesaurus") throw new Error(t("{name} is not SKOS in Turtle or RDF/XML.", { name: file.name }));
    await runTask(id, "check");
  } catch (error) {
    await callApi(importsApi.discard, { id });
    throw error;
  }
  const { batch, outcome } = await runTask(id, "run");
  toastWithUndo(t("Loaded {name}.", { name: file.name }), batch);
  return outcome;
}

export function LoadSkos({ onClose }: { onClose(): void }) {
  const { mutate, data: outcome, error, isPending } = useMutation({ mutationFn: load });
  return (
    <Dialog title={t("Import a SKOS file")} onClose={onClose}>
      <TextInput
        label={t("File")}
        help={t("Turtle or RDF/XML. A new edition updates the terms and keeps your edits.")}
        type="file"
        disabled={isPending}
        onChange={({ target }) => target.files?.[0] && mutate(target.files[0])}
      />
      {isPending && <Notice>{t("Loading… A large thesaurus can take a minute.")}</Notice>}
      <ErrorNotice error={error} />
      {outcome && (
        <>
          <Notice tone="good">
            {t("{created, plural, one {# term} other {# terms}} added, {updated} updated, {unchanged} unchanged.", {
              created: outcome.created,
              updated: outcome.updated,
              unchanged: outcome.unchanged,
            })}
          </Notice>
          {outcome.problems.slice(0, MAX_PROBLEMS).map((problem, index) => (
            <p key={index} className="muted">
              {problemText(problem)}
            </p>
          ))}
          {outcome.warnings > MAX_PROBLEMS && (
            <p className="muted">
              {t("The import's report lists all {warnings} remarks.", { warnings: outcome.warnings })}
            </p>
          )}
          <Button tone="primary" onPress={onClose}>
            {t("Done")}
          </Button>
        </>
      )}
    </Dialog>
  );
}
