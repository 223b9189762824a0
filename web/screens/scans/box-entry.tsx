import { regions } from "../../../src/model/elements/picture.ts";
import type { Region } from "../../../src/model/pictures/regions.ts";
import { Button } from "../../design/button.tsx";
import { TextInput } from "../../design/inputs.tsx";
import { LinkControl } from "../../form/fields/link.tsx";
import { asText } from "../../form/values.ts";
import { t } from "../../language/words.ts";
import type { BoxDraft } from "./use-picture-draft.ts";

const nameElement = regions.type === "group" ? regions.of.actor : undefined;

interface Props {
  draft: BoxDraft;
  number: number;
  isSelected: boolean;
  isCroppedAway: boolean;
  onSelect(): void;
  onChange(values: Region): void;
  onRemove(): void;
}

/** What is in one box. Its note shows once it is selected or has one. */
export function BoxEntry({ draft: { key, region }, number, isSelected, isCroppedAway, ...on }: Props) {
  const nameId = `box-name-${key}`;
  return (
    <li className="box-entry" aria-current={isSelected} onFocus={on.onSelect}>
      <span className="box-number">{number}</span>
      <fieldset aria-label={t("Box {number}", { number })}>
        {isCroppedAway && <p className="badge caution">{t("Cropped away, so not public")}</p>}
        <div className="labelled">
          <label htmlFor={nameId}>{t("Name")}</label>
          {nameElement?.type === "link" && (
            <LinkControl
              kind="digital-file"
              path="regions.actor"
              element={nameElement}
              value={region.actor}
              labelProps={{ id: nameId, "aria-label": t("Name"), "aria-describedby": "" }}
              onChange={(actor) => on.onChange({ actor: asText(actor) || undefined })}
            />
          )}
        </div>
        {(isSelected || region.transcription) && (
          <div className="labelled">
            <label htmlFor={`${nameId}-words`}>{t("Inscription")}</label>
            <textarea
              id={`${nameId}-words`}
              className="input"
              rows={1}
              placeholder={t("The words in the box")}
              value={region.transcription ?? ""}
              onChange={({ target }) => on.onChange({ transcription: target.value })}
            />
          </div>
        )}
        {(isSelected || region.note) && (
          <TextInput
            label={t("Public note")}
            value={region.note ?? ""}
            onChange={({ target }) => on.onChange({ note: target.value })}
          />
        )}
      </fieldset>
      <Button tone="quiet" icon="close" aria-label={t("Remove box {number}", { number })} onPress={on.onRemove} />
    </li>
  );
}
