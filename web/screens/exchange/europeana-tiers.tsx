import "./europeana-tiers.css";
import { Fragment } from "react";
import type { RatedItem, TierReport } from "../../../src/api/exports.ts";
import { problemText } from "../../api/problems.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { formatNumber } from "../../design/format.ts";
import { Section } from "../../design/page.tsx";
import { Pager, type Paging } from "../../design/pager.tsx";
import { t } from "../../language/words.ts";

const tierName = (tier: string | number | null) =>
  tier === null || tier === "unknown" ? t("Not known") : t("Tier {tier}", { tier });

interface ScaleProps {
  title: string;
  help: string;
  /** The best first. */
  tiers: string[];
  counts: Record<string, number>;
}

function Scale({ title, help, tiers, counts }: ScaleProps) {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  return (
    <div className="tier-scale">
      <h3>{title}</h3>
      <p className="muted">{help}</p>
      <dl>
        {[...new Set([...tiers, ...Object.keys(counts)])].map((tier) => (
          <Fragment key={tier}>
            <dt>{tierName(tier)}</dt>
            <dd>
              <span className="tier-bar">
                <span style={{ width: `${(100 * (counts[tier] ?? 0)) / total}%` }} />
              </span>
              {formatNumber(counts[tier] ?? 0)}
            </dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

const TierCell = ({ tier, advice }: RatedItem["metadata" | "content"]) => (
  <td>
    {tierName(tier)}
    {advice && <p className="muted">{problemText(advice)}</p>}
  </td>
);

interface Props {
  report: TierReport;
  paging: Paging;
  /** The code of the advice whose items are listed. */
  step: string | undefined;
  onStep(step: string | undefined): void;
}

export function EuropeanaTiers({ report, paging, step, onStep }: Props) {
  return (
    <>
      <Section
        title={t("Tiers")}
        intro={t(
          "Europeana ranks each record by its description and by its picture. A higher tier is found more easily.",
        )}
      >
        <div className="tier-scales">
          <Scale
            title={t("Metadata")}
            help={t("Languages, and links to dates, places, names and terms.")}
            tiers={["C", "B", "A", "0"]}
            counts={report.metadata}
          />
          <Scale
            title={t("Content")}
            help={t("The size of the picture, and how freely it may be reused.")}
            tiers={["4", "3", "2", "1", "0"]}
            counts={report.content}
          />
        </div>
      </Section>
      {report.steps.length > 0 && (
        <Section title={t("What would raise them")}>
          <table className="listing tier-steps">
            <tbody>
              {report.steps.map((advice) => (
                <tr key={advice.message}>
                  <th scope="row">{problemText(advice)}</th>
                  <td>
                    <Button
                      aria-pressed={step === advice.code}
                      onPress={() => onStep(step === advice.code ? undefined : advice.code)}
                    >
                      {t("{count, plural, one {List # item} other {List # items}}", { count: advice.count })}
                    </Button>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Section>
      )}
      <Section title={t("Each item's tiers")}>
        {step && (
          <div>
            <Button onPress={() => onStep(undefined)}>{t("List all items")}</Button>
          </div>
        )}
        <table className="listing rated-items">
          <thead>
            <tr>
              <th scope="col">{t("Item")}</th>
              <th scope="col">{t("Metadata")}</th>
              <th scope="col">{t("Content")}</th>
            </tr>
          </thead>
          <tbody>
            {report.items.map(({ id, code, title, metadata, content }) => (
              <tr key={id}>
                <th scope="row">
                  <Link to={`/records/${id}`}>{[code, title].filter(Boolean).join(" · ") || t("Untitled")}</Link>
                </th>
                <TierCell {...metadata} />
                <TierCell {...content} />
              </tr>
            ))}
          </tbody>
        </table>
        <Pager total={report.total} paging={paging} />
      </Section>
    </>
  );
}
