import { useRef } from "react";
import { readDate } from "../../../src/model/dates/read.ts";
import type { Block, StoryPicture } from "../../../src/model/stories/blocks.ts";
import { Button } from "../../design/button.tsx";
import { DialogButton } from "../../design/dialog.tsx";
import { labelFor } from "../../design/format.ts";
import { TextInput } from "../../design/inputs.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { t } from "../../language/words.ts";
import { blockDescriptions, MAX_PICTURES_AT_ONCE } from "./block-types.ts";
import { inDateOrder } from "./date-order.ts";
import { EntryButtons, useOrderedList } from "./ordered-list.tsx";
import { PictureChooser } from "./picture-chooser.tsx";
import { PictureEntry } from "./picture-entry.tsx";
import type { Scans } from "./scans.ts";
import { Translations } from "./translations.tsx";

const layouts = [
  { value: "wide", label: t("Wide") },
  { value: "column", label: t("Narrow") },
  { value: "beside", label: t("Caption beside") },
  { value: "wall", label: t("On a dark wall") },
] as const;

/** By the date that was typed, or else the picture's own. */
const sortedByDate = (pictures: StoryPicture[], scans: Scans) =>
  inDateOrder(pictures, ({ label, scan }) => [label ? readDate(label) : undefined, scans.get(scan)?.item.date]);

interface Props {
  block: Block;
  scans: Scans;
  isNew: boolean;
  onChange(block: Block): void;
}

/** Any block but text. */
export function PictureBlock({ block, scans, isNew, onChange }: Props) {
  const { type = "picture", pictures = [] } = block;
  const { capacity } = blockDescriptions[type];
  const setPictures = (changed: StoryPicture[]) => onChange({ ...block, pictures: changed });
  const list = useOrderedList(pictures, setPictures);
  const entries = useRef<HTMLOListElement>(null);
  const room = Math.min(MAX_PICTURES_AT_ONCE, capacity - pictures.length);
  const add = (ids: string[]) =>
    list.insert(
      pictures.length,
      ids.map((scan) => ({ scan })),
    );
  return (
    <>
      {(type === "map" || type === "timeline") && (
        <>
          <TextInput
            label={t("Title")}
            value={block.text ?? ""}
            onChange={({ target }) => onChange({ ...block, text: target.value })}
          />
          <Translations
            of={block}
            name="text"
            label={t("Title")}
            onChange={(translations) => onChange({ ...block, translations })}
          />
        </>
      )}
      <ol ref={entries} className="picture-entries" tabIndex={-1}>
        {list.rows.map(({ key, entry, index }) => {
          const scan = scans.get(entry.scan);
          const name = scan ? labelFor(scan.item) : t("Picture");
          const buttons = capacity > 1 && (
            <EntryButtons list={list} index={index} name={name} onRemoved={() => entries.current?.focus()} />
          );
          return (
            <li key={key}>
              <PictureEntry
                picture={entry}
                onChange={(picture) => list.replace(index, picture)}
                {...{ type, scan, isNew, buttons }}
              />
            </li>
          );
        })}
      </ol>
      <span className="unseen" role="status">
        {list.announcement}
      </span>
      {type === "picture" && (
        <SegmentedControl
          label={t("Layout")}
          options={layouts}
          value={block.layout ?? "wide"}
          onChange={(layout) => onChange({ ...block, layout })}
        />
      )}
      {room > 0 && (
        <div className="row">
          <DialogButton label={room > 1 ? t("Add pictures…") : t("Add a picture…")}>
            {(close) => (
              <PictureChooser
                title={t("Choose pictures")}
                limit={room}
                byDate={type === "timeline"}
                onChoose={add}
                onClose={close}
              />
            )}
          </DialogButton>
          {type === "timeline" && (
            <Button onPress={() => setPictures(sortedByDate(pictures, scans))}>{t("Sort by date")}</Button>
          )}
        </div>
      )}
    </>
  );
}
