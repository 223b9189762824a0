import { useState } from "react";
import { exportsApi, RATED_PER_PAGE } from "../../../src/api/exports.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { basePath } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { Link } from "../../app/location.tsx";
import { formatNumber } from "../../design/format.ts";
import { Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { usePaging } from "../../design/pager.tsx";
import { t } from "../../language/words.ts";
import { EuropeanaTiers } from "./europeana-tiers.tsx";
import { ExportTabs } from "./exchange-tabs.tsx";
import { ExportAction } from "./export.tsx";

function Readiness() {
  const [step, setStep] = useState<string>();
  const paging = usePaging(step, RATED_PER_PAGE);
  const query = useApiQuery(exportsApi.europeana, { step, offset: paging.page.offset }, { keepPrevious: true });
  if (!query.data) return <QueryStatus for={query} />;
  const { ready, refused, causes, first, tiers } = query.data;
  return (
    <>
      <Notice tone={refused > 0 ? "caution" : "good"}>
        {t(
          "Europeana would take {ready, number} of your {number, plural, one {# item} other {# items}}. Only those are offered as EDM.",
          { ready, number: ready + refused },
        )}
      </Notice>
      {ready > 0 && (
        <div className="row">
          <ExportAction selection={{ query: {} }} kind="item" count={ready} preferred="edm" />
          <span className="muted">
            {t("As files to send. An aggregator can also harvest them by OAI-PMH, at {origin}{basePath}/oai.", {
              origin: location.origin,
              basePath,
            })}
          </span>
        </div>
      )}
      {refused > 0 && (
        <Section
          title={t("What is in the way")}
          intro={t("What a whole collection lacks can often be said once, on the collection.")}
        >
          <table className="listing">
            <tbody>
              {causes.map((cause) => (
                <tr key={cause.message}>
                  <th scope="row">{capitalise(problemText(cause))}</th>
                  <td>{formatNumber(cause.count)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Section>
      )}
      {ready > 0 && <EuropeanaTiers report={tiers} paging={paging} step={step} onStep={setStep} />}
      {refused > 0 && (
        <Section
          title={t("Items to mend")}
          intro={
            first.length < refused && t("The first {count} of {refused, number}.", { count: first.length, refused })
          }
        >
          <ul className="stack">
            {first.map(({ id, code, title, causes }) => (
              <li key={id}>
                <Link to={`/records/${id}`}>{[code, title].filter(Boolean).join(" · ") || t("Untitled")}</Link>
                {causes.map((cause) => (
                  <p key={cause.message} className="muted">
                    {capitalise(problemText(cause))}
                  </p>
                ))}
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}

export const EuropeanaScreen = () => (
  <Page title={t("Ready for Europeana")}>
    <ExportTabs />
    <Readiness />
  </Page>
);
