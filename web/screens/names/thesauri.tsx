import { useState } from "react";
import { thesauriApi } from "../../../src/api/thesauri.ts";
import { apiUrl, callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { formatNumber } from "../../design/format.ts";
import { MenuButton } from "../../design/menu.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { LoadSkos } from "./load-skos.tsx";
import { NamesPage } from "./names-page.tsx";
import { SearchBox, useListParameters } from "./search-box.tsx";
import { TermDetails } from "./term.tsx";
import { AddTerm } from "./term-dialogs.tsx";
import { TermTree } from "./term-tree.tsx";

const install = () =>
  runUndoable(callApi(thesauriApi.install, {}), ({ count }) =>
    t("Installed {count, plural, one {# starter term} other {# starter terms}}.", { count }),
  );

const exportMenuItems = (scheme: string) =>
  (["turtle", "rdfxml"] as const).map((syntax) => ({
    label: syntax === "turtle" ? t("As Turtle") : t("As RDF/XML"),
    run: () => location.assign(apiUrl(thesauriApi.download, { scheme, syntax })),
  }));

export function ThesauriScreen() {
  const { parameters, text, change } = useListParameters();
  const { can } = useSession();
  const schemes = useApiQuery(thesauriApi.schemes, {});
  const id = parameters.get("term") ?? "";
  const query = useApiQuery(thesauriApi.term, { id }, { enabled: id !== "", keepPrevious: true });
  const current = id && !query.error ? query.data : undefined;
  const requestedScheme = current?.scheme ?? parameters.get("scheme");
  const { scheme } = schemes.data?.find((each) => each.scheme === requestedScheme) ?? schemes.data?.[0] ?? {};
  const [dialog, setDialog] = useState<"term" | "scheme" | "skos">();
  const close = () => setDialog(undefined);
  const show = (term: string) => change({ term, scheme });
  const addMenuItems = [
    ...(scheme ? [{ label: t("A top term in this scheme…"), run: () => setDialog("term") }] : []),
    { label: t("A new scheme…"), run: () => setDialog("scheme") },
    ...(can("editor")
      ? [
          { label: t("A SKOS file…"), run: () => setDialog("skos") },
          { label: t("The starter thesauri"), run: install },
        ]
      : []),
  ];
  return (
    <NamesPage>
      <div className="row">
        {scheme && (
          <>
            <select
              className="input names-search"
              aria-label={t("Scheme")}
              value={scheme}
              onChange={({ target }) => change({ scheme: target.value, term: null })}
            >
              {schemes.data?.map((each) => (
                <option key={each.scheme} value={each.scheme}>
                  {each.label} ({formatNumber(each.count)})
                </option>
              ))}
            </select>
            <SearchBox label={t("Find in any scheme and language")} />
          </>
        )}
        <span className="push-right row">
          {scheme && <MenuButton label={t("Export")} items={exportMenuItems(scheme)} />}
          <MenuButton label={t("Add")} tone="primary" icon="add" items={addMenuItems} />
        </span>
      </div>
      {!schemes.data && <QueryStatus for={schemes} />}
      {schemes.data && !scheme && (
        <EmptyState
          title={t("No terms yet")}
          action={can("editor") && <Button onPress={install}>{t("Install the starter thesauri")}</Button>}
        >
          {t(
            "Terms are added as you use them. An editor can also import a SKOS file, or install the starter lists in five languages.",
          )}
        </EmptyState>
      )}
      {scheme && (
        <div className="names-editor">
          <TermTree
            key={text ? "hits" : scheme}
            query={text ? { text } : { scheme }}
            current={current}
            onPick={(term) => show(term.id)}
          />
          {current ? (
            <TermDetails key={current.id} term={current} onShow={show} />
          ) : (
            <p className="names-details muted">
              {t("Choose a term to see its labels and uses, or to edit, move or merge it.")}
            </p>
          )}
        </div>
      )}
      {(dialog === "term" || dialog === "scheme") && (
        <AddTerm scheme={dialog === "term" ? scheme : undefined} onAdded={show} onClose={close} />
      )}
      {dialog === "skos" && <LoadSkos onClose={close} />}
    </NamesPage>
  );
}
