import { t } from "../../language/words.ts";
import "./exchange.css";
import "./tables.css";
import { useQuery } from "@tanstack/react-query";
import { type ImportSession, importLimits, importsApi } from "../../../src/api/imports.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { callApi } from "../../api/client.ts";
import { apiQuery, refetchAll, useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link, navigate, useLocation } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { formatBytes, formatDay, labelFor } from "../../design/format.ts";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { type DroppedFile, DropZone } from "../../uploads/drop-zone.tsx";
import { FailedFiles, UploadProgress } from "../../uploads/progress.tsx";
import { type Uploads, useUploads } from "../../uploads/use-uploads.ts";
import { ExchangeTabs } from "./exchange-tabs.tsx";
import { ImportOptionsStep } from "./import-options.tsx";
import { TaskView } from "./task.tsx";

const importUrl = (id: string) => `/import?upload=${id}`;
const steps = [t("Add files"), t("Choose"), t("Check"), t("Import")];

const Steps = ({ at }: { at: number }) => (
  <ol className="wizard-steps" aria-label={t("Steps")}>
    {steps.map((step, index) => (
      <li key={step} aria-current={index === at ? "step" : undefined} data-done={index < at || undefined}>
        {step}
      </li>
    ))}
  </ol>
);

/** An index into `steps`. A finished import is past the last step. */
function currentStep({ task, files, working, failure }: ImportSession): number {
  if (files === 0) return 0;
  if (!task) return 1;
  if (task === "check") return 2;
  const isDone = task === "run" && !working && !failure;
  return isDone ? steps.length : 3;
}

function statusBadgeOf({ task, working, failure }: Pick<ImportSession, "task" | "working" | "failure">) {
  if (working) return <span className="badge caution">{t("At work")}</span>;
  if (failure) return <span className="badge caution">{t("Stopped")}</span>;
  if (task === "run") return <span className="badge good">{t("Imported")}</span>;
  return <span className="badge">{task === "undo" ? t("Undone") : t("Not imported yet")}</span>;
}

function RecentImports() {
  const imports = useApiQuery(importsApi.list, {}).data?.imports.filter(({ files }) => files > 0) ?? [];
  const discard = useApiMutation(importsApi.discard);
  if (imports.length === 0) return null;
  const intro = t("Uploads are kept for {keptDays} days. Discarding one leaves what it imported in the catalogue.", {
    keptDays: importLimits.keptDays,
  });
  return (
    <Section title={t("Your recent imports")} intro={intro}>
      <table className="listing">
        <tbody>
          {imports.map((each) => (
            <tr key={each.id}>
              <th scope="row">
                <Link to={importUrl(each.id)}>{each.name}</Link>
                <p className="muted">
                  {t("{files, plural, one {# file} other {# files}}", { files: each.files })} ·{" "}
                  {formatBytes(each.bytes)} · {formatDay(each.touchedAt.slice(0, 10))}
                </p>
              </th>
              <td>{statusBadgeOf(each)}</td>
              <td>
                <Button
                  tone="quiet"
                  aria-label={t("Discard {name}", { name: each.name })}
                  isDisabled={each.working}
                  onPress={() => discard.mutate({ id: each.id })}
                >
                  {t("Discard")}
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <ErrorNotice error={discard.error} />
    </Section>
  );
}

const FirstDropZone = ({ onFiles }: { onFiles(files: DroppedFile[]): void }) => (
  <DropZone large onFiles={onFiles}>
    <h2>{t("Drop a spreadsheet and its scans here")}</h2>
    <p>
      {t(
        "Or a folder of scans alone, to describe them later. Excel, ODS, CSV, JSON and XML exports are read, as are MARC, EAD, LIDO, MODS, Dublin Core, IIIF and SKOS. Nothing enters the catalogue until you have seen what would happen.",
      )}
    </p>
    <p className="muted">
      {t("Up to {files, plural, one {# file} other {# files}} of {size} each, and {size2} in all.", {
        files: importLimits.files,
        size: formatBytes(importLimits.fileBytes),
        size2: formatBytes(importLimits.bytes),
      })}
    </p>
  </DropZone>
);

const ScansDropZone = ({ onFiles }: { onFiles(files: DroppedFile[]): void }) => (
  <DropZone large onFiles={onFiles}>
    <h2>{t("Drop a folder of scans here")}</h2>
    <p>
      {t(
        "Each scan becomes an item to describe, and your subfolders become folders of the collection. Your own files are left as they are.",
      )}
    </p>
  </DropZone>
);

/** With `checksAgain`, the dry run is repeated once the files are there. */
type AddFiles = (files: DroppedFile[], options?: { checksAgain: boolean }) => void;

function Wizard({ id, uploads, onFiles }: { id: string; uploads: Uploads; onFiles: AddFiles }) {
  const query = useQuery({
    ...apiQuery(importsApi.get, { id }),
    refetchInterval: ({ state }) => (state.data?.working ? 500 : false),
  });
  const session = query.data;
  if (!session) return <QueryStatus for={query} />;
  const { task, files } = session;
  return (
    <>
      <Steps at={uploads.busy ? 0 : currentStep(session)} />
      <FailedFiles problems={uploads.failures} />
      {uploads.busy ? (
        <UploadProgress uploads={uploads} />
      ) : files === 0 ? (
        <FirstDropZone onFiles={onFiles} />
      ) : task ? (
        <TaskView session={session} task={task} onFiles={(files) => onFiles(files, { checksAgain: true })} />
      ) : (
        <ImportOptionsStep session={session} onFiles={onFiles} />
      )}
    </>
  );
}

/** The collection that `?in=` names, if the user has come from one. */
function useCollectionOfLocation() {
  const id = useLocation().parameters.get("in");
  const view = useApiQuery(recordsApi.get, { id: id ?? "" }, { enabled: id !== null }).data?.view;
  return view?.kind === "collection" ? view : undefined;
}

async function beginImport(collection: string | undefined): Promise<string> {
  const { id } = await callApi(importsApi.begin, {});
  if (collection) await callApi(importsApi.choose, { id, choices: { collection } });
  navigate(importUrl(id));
  return id;
}

/** `?upload=` holds the id of the import session. All other state is on the server, so a reload loses nothing. */
export function ImportScreen() {
  const { parameters } = useLocation();
  const id = parameters.get("upload");
  const collection = useCollectionOfLocation();
  const uploads = useUploads();
  async function add(files: DroppedFile[], checksAgain: boolean) {
    if (files.length === 0) return;
    const sessionId = id ?? (await beginImport(collection?.id));
    async function afterLastFile() {
      if (checksAgain) await callApi(importsApi.start, { id: sessionId, task: "check" }).catch(showFailure);
      await refetchAll();
    }
    await uploads.send(importsApi.addFile, (name) => ({ id: sessionId, name }), files, afterLastFile);
  }
  const onFiles: AddFiles = (files, options) => void add(files, options?.checksAgain ?? false).catch(showFailure);
  const allImportsLink = (
    <Link className="button quiet" to="/import">
      {t("All imports")}
    </Link>
  );
  return (
    <Page title={t("Import")} actions={id && allImportsLink}>
      {id ? (
        <Wizard key={id} id={id} uploads={uploads} onFiles={onFiles} />
      ) : (
        <>
          <ExchangeTabs />
          {collection && (
            <Notice>
              {t("What you drop here goes into the collection “{label}”.", { label: labelFor(collection) })}
            </Notice>
          )}
          {parameters.get("only") === "scans" ? (
            <ScansDropZone onFiles={onFiles} />
          ) : (
            <FirstDropZone onFiles={onFiles} />
          )}
          <RecentImports />
        </>
      )}
    </Page>
  );
}
