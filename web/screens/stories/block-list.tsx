import { useEffect, useRef, useState } from "react";
import { blockTypes } from "../../../src/model/elements/story.ts";
import type { Block, BlockType } from "../../../src/model/stories/blocks.ts";
import { Button } from "../../design/button.tsx";
import { Icon } from "../../design/icon.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { t } from "../../language/words.ts";
import { blockDescriptions, blocksFor, MAX_PICTURES_AT_ONCE } from "./block-types.ts";
import { EntryButtons, useOrderedList } from "./ordered-list.tsx";
import { PictureBlock } from "./picture-block.tsx";
import { PictureChooser } from "./picture-chooser.tsx";
import type { Scans } from "./scans.ts";
import { TextBlock } from "./text-block.tsx";
import { type TranslationInputProps, Translations } from "./translations.tsx";

interface Props {
  blocks: Block[];
  scans: Scans;
  onChange(blocks: Block[]): void;
  onFocus(index: number): void;
}

const choosers: Record<Exclude<BlockType, "text">, { title: string; limit: number }> = {
  picture: { title: t("Choose one or more pictures"), limit: MAX_PICTURES_AT_ONCE },
  detail: { title: t("Choose the picture for a detail"), limit: 1 },
  pair: { title: t("Choose two pictures"), limit: 2 },
  map: { title: t("Choose the pictures for a map"), limit: MAX_PICTURES_AT_ONCE },
  timeline: { title: t("Choose the pictures for a timeline"), limit: MAX_PICTURES_AT_ONCE },
};

const translatedTextBlock = ({ label, ...rest }: TranslationInputProps) => (
  <>
    <p className="muted">{label}</p>
    <TextBlock name={label} {...rest} />
  </>
);

export function BlockList({ blocks, scans, onChange, onFocus }: Props) {
  const list = useOrderedList(blocks, onChange);
  const container = useRef<HTMLOListElement>(null);
  const [choosing, setChoosing] = useState<{ type: keyof typeof choosers; at: number }>();
  const [newKey, setNewKey] = useState<number>();
  useEffect(() => {
    // A frame later than the menu or dialog that added it, which gives the focus back to its button as it closes.
    const timer = setTimeout(() => {
      if (!document.querySelector("[role=dialog]"))
        container.current?.querySelector<HTMLElement>(`[data-key="${newKey}"] textarea`)?.focus();
    }, 60);
    return () => clearTimeout(timer);
  }, [newKey]);

  const insert = (at: number, type: BlockType, ids: string[] = []) => setNewKey(list.insert(at, blocksFor(type, ids)));
  const additionsAt = (at: number) =>
    blockTypes.values.map((type) => ({
      label: blockDescriptions[type].label,
      run: () => (type === "text" ? insert(at, type) : setChoosing({ type, at })),
    }));
  return (
    <section className="stack" aria-label={t("Content")}>
      <ol ref={container} className="story-blocks" tabIndex={-1}>
        {list.rows.map(({ key, entry: block, index }) => {
          const { type = "text" } = block;
          const name = t("{label}, part {number}", { label: blockDescriptions[type].label, number: index + 1 });
          const replace = (changed: Block) => list.replace(index, changed);
          return (
            <li key={key} data-key={key} {...list.dropTargetProps(index)}>
              <div className="insert-here">
                <MenuButton label={t("Insert here")} tone="quiet" icon="add" items={additionsAt(index)} />
              </div>
              <section className="story-block" aria-label={name} onFocus={() => onFocus(index)}>
                <header className="row" {...list.dragHandleProps(index)}>
                  <Icon name="grip" />
                  <h2 className="label">{blockDescriptions[type].label}</h2>
                  <EntryButtons
                    {...{ list, index, name }}
                    onRemoved={() => container.current?.focus({ preventScroll: true })}
                  />
                </header>
                {type === "text" ? (
                  <>
                    <TextBlock name={name} text={block.text ?? ""} onChange={(text) => replace({ ...block, text })} />
                    <Translations
                      of={block}
                      name="text"
                      label={name}
                      input={translatedTextBlock}
                      onChange={(translations) => replace({ ...block, translations })}
                    />
                  </>
                ) : (
                  <PictureBlock block={block} scans={scans} isNew={key === newKey} onChange={replace} />
                )}
              </section>
            </li>
          );
        })}
      </ol>
      <span className="unseen" role="status">
        {list.announcement}
      </span>
      <fieldset className="add-block">
        <legend className="label">{blocks.length > 0 ? t("Add") : t("Begin with")}</legend>
        {additionsAt(blocks.length).map(({ label, run }) => (
          <Button key={label} icon="add" onPress={run}>
            {label}
          </Button>
        ))}
      </fieldset>
      {choosing && (
        <PictureChooser
          {...choosers[choosing.type]}
          byDate={choosing.type === "timeline"}
          onChoose={(ids) => insert(choosing.at, choosing.type, ids)}
          onClose={() => setChoosing(undefined)}
        />
      )}
    </section>
  );
}
