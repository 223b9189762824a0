import "./exchange.css";
import "./tables.css";
import { useQuery } from "@tanstack/react-query";
import { type Intake, importLimits, importsApi } from "../../../src/model/api/imports.ts";
import { call } from "../../api/client.ts";
import { reading, refresh, useApi, useChange } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link, navigate, useLocation } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Failure, Waiting } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { counted, dayInWords, sizeInWords } from "../../design/words.ts";
import { type Dropped, DropZone } from "../../uploads/dropping.tsx";
import { BadFiles, SendingMeter } from "../../uploads/meter.tsx";
import { type Sending, useSending } from "../../uploads/sending.ts";
import { Choosing } from "./choosing.tsx";
import { ExchangeTabs } from "./exchange-tabs.tsx";
import { TaskView } from "./task.tsx";

const addressOf = (id: string) => `/import?upload=${id}`;
const steps = ["Add files", "Choose", "Check", "Import"];

const Steps = ({ at }: { at: number }) => (
  <ol className="wizard-steps" aria-label="Steps">
    {steps.map((step, place) => (
      <li key={step} aria-current={place === at ? "step" : undefined} data-done={place < at || undefined}>
        {step}
      </li>
    ))}
  </ol>
);

function standingOf({ task, working, failure }: Pick<Intake, "task" | "working" | "failure">) {
  if (working) return <span className="badge caution">At work</span>;
  if (failure) return <span className="badge caution">Stopped</span>;
  if (task === "run") return <span className="badge good">Imported</span>;
  return <span className="badge">{task === "undo" ? "Undone" : "Not imported yet"}</span>;
}

function Recent() {
  const imports = useApi(importsApi.list, {}).data?.imports.filter(({ files }) => files > 0) ?? [];
  const discard = useChange(importsApi.discard);
  if (imports.length === 0) return null;
  const lede = `Uploads are kept for ${importLimits.keptDays} days. Discarding one leaves what it imported in the catalogue.`;
  return (
    <Section title="Your recent imports" lede={lede}>
      <table className="listing">
        <tbody>
          {imports.map((each) => (
            <tr key={each.id}>
              <th scope="row">
                <Link to={addressOf(each.id)}>{each.name}</Link>
                <p className="aside">
                  {counted(each.files, "file")} · {sizeInWords(each.bytes)} · {dayInWords(each.touchedAt.slice(0, 10))}
                </p>
              </th>
              <td>{standingOf(each)}</td>
              <td>
                <Button
                  tone="quiet"
                  aria-label={`Discard ${each.name}`}
                  isDisabled={each.working}
                  onPress={() => discard.mutate({ id: each.id })}
                >
                  Discard
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Failure error={discard.error} />
    </Section>
  );
}

const FirstFiles = ({ onFiles }: { onFiles(files: Dropped[]): void }) => (
  <DropZone large onFiles={onFiles}>
    <h2>Drop a spreadsheet and its scans here</h2>
    <p>
      Or a folder of scans alone, to describe them later. XLSX, CSV, MARC, EAD, Dublin Core and SKOS are read. Nothing
      enters the catalogue until you have seen what would happen.
    </p>
    <p className="aside">
      Up to {counted(importLimits.files, "file")} of {sizeInWords(importLimits.fileBytes)} each, and{" "}
      {sizeInWords(importLimits.bytes)} in all.
    </p>
  </DropZone>
);

function Wizard({ id, sending, onFiles }: { id: string; sending: Sending; onFiles(files: Dropped[]): void }) {
  const query = useQuery({
    ...reading(importsApi.get, { id }),
    refetchInterval: ({ state }) => (state.data?.working ? 500 : false),
  });
  const intake = query.data;
  if (!intake) return <Waiting for={query} />;
  const { task, files, working, failure } = intake;
  const isDone = task === "run" && !working && !failure;
  return (
    <>
      <Steps at={sending.busy || files === 0 ? 0 : !task ? 1 : task === "check" ? 2 : isDone ? 4 : 3} />
      <BadFiles problems={sending.failures} />
      {sending.busy ? (
        <SendingMeter sending={sending} />
      ) : files === 0 ? (
        <FirstFiles onFiles={onFiles} />
      ) : task ? (
        <TaskView intake={intake} task={task} />
      ) : (
        <Choosing intake={intake} onFiles={onFiles} />
      )}
    </>
  );
}

/** `?upload=` names the import in hand. All else is on the server, so a reload loses nothing. */
export function ImportScreen() {
  const id = useLocation().parameters.get("upload");
  const sending = useSending();
  async function add(files: Dropped[]) {
    if (files.length === 0) return;
    const into = id ?? (await call(importsApi.begin, {})).id;
    if (!id) navigate(addressOf(into));
    await sending.send(importsApi.addFile, (name) => ({ id: into, name }), files, refresh);
  }
  const onFiles = (files: Dropped[]) => void add(files).catch(showFailure);
  const another = (
    <Link className="button quiet" to="/import">
      All imports
    </Link>
  );
  return (
    <Page title="Import" actions={id && another}>
      {id ? (
        <Wizard key={id} id={id} sending={sending} onFiles={onFiles} />
      ) : (
        <>
          <ExchangeTabs />
          <FirstFiles onFiles={onFiles} />
          <Recent />
        </>
      )}
    </Page>
  );
}
