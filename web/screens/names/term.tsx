import { type ReactNode, useState } from "react";
import { namesApi } from "../../../src/api/names.ts";
import { recordsApi } from "../../../src/api/records.ts";
import type { TermNode } from "../../../src/api/thesauri.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { locale } from "../../language/language.ts";
import { t } from "../../language/words.ts";
import { UsageLinks } from "./authority-summary.tsx";
import { MergeButton } from "./merge.tsx";
import { AddTerm, MoveTerm } from "./term-dialogs.tsx";

const languageNames = new Intl.DisplayNames(locale, { type: "language" });
function languageName(tag: string): string {
  if (tag === "") return t("Also");
  // Intl.DisplayNames throws on a malformed tag, which an imported thesaurus may have.
  const isWellFormed = /^[a-z]{2,3}(-[a-z]{2})?$/i.test(tag);
  return isWellFormed ? (languageNames.of(tag) ?? tag) : tag;
}

const Fact = ({ label, children }: { label: string; children: ReactNode }) =>
  children && (
    <>
      <dt className="muted">{label}</dt>
      <dd>{children}</dd>
    </>
  );

export function TermDetails({ term, onShow }: { term: TermNode; onShow(id: string): void }) {
  const { id, label, scheme, above, coordinates } = term;
  const view = useApiQuery(recordsApi.get, { id }).data?.view;
  const authority = useApiQuery(namesApi.describe, { ids: [id] }).data?.[0];
  const [dialog, setDialog] = useState<"add" | "move">();
  const close = () => setDialog(undefined);
  const {
    labels = [],
    notes = [],
    formerNames = [],
    related = [],
    type,
    uri,
  } = view?.kind === "concept" ? view.document : {};
  const note = notes.find(({ language }) => language?.startsWith("en")) ?? notes[0];
  const languages = [...new Set(labels.map(({ language = "" }) => language))].sort((a, b) =>
    languageName(a).localeCompare(languageName(b)),
  );
  const labelsIn = (language: string, isPreferred: boolean) =>
    labels
      .filter((each) => (each.language ?? "") === language)
      .filter((each) => (isPreferred ? each.kind === "preferred" : each.kind !== "preferred"))
      .map((each) => each.label)
      .join("; ");
  return (
    <section className="stack names-details" aria-label={t("The chosen term")}>
      <div>
        <p className="muted">{above.map((each) => each.label).join(" › ")}</p>
        <h2>{label}</h2>
      </div>
      <div className="row">
        <Link className="button" to={`/records/${id}`}>
          {t("Edit")}
        </Link>
        <Button onPress={() => setDialog("add")}>{t("Add narrower…")}</Button>
        <Button onPress={() => setDialog("move")}>{t("Move…")}</Button>
        <MergeButton kind="concept" ids={[id]} type={type === "place" ? type : undefined} onMerged={onShow} />
      </div>
      {note && <p>{note.note}</p>}
      <dl>
        <Fact label={t("Used by")}>{authority && <UsageLinks authority={authority} />}</Fact>
        <Fact label={t("Coordinates")}>
          {coordinates ?? (type === "place" && <span className="muted">{t("None yet; add them under Edit")}</span>)}
        </Fact>
        <Fact label={t("Formerly")}>{formerNames.map(({ name }) => name).join("; ")}</Fact>
        <Fact label={t("Related")}>{related.flatMap((each) => view?.linked[each]?.label ?? []).join("; ")}</Fact>
        {languages.map((language) => (
          <Fact key={language} label={languageName(language)}>
            <bdi>{labelsIn(language, true)}</bdi> <bdi className="muted">{labelsIn(language, false)}</bdi>
          </Fact>
        ))}
        <Fact label={t("URI")}>{uri && <span className="muted">{uri}</span>}</Fact>
      </dl>
      {dialog === "add" && <AddTerm scheme={scheme} broader={term} onAdded={onShow} onClose={close} />}
      {dialog === "move" && <MoveTerm term={term} onClose={close} />}
    </section>
  );
}
