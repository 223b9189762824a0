import { Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import type { Element } from "../../../src/model/elements/declare.ts";
import type { Kind } from "../../../src/model/elements/kinds.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView, View } from "../../../src/model/gate/view.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { formFieldsFor } from "../../form/layout.ts";
import { useProfileOfRecord } from "../../form/use-profile.ts";
import { useSearch } from "./search-state.ts";

export interface TableColumn {
  /** Its name in the URL: `title`, or `photograph.process` for an element of an item's photograph. */
  key: string;
  label: string;
  kind: Kind;
  name: string;
  element: Element;
}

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
        label: element.label + (prefix && ` (${kind})`),
        kind,
        name,
        element,
      }));
  const all = [...columnsOf(query.kind), ...(query.kind === "item" ? columnsOf("photograph", "photograph.") : [])];
  const columnsByKeys = (keys: string[]) => keys.flatMap((key) => all.find((column) => column.key === key) ?? []);
  const chosen = columnsByKeys(parameters.get("columns")?.split(",") ?? []);
  return { all, shown: chosen.length > 0 ? chosen : columnsByKeys(defaultColumns) };
}

export function ColumnChooser() {
  const { change } = useSearch();
  const { all, shown } = useColumns();
  return (
    <MenuTrigger>
      <Button>Columns</Button>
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
