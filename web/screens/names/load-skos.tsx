// The import's own routes do the work, in a process apart from the server.
import { useMutation } from "@tanstack/react-query";
import { type ImportTask, importsApi } from "../../../src/model/api/imports.ts";
import { call } from "../../api/client.ts";
import { announce } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { TextInput } from "../../design/inputs.tsx";
import { Failure, Notice } from "../../design/notices.tsx";
import { counted } from "../../design/words.ts";

async function perform(id: string, task: ImportTask) {
  let intake = await call(importsApi.start, { id, task });
  while (intake.working) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    intake = await call(importsApi.get, { id });
  }
  if (intake.failure) throw new Error(intake.failure);
  return intake;
}

async function load(file: File) {
  const { id } = await call(importsApi.begin, {});
  try {
    await call(importsApi.addFile, { id, name: file.name }, { file });
    const { sort } = await call(importsApi.survey, { id });
    if (sort !== "thesaurus") throw new Error(`${file.name} is not SKOS in Turtle or RDF/XML.`);
    await perform(id, "check");
  } catch (error) {
    await call(importsApi.discard, { id });
    throw error;
  }
  const { batch, outcome } = await perform(id, "run");
  announce(`Loaded ${file.name}.`, batch);
  return outcome;
}

export function LoadSkos({ onClose }: { onClose(): void }) {
  const { mutate, data: outcome, error, isPending } = useMutation({ mutationFn: load });
  return (
    <Dialog title="Import a SKOS file" onClose={onClose}>
      <TextInput
        label="File"
        help="Turtle or RDF/XML. A new edition updates the terms and keeps your edits."
        type="file"
        disabled={isPending}
        onChange={({ target }) => target.files?.[0] && mutate(target.files[0])}
      />
      {isPending && <Notice>Loading… A large thesaurus can take a minute.</Notice>}
      <Failure error={error} />
      {outcome && (
        <>
          <Notice tone="good">
            {counted(outcome.created, "term")} added, {outcome.updated} updated, {outcome.unchanged} unchanged.
          </Notice>
          {outcome.problems.slice(0, 5).map(({ message }) => (
            <p key={message} className="aside">
              {message}
            </p>
          ))}
          {outcome.warnings > 5 && <p className="aside">The import's report lists all {outcome.warnings} remarks.</p>}
          <Button tone="primary" onPress={onClose}>
            Done
          </Button>
        </>
      )}
    </Dialog>
  );
}
