import type { ReactNode } from "react";
import type { RequestedItem } from "../../../src/api/requests.ts";
import { linkedLabelIn, type StaffView } from "../../../src/model/gate/view.ts";
import { licenceAt } from "../../../src/model/lists/licences.ts";
import { Link } from "../../app/location.tsx";
import { labelFor } from "../../design/format.ts";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { t } from "../../language/words.ts";
import { ObstacleText } from "../record/visibility-notice.tsx";

function rightsOf(view: StaffView): string[] {
  const { present, statement, licence, holders = [] } = view.copyright ?? {};
  const holderLines = holders.map(({ actor, contact }) =>
    [linkedLabelIn(view)(actor), contact].filter(Boolean).join(", "),
  );
  const lines = [
    present !== undefined && (present ? t("In copyright") : t("Out of copyright")),
    licence && (licenceAt(licence)?.name ?? licence),
    statement,
    ...holderLines.map((holder) => holder && t("Held by {holder}", { holder })),
  ];
  return [...new Set(lines.flatMap((line) => line || []))];
}

/** A donor's terms may limit reproduction without being entered as a restriction. */
const acquisitionTermsOf = ({ linked }: StaffView) =>
  Object.values(linked).flatMap((record) => (record.kind === "acquisition" && record.document.terms) || []);

function Conditions({ view, scans, restrictionNotes }: RequestedItem & { view: StaffView }) {
  const rights = rightsOf(view);
  const terms = acquisitionTermsOf(view);
  const obstacles = new Map(
    [view, ...scans].flatMap((each) => each.obstacles).map((each) => [JSON.stringify(each), each]),
  );
  return (
    <dl className="request-facts">
      <dt>{t("Rights")}</dt>
      <dd className={rights.length === 0 ? "caution" : undefined}>{rights.join("\n") || t("None recorded")}</dd>
      <dt>{t("Restrictions")}</dt>
      <dd className={obstacles.size > 0 ? "caution" : undefined}>
        {obstacles.size === 0 && t("None")}
        {[...obstacles].map(([key, obstacle]) => (
          <ObstacleText key={key} obstacle={obstacle} isOwn={obstacle.on.id === view.id} />
        ))}
        {restrictionNotes.map((note) => (
          <q key={note}>{note}</q>
        ))}
      </dd>
      {terms.length > 0 && (
        <>
          <dt>{t("Acquisition")}</dt>
          <dd>{terms.join("\n")}</dd>
        </>
      )}
      {view.advisory && (
        <>
          <dt>{t("Advisory")}</dt>
          <dd className="caution">{view.advisory.text ?? t("Culturally sensitive")}</dd>
        </>
      )}
    </dl>
  );
}

/** One picture of a request, with what bears on granting it. `children` is the decision. */
export function RequestedPicture({ item, children }: { item: RequestedItem; children: ReactNode }) {
  const { view } = item;
  return (
    <li>
      <Thumbnail picture={view?.picture ?? null} />
      <div className="stack">
        <div>
          <h3>{view ? <Link to={`/records/${view.id}`}>{labelFor(view)}</Link> : t("A record that is gone")}</h3>
          <p className="muted">{[view?.title && view.code, view?.date?.text].filter(Boolean).join(" · ")}</p>
        </div>
        {view && <Conditions {...item} view={view} />}
      </div>
      <div className="request-decision">{children}</div>
    </li>
  );
}
