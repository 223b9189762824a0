import { useState } from "react";
import { searchApi } from "../../../src/api/search.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Select } from "../../design/inputs.tsx";
import { Page, Section } from "../../design/page.tsx";
import { rich, t } from "../../language/words.ts";
import { ExportTabs } from "./exchange-tabs.tsx";
import { ExportAction } from "./export.tsx";

export function ExportScreen() {
  const { institute, can } = useSession();
  const [within, setWithin] = useState(institute.id);
  const collections = useApiQuery(searchApi.branches, { id: institute.id, limit: 200 }).data?.branches ?? [];
  const count =
    useApiQuery(searchApi.search, { within, limit: 0, facetLimit: 0 }, { keepPrevious: true }).data?.total ?? 0;
  return (
    <Page title={t("Export")}>
      <ExportTabs />
      <Section
        title={t("Everything, or a collection")}
        intro={t("As a spreadsheet, or in a format for libraries, archives and museums.")}
      >
        <Select label={t("What to export")} value={within} onChange={({ target }) => setWithin(target.value)}>
          <option value={institute.id}>{t("All items")}</option>
          {collections.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </Select>
        <div className="row">
          {count > 0 && <ExportAction selection={{ query: { within } }} kind="item" count={count} />}
          <span className="muted">{t("{count, plural, one {# item} other {# items}}", { count })}</span>
        </div>
      </Section>
      <Section title={t("A search or a selection")}>
        <p>
          {rich("Select the records in the <link>catalogue</link>, and choose Export… in the bar below them.", {
            link: <Link to="/catalogue" />,
          })}
        </p>
      </Section>
      {can("administrator") && (
        <Section title={t("The whole public site")}>
          <p>
            {rich("<link>Get the site as plain files</link>, which any web host can serve.", {
              link: <Link to="/site/files" />,
            })}
          </p>
        </Section>
      )}
    </Page>
  );
}
