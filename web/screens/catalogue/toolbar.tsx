import { useEffect, useState } from "react";
import { ToggleButton } from "react-aria-components";
import { isSharedKind, roleToCreate } from "../../../src/model/accounts/roles.ts";
import { isPhysicalKind, type Kind, kinds } from "../../../src/model/elements/kinds.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Icon } from "../../design/icon.tsx";
import { nounFor, pluralNounFor } from "../../design/kind-words.ts";
import { MenuButton } from "../../design/menu.tsx";
import { t, term } from "../../language/words.ts";
import { ColumnChooser } from "./columns.tsx";
import { ThumbnailSize } from "./grid.tsx";
import { clearedFilters, useSearch } from "./search-state.ts";

const listableKinds = kinds.filter(
  (kind) => kind !== "institute" && kind !== "story" && !isPhysicalKind(kind) && roleToCreate(kind) !== "administrator",
);

const sortLabels = {
  "": t("Best match"),
  code: t("By code"),
  title: t("By title"),
  date: t("Oldest first"),
  "-date": t("Newest first"),
};

function useListedKinds() {
  const { can } = useSession();
  return listableKinds.filter((kind) => can("cataloguer") || kind === "item");
}

const usualKinds: Kind[] = ["item", "collection", "grouping"];

export function NewMenu() {
  const { urlInSearch } = useSearch();
  const listedKinds = useListedKinds();
  const usualFirst = new Set([...usualKinds.filter((kind) => listedKinds.includes(kind)), ...listedKinds]);
  const items = [...usualFirst].map((kind) => ({
    label: capitalise(nounFor(kind)),
    run: () => navigate(urlInSearch(`/new/${kind}`)),
  }));
  return <MenuButton label={t("New")} tone="primary" icon="add" items={items} />;
}

function SearchBox() {
  const { query, typedText, change } = useSearch();
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      change({ q: typed }, { replace: query.text !== undefined });
      setTyped(undefined);
    }, 200);
    return () => clearTimeout(timer);
  });
  return (
    <input
      type="search"
      className="input"
      aria-label={t("Search")}
      placeholder={t("Search words, names or codes")}
      value={typed ?? typedText ?? ""}
      onChange={({ target }) => setTyped(target.value)}
    />
  );
}

export function Toolbar({ isTable }: { isTable: boolean }) {
  const { query, parameters, change } = useSearch();
  const listedKinds = useListedKinds();
  const sort = parameters.get("sort") ?? "";
  function showKind(name: string) {
    const kind = listedKinds.find((each) => each === name) ?? "item";
    const isOutsideCollections = isSharedKind(kind) || kind === "acquisition";
    change({
      ...clearedFilters(parameters),
      kind: kind === "item" ? null : kind,
      columns: null,
      ...(isOutsideCollections && { in: null }),
    });
  }
  return (
    <search className="toolbar">
      <SearchBox />
      {listedKinds.length > 1 && (
        <select
          className="input"
          aria-label={t("Kind of record")}
          value={query.kind}
          onChange={({ target }) => showKind(target.value)}
        >
          {listedKinds.map((kind) => (
            <option key={kind} value={kind}>
              {capitalise(pluralNounFor(kind))}
            </option>
          ))}
        </select>
      )}
      <select
        className="input"
        aria-label={t("Order")}
        value={sort}
        onChange={({ target }) => change({ sort: target.value })}
      >
        {!Object.hasOwn(sortLabels, sort) && (
          <option value={sort}>
            {t("By {field}{isReversed, select, true {, reversed} other {}}", {
              field: term(sort.replace(/^-/, "")),
              isReversed: sort.startsWith("-"),
            })}
          </option>
        )}
        {Object.entries(sortLabels).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      {isTable ? <ColumnChooser /> : <ThumbnailSize />}
      {query.kind === "item" && (
        <div className="view-switch">
          <ToggleButton
            className="button icon-only"
            aria-label={t("Grid")}
            isSelected={!isTable}
            onChange={() => change({ view: null })}
          >
            <Icon name="grid" />
          </ToggleButton>
          <ToggleButton
            className="button icon-only"
            aria-label={t("Table")}
            isSelected={isTable}
            onChange={() => change({ view: "table" })}
          >
            <Icon name="table" />
          </ToggleButton>
        </div>
      )}
    </search>
  );
}
