import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { type StaticSiteRequest, type StaticSiteRun, staticSiteApi } from "../../../src/api/static-site.ts";
import { apiUrl } from "../../api/client.ts";
import { apiQuery, useApiMutation } from "../../api/hooks.ts";
import { failureText } from "../../api/problems.ts";
import { saveFile } from "../../api/save-file.ts";
import { Button } from "../../design/button.tsx";
import { formatBytes, formatDay, formatNumber, pluralise } from "../../design/format.ts";
import { Checkbox, Form, Select, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { ProgressBar } from "../../uploads/progress.tsx";

const languageNames = { en: "English", nl: "Dutch", de: "German", fr: "French", es: "Spanish" };

function toRequest(address: string, language: string, hasAllLanguages: boolean): StaticSiteRequest {
  const baseUrl = address === "" || /^[a-z]+:\/\//i.test(address) ? address : `https://${address}`;
  const languages = [language, hasAllLanguages ? "all" : ""].filter(Boolean);
  return { baseUrl: baseUrl || undefined, languages };
}

function Choices({ run }: { run: StaticSiteRun | null }) {
  const { baseUrl, languages = [] } = run?.request ?? {};
  const [hasAllLanguages, setHasAllLanguages] = useState(languages.includes("all"));
  const start = useApiMutation(staticSiteApi.start);
  return (
    <Form onSubmit={(text) => start.mutate(toRequest(text("address").trim(), text("language"), hasAllLanguages))}>
      <TextInput
        label="Where the site will be (optional)"
        help="Such as www.example.org/photos. For search engines and citations."
        name="address"
        inputMode="url"
        defaultValue={baseUrl}
      />
      <Select label="Language" name="language" defaultValue={languages.find((code) => code !== "all")}>
        <option value="">That of your descriptions</option>
        {Object.entries(languageNames).map(([code, name]) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </Select>
      <Checkbox
        label="Offer the other four languages too, with five times as many pages"
        checked={hasAllLanguages}
        onChange={setHasAllLanguages}
      />
      <ErrorNotice error={start.error} />
      <div>
        <Button type="submit" tone={run?.outcome ? undefined : "primary"} isDisabled={run?.working || start.isPending}>
          {run?.outcome ? "Make a new ZIP" : "Make the ZIP"}
        </Button>
      </div>
    </Form>
  );
}

function Run({ run }: { run: StaticSiteRun }) {
  const { working, progress, outcome, failure, startedAt, isOutdated } = run;
  const discard = useApiMutation(staticSiteApi.discard);
  return (
    <Section
      title={working ? "Making the ZIP…" : `The ZIP of ${formatDay(startedAt.slice(0, 10))}`}
      intro={working ? "You can leave this page and come back." : undefined}
    >
      {working && (
        <ProgressBar
          label={progress?.stage ?? "Starting"}
          detail={progress ? `${formatNumber(progress.done)} of ${formatNumber(progress.total)}` : undefined}
          done={progress?.done}
          total={progress?.total}
        />
      )}
      {failure && <Notice tone="bad">{failureText(run)}</Notice>}
      {outcome && isOutdated && (
        <Notice tone="bad">The catalogue has changed since. This ZIP may hold what has been withdrawn.</Notice>
      )}
      {outcome && (
        <p role="status">
          {pluralise(outcome.records, "record")} in {pluralise(outcome.files, "file")}, {formatBytes(outcome.bytes)}.
          Unpack it into a folder of its own on your web host. To update the site, replace that whole folder, so that
          nothing withdrawn stays there.
        </p>
      )}
      {outcome?.warnings.map((warning) => (
        <Notice key={warning}>{warning}</Notice>
      ))}
      <div className="row">
        {outcome && (
          <Button tone="primary" onPress={() => saveFile(apiUrl(staticSiteApi.download, {}))}>
            Download the ZIP
          </Button>
        )}
        <Button tone="quiet" onPress={() => discard.mutate({})}>
          {working ? "Stop" : "Delete"}
        </Button>
      </div>
    </Section>
  );
}

export function StaticSiteScreen() {
  const latest = useQuery({
    ...apiQuery(staticSiteApi.latest, {}),
    refetchInterval: ({ state }) => (state.data?.run?.working ? 700 : false),
  });
  const run = latest.data?.run;
  return (
    <Page
      title="The site as plain files"
      intro="All that is public, with search, zoom, the map and stories, for any web host. Requests and suggestions reach you by e-mail."
    >
      {run === undefined ? (
        <QueryStatus for={latest} />
      ) : (
        <>
          {run && <Run run={run} />}
          <Section title={run ? "Make it again" : "Make it"}>
            <Choices run={run} />
          </Section>
        </>
      )}
    </Page>
  );
}
