import { useQuery } from "@tanstack/react-query";
import { type HarvestRun, harvestsApi } from "../../../src/api/harvests.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { callApi } from "../../api/client.ts";
import { apiQuery, useApiMutation } from "../../api/hooks.ts";
import { failureText } from "../../api/problems.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { formatDay, formatNumber } from "../../design/format.ts";
import { Form, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { ProgressBar } from "../../uploads/progress.tsx";
import { ExchangeTabs } from "./exchange-tabs.tsx";
import { OutcomeView } from "./outcome.tsx";

function Run({ run }: { run: HarvestRun }) {
  const { url, working, progress, outcome, failure, batch } = run;
  const stop = useApiMutation(harvestsApi.stop);
  const undo = (id: string) => runUndoable(callApi(recordsApi.undo, { id }), () => t("The harvest was undone."));
  return (
    <>
      <div className="row">
        <div className="wizard-result">
          <h2>{working ? t("Harvesting…") : t("The last harvest")}</h2>
          <p className="muted">{url}</p>
        </div>
        <span className="push-right">
          {working && <Button onPress={() => stop.mutate({})}>{t("Stop")}</Button>}
          {!working && batch && <Button onPress={() => undo(batch)}>{t("Undo this harvest")}</Button>}
        </span>
      </div>
      {working && (
        <ProgressBar
          label={progress?.stage ?? t("Asking the repository")}
          detail={progress ? formatNumber(progress.done) : undefined}
          done={progress?.done}
          total={progress?.total}
        />
      )}
      {failure && <Notice tone="bad">{failureText(run)}</Notice>}
      {outcome && <OutcomeView outcome={outcome} isDryRun={false} />}
    </>
  );
}

export function HarvestScreen() {
  const { data, error } = useQuery({
    ...apiQuery(harvestsApi.list, {}),
    refetchInterval: ({ state }) => (state.data?.run?.working ? 700 : false),
  });
  const start = useApiMutation(harvestsApi.start);
  const isBusy = data?.run?.working || start.isPending;
  return (
    <Page title={t("Harvest")}>
      <ExchangeTabs />
      {data?.run && <Run run={data.run} />}
      <ErrorNotice error={error ?? start.error} />
      <Section
        title={t("From another catalogue")}
        intro={t("Its records are fetched by OAI-PMH. A later harvest brings only what has changed.")}
      >
        <Form
          onSubmit={(text) => {
            const [set, collection] = ["set", "collection"].map((name) => text(name).trim() || undefined);
            start.mutate({
              url: text("url"),
              set,
              collection,
              approve: text("approve") !== "",
              full: text("full") !== "",
            });
          }}
        >
          <TextInput label={t("Address of the repository")} name="url" type="url" required />
          <div className="wizard-fields">
            <TextInput label={t("Set")} name="set" help={t("Left empty, all its records.")} />
            <TextInput label={t("Collection")} name="collection" help={t("Left empty, named after the repository.")} />
          </div>
          <div>
            {Object.entries({
              approve: t("Approve the records, so that they are public at once"),
              full: t("Ask for all records, not only for changes"),
            }).map(([name, label]) => (
              <label key={name} className="check">
                <input type="checkbox" name={name} /> {label}
              </label>
            ))}
          </div>
          <div className="row">
            <Button type="submit" tone="primary" isDisabled={isBusy}>
              {t("Harvest")}
            </Button>
          </div>
        </Form>
      </Section>
      {data && data.repositories.length > 0 && (
        <Section title={t("Harvested before")} intro={t("Harvesting again from here brings new records in as drafts.")}>
          <table className="listing">
            <tbody>
              {data.repositories.map(({ url, set, metadataPrefix, repositoryName, lastRunAt, error: cause }) => (
                <tr key={[url, set, metadataPrefix].join()}>
                  <th scope="row">
                    {[repositoryName, set].filter(Boolean).join(": ")}
                    <p className="muted">{[formatDay(lastRunAt.slice(0, 10)), cause].filter(Boolean).join(" · ")}</p>
                  </th>
                  <td>
                    <Button
                      isDisabled={isBusy}
                      onPress={() => start.mutate({ url, set: set ?? undefined, metadataPrefix })}
                    >
                      {t("Harvest again")}
                    </Button>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Section>
      )}
    </Page>
  );
}
