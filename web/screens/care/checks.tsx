import { careApi } from "../../../src/api/care.ts";
import { searchApi } from "../../../src/api/search.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { useSession } from "../../app/session.ts";
import { Select } from "../../design/inputs.tsx";
import { EmptyState } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { t } from "../../language/words.ts";
import { useListParameters } from "../names/search-box.tsx";
import { CarePage } from "./care-page.tsx";
import { RecordTable, recordCell } from "./record-table.tsx";

const generalRules: Record<string, string> = {
  obligation: t("Missing for approval"),
  value: t("Doubtful value"),
  code: t("Shared reference code"),
};

const ruleName = (rule: string) => generalRules[rule] ?? t("Section {rule}", { rule });

export function ChecksScreen() {
  const { parameters, change } = useListParameters();
  const { institute } = useSession();
  const within = parameters.get("in") ?? undefined;
  const rule = parameters.get("rule") ?? undefined;
  const paging = usePaging(`${within} ${rule}`);
  const query = useApiQuery(careApi.findings, { within, rule, ...paging.page }, { keepPrevious: true });
  const collections = useApiQuery(searchApi.branches, { id: institute.id, limit: 200 }).data?.branches ?? [];
  const counts = new Map(query.data?.rules.map((each) => [each.rule, each.errors + each.warnings]));
  // A rule stays chosen after its last finding is mended.
  if (rule && query.data && !counts.has(rule)) counts.set(rule, query.data.total);
  return (
    <CarePage intro={t("Where records fall short of their collection's form. Open a record to correct it.")}>
      <div className="work-filters">
        <Select
          label={t("Collection")}
          value={within ?? ""}
          onChange={({ target }) => change({ in: target.value, rule: null })}
        >
          <option value="">{t("All")}</option>
          {collections.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </Select>
        <Select label={t("Rule")} value={rule ?? ""} onChange={({ target }) => change({ rule: target.value })}>
          <option value="">{t("All")}</option>
          {[...counts].map(([each, count]) => (
            <option key={each} value={each}>
              {t("{rule} ({count, number})", { rule: ruleName(each), count })}
            </option>
          ))}
        </Select>
      </div>
      <RecordTable
        query={query}
        paging={paging}
        columns={{
          [t("Record")]: recordCell,
          [t("Finding")]: ({ message, problem, fix }) => (
            <>
              {problemText({ message, ...problem })}
              {fix && <div className="muted">{t("Fix: {fix}", { fix })}</div>}
            </>
          ),
          [t("Rule")]: (finding) => (
            <>
              {ruleName(finding.rule)}
              {finding.severity === "error" && <div className="muted">{t("Error")}</div>}
            </>
          ),
        }}
        empty={
          <EmptyState title={t("Nothing to correct")}>
            {t("The form that a collection has chosen decides what is checked.")}
          </EmptyState>
        }
      />
    </CarePage>
  );
}
