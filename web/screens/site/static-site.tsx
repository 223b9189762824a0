import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { type StaticSiteRequest, type StaticSiteRun, staticSiteApi } from "../../../src/api/static-site.ts";
import { apiUrl } from "../../api/client.ts";
import { apiQuery, useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { failureText } from "../../api/problems.ts";
import { saveFile } from "../../api/save-file.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { formatBytes, formatDay } from "../../design/format.ts";
import { Checkbox, Form, Select, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { rich, t } from "../../language/words.ts";
import { ProgressBar } from "../../uploads/progress.tsx";

const languageNames = { en: t("English"), nl: t("Dutch"), de: t("German"), fr: t("French"), es: t("Spanish") };

function toRequest(address: string, language: string, hasAllLanguages: boolean): StaticSiteRequest {
  const baseUrl = address === "" || /^[a-z]+:\/\//i.test(address) ? address : `https://${address}`;
  const languages = [language, hasAllLanguages ? "all" : ""].filter(Boolean);
  return { baseUrl: baseUrl || undefined, languages };
}

function MissingEmailNotice() {
  const view = useApiQuery(recordsApi.get, { id: useSession().institute.id }).data?.view;
  if (view?.kind !== "institute" || view.document.email) return null;
  return (
    <Notice tone="caution">
      <p>
        {rich("Visitors ask for copies by e-mail, so first <link>give your e-mail address</link>.", {
          link: <Link to="/site?field=email" />,
        })}
      </p>
    </Notice>
  );
}

function Choices({ run }: { run: StaticSiteRun | null }) {
  const { baseUrl, languages = [] } = run?.request ?? {};
  const [hasAllLanguages, setHasAllLanguages] = useState(languages.includes("all"));
  const start = useApiMutation(staticSiteApi.start);
  return (
    <Form onSubmit={(text) => start.mutate(toRequest(text("address").trim(), text("language"), hasAllLanguages))}>
      <MissingEmailNotice />
      <TextInput
        label={t("Where the site will be (optional)")}
        help={t("Such as www.example.org/photos. For search engines and citations.")}
        name="address"
        inputMode="url"
        defaultValue={baseUrl}
      />
      <Select label={t("Language")} name="language" defaultValue={languages.find((code) => code !== "all")}>
        <option value="">{t("That of your descriptions")}</option>
        {Object.entries(languageNames).map(([code, name]) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </Select>
      <Checkbox
        label={t("Offer the other four languages too, with five times as many pages")}
        checked={hasAllLanguages}
        onChange={setHasAllLanguages}
      />
      <ErrorNotice error={start.error} />
      <div>
        <Button type="submit" tone={run?.outcome ? undefined : "primary"} isDisabled={start.isPending}>
          {run?.outcome ? t("Make a new ZIP") : t("Make the ZIP")}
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
      title={working ? t("Making the ZIP…") : t("The ZIP of {day}", { day: formatDay(startedAt.slice(0, 10)) })}
      intro={working ? t("You can leave this page and come back.") : undefined}
    >
      {working && (
        <ProgressBar
          label={progress?.stage ?? t("Starting")}
          detail={
            progress
              ? t("{done, number} of {total, number}", { done: progress.done, total: progress.total })
              : undefined
          }
          done={progress?.done}
          total={progress?.total}
        />
      )}
      {failure && <Notice tone="bad">{failureText(run)}</Notice>}
      {outcome && isOutdated && (
        <Notice tone="bad">{t("The catalogue has changed since. This ZIP may hold what has been withdrawn.")}</Notice>
      )}
      {outcome && (
        <p role="status">
          {t(
            "{records, plural, one {# record} other {# records}} (public items, collections, folders and series together) in {files, plural, one {# file} other {# files}}, {size}. Unpack it into a folder of its own on your web host. To update the site, replace that whole folder, so that nothing withdrawn stays there.",
            { records: outcome.records, files: outcome.files, size: formatBytes(outcome.bytes) },
          )}
        </p>
      )}
      {outcome && (
        <p className="muted">
          {t("Look at it once it is on the web host. Opened from your own disk, its links and search do not work.")}
        </p>
      )}
      {outcome?.warnings.map((warning) => (
        <Notice key={warning}>{warning}</Notice>
      ))}
      <div className="row">
        {outcome && (
          <Button tone="primary" onPress={() => saveFile(apiUrl(staticSiteApi.download, {}))}>
            {t("Download the ZIP")}
          </Button>
        )}
        <Button tone="quiet" onPress={() => discard.mutate({})}>
          {working ? t("Stop") : t("Delete")}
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
      title={t("The site as plain files")}
      intro={t(
        "All that is public, with search, zoom, the map and stories, for any web host. Requests and suggestions reach you by e-mail.",
      )}
    >
      {run === undefined ? (
        <QueryStatus for={latest} />
      ) : (
        <>
          {run && <Run run={run} />}
          {!run?.working && (
            <Section title={run ? t("Make it again") : t("Make it")}>
              <Choices run={run} />
            </Section>
          )}
        </>
      )}
    </Page>
  );
}
