import { exportsApi } from "../../../src/api/exports.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { basePath } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { formatNumber, pluralise } from "../../design/format.ts";
import { Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { ExportTabs } from "./exchange-tabs.tsx";
import { ExportAction } from "./export.tsx";

function Readiness() {
  const query = useApiQuery(exportsApi.europeana, {});
  if (!query.data) return <QueryStatus for={query} />;
  const { ready, refused, causes, first } = query.data;
  return (
    <>
      <Notice tone={refused > 0 ? "caution" : "good"}>
        Europeana would take {formatNumber(ready)} of your {pluralise(ready + refused, "item")}. Only those are offered
        as EDM.
      </Notice>
      {ready > 0 && (
        <div className="row">
          <ExportAction selection={{ query: {} }} kind="item" count={ready} preferred="edm" />
          <span className="muted">
            As files to send. An aggregator can also harvest them by OAI-PMH, at {location.origin}
            {basePath}/oai.
          </span>
        </div>
      )}
      {refused > 0 && (
        <>
          <Section
            title="What is in the way"
            intro="What a whole collection lacks can often be said once, on the collection."
          >
            <table className="listing">
              <tbody>
                {causes.map(({ message, count }) => (
                  <tr key={message}>
                    <th scope="row">{capitalise(message)}</th>
                    <td>{formatNumber(count)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Section>
          <Section
            title="Items to mend"
            intro={first.length < refused && `The first ${first.length} of ${formatNumber(refused)}.`}
          >
            <ul className="stack">
              {first.map(({ id, code, title, problems }) => (
                <li key={id}>
                  <Link to={`/records/${id}`}>{[code, title].filter(Boolean).join(" · ") || "Untitled"}</Link>
                  {problems.map((problem) => (
                    <p key={problem} className="muted">
                      {capitalise(problem)}
                    </p>
                  ))}
                </li>
              ))}
            </ul>
          </Section>
        </>
      )}
    </>
  );
}

export const EuropeanaScreen = () => (
  <Page title="Ready for Europeana">
    <ExportTabs />
    <Readiness />
  </Page>
);
