import type { z } from "zod";
import { careApi } from "../../../src/api/care.ts";
import { searchApi } from "../../../src/api/search.ts";
import { standards } from "../../../src/model/elements/declare.ts";
import { builtInProfiles } from "../../../src/standards/profiles.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { useSession } from "../../app/session.ts";
import { Select } from "../../design/inputs.tsx";
import { EmptyState } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { t, term } from "../../language/words.ts";
import { useListParameters } from "../names/search-box.tsx";
import { CarePage } from "./care-page.tsx";
import { RecordTable, recordCell } from "./record-table.tsx";

const generalRules: Record<string, string> = {
  obligation: t("Missing for approval"),
  value: t("Doubtful value"),
  code: t("Shared reference code"),
};

const ruleName = (rule: string) => generalRules[rule] ?? t("Section {rule}", { rule });

const countedRule = (rule: string, count: number) => t("{rule} ({count, number})", { rule: ruleName(rule), count });

type RuleSummary = z.output<typeof careApi.findings.output>["rules"][number];

function ruleLabel({ rule, errors, warnings, example }: RuleSummary): string {
  const counted = countedRule(rule, errors + warnings);
  if (!example || generalRules[rule]) return counted;
  const finding = problemText({ message: example.message, ...example.problem });
  return t("{rule}, such as: {finding}", { rule: counted, finding });
}

export function ChecksScreen() {
  const { parameters, change } = useListParameters();
  const { institute } = useSession();
  const within = parameters.get("in") ?? undefined;
  const rule = parameters.get("rule") ?? undefined;
  const standard = standards.find((name) => name === parameters.get("standard"));
  const paging = usePaging(`${within} ${standard} ${rule}`);
  const query = useApiQuery(careApi.findings, { within, standard, rule, ...paging.page }, { keepPrevious: true });
  const collections = useApiQuery(searchApi.branches, { id: institute.id, limit: 200 }).data?.branches ?? [];
  const ruleLabels = new Map(query.data?.rules.map((each) => [each.rule, ruleLabel(each)]));
  // A rule stays chosen after its last finding is mended.
  if (rule && query.data && !ruleLabels.has(rule)) ruleLabels.set(rule, countedRule(rule, query.data.total));
  return (
    <CarePage
      intro={t(
        "Where records fall short of their collection's form, or of a standard that you choose. Open a record to correct it.",
      )}
    >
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
        <Select
          label={t("Standard")}
          value={standard ?? ""}
          onChange={({ target }) => change({ standard: target.value, rule: null })}
        >
          <option value="">{t("The collection's own form")}</option>
          {standards.map((name) => (
            <option key={name} value={name}>
              {term(builtInProfiles[name].label ?? name)}
            </option>
          ))}
        </Select>
        <Select label={t("Rule")} value={rule ?? ""} onChange={({ target }) => change({ rule: target.value })}>
          <option value="">{t("All")}</option>
          {[...ruleLabels].map(([each, label]) => (
            <option key={each} value={each}>
              {label}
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
            {t("Choose another standard to check by its rules. That changes no record.")}
          </EmptyState>
        }
      />
    </CarePage>
  );
}
