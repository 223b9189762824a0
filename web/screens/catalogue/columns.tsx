import { Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import type { Element } from "../../../src/model/elements/declare.ts";
import type { Kind } from "../../../src/model/elements/kinds.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView, View } from "../../../src/model/gate/view.ts";
import { fitsOnCard } from "../../../src/model/profiles/card-layout.ts";
import type { CardField } from "../../../src/standards/card/card.ts";
import { cardField, usualCardFields } from "../../../src/standards/card/fields.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { formFieldsFor } from "../../form/layout.ts";
import { useProfileOfRecord } from "../../form/use-profile.ts";
import { t, term } from "../../language/words.ts";
import { useSearch } from "./search-state.ts";

export interface TableColumn {
  /** Its name in the URL: `title`, or `photograph.process` for an element of an item's photograph. */
  key: string;
  label: string;
  kind: Kind;
  name: string;
  element: Element;
  /** Present if its cells can be typed and pasted into as text. */
  field?: CardField;
}

const cardColumns = usualCardFields.map(
  (field): TableColumn => ({
    key: field.name,
    label: term(field.label),
    kind: "item",
    name: field.name,
    element: field.element,
    field,
  }),
);

/** The card's column that shows an element. Addresses may still name the element. */
const cardColumnFor = (key: string) =>
  cardColumns.find(({ field }) => field?.paths.includes(key.includes(".") ? key : `item.${key}`));

const defaultColumns = [
  "code",
  "title",
  "name",
  "label",
  "type",
  "lifeDates",
  "date",
  "dates",
  "creators",
  "sources",
  "subjects",
];

/** The record that holds a cell's value. An item's code and creators are usually stored on a physical image. */
export function recordForCell(hit: StaffView, { kind, name }: TableColumn): View | undefined {
  if (kind !== hit.kind) return hit.physicalImages.find((image) => image.kind === kind);
  if (name !== "code" && name !== "creators") return hit;
  const candidates = hit.physicalImages.filter((image) => name === "code" || image.kind === "photograph");
  return [hit, ...candidates].find(({ document }) => fieldsOf(document)[name] !== undefined) ?? hit;
}

export function useColumns() {
  const { query, parameters } = useSearch();
  const { role } = useSession().user;
  const profile = useProfileOfRecord(query.within);
  const columnsOf = (kind: Kind, prefix = ""): TableColumn[] =>
    formFieldsFor({ kind, role, profile })
      .filter(({ element }) => !element.automatic)
      .map(({ name, element }) => ({
        key: prefix + name,
        label: prefix ? t("{label} (original)", { label: term(element.label) }) : term(element.label),
        kind,
        name,
        element,
        field: query.kind === "item" && fitsOnCard(`${kind}.${name}`) ? cardField(`${kind}.${name}`) : undefined,
      }));
  const isItems = query.kind === "item";
  const otherColumns = isItems ? [...columnsOf("item"), ...columnsOf("photograph", "photograph.")] : [];
  const all = isItems
    ? [...cardColumns, ...otherColumns.filter(({ key }) => !cardColumnFor(key))]
    : columnsOf(query.kind);
  const usual = isItems ? cardColumns : all.filter(({ key }) => defaultColumns.includes(key));
  const columnsByKeys = (keys: string[]) =>
    keys.flatMap((key) => all.find((column) => column.key === key) ?? cardColumnFor(key) ?? []);
  const chosen = columnsByKeys(parameters.get("columns")?.split(",") ?? []);
  return { all, shown: chosen.length > 0 ? chosen : usual };
}

export function ColumnChooser() {
  const { change } = useSearch();
  const { all, shown } = useColumns();
  return (
    <MenuTrigger>
      <Button>{t("Columns")}</Button>
      <Popover className="floating" placement="bottom end">
        <Menu
          className="options"
          items={all}
          selectionMode="multiple"
          escapeKeyBehavior="none"
          disallowEmptySelection
          selectedKeys={shown.map(({ key }) => key)}
          onSelectionChange={(keys) =>
            change({ columns: (keys === "all" ? all.map(({ key }) => key) : [...keys]).join(",") }, { replace: true })
          }
        >
          {({ key, label }) => (
            <MenuItem id={key} className="option">
              {label}
            </MenuItem>
          )}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
