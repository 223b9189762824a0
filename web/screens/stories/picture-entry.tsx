import { type ReactNode, useState } from "react";
import type { BlockType, StoryPicture } from "../../../src/model/stories/blocks.ts";
import { mainPlaceOf, readPosition } from "../../../src/model/stories/position.ts";
import { Button } from "../../design/button.tsx";
import { DialogButton } from "../../design/dialog.tsx";
import { labelFor } from "../../design/format.ts";
import { TextArea, TextInput } from "../../design/inputs.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { rich, t } from "../../language/words.ts";
import { DetailDialog } from "./detail-dialog.tsx";
import { WhyHidden } from "./hidden-pictures.tsx";
import { PictureChooser } from "./picture-chooser.tsx";
import { isCroppedAway, isPublicScan, type Scan } from "./scans.ts";
import { proseInput, Translations } from "./translations.tsx";

interface Props {
  type: BlockType;
  picture: StoryPicture;
  /** Undefined while it loads. */
  scan: Scan | undefined;
  /** Whether it has just been added. */
  isNew: boolean;
  buttons: ReactNode;
  onChange(picture: StoryPicture): void;
}

function positionAdvice({ position }: StoryPicture, scan: Scan): string | undefined {
  if (position?.trim()) return readPosition(position) ? undefined : t("This is no position. Write it as 52.37, 4.89.");
  return scan.coordinates ? undefined : t("Its place has no public position. Type one to give it a point on the map.");
}

function Warnings({ type, picture, scan }: Pick<Props, "type" | "picture"> & { scan: Scan }) {
  const advice = type === "map" && positionAdvice(picture, scan);
  return (
    <>
      {!isPublicScan(scan) && (
        <p className="entry-warning">
          <strong>{t("Visitors will not see this picture.")}</strong> <WhyHidden scan={scan} />
        </p>
      )}
      {isCroppedAway(picture, scan) && (
        <p className="entry-warning">
          {rich("<strong>Visitors will not see this detail.</strong> It has been cropped out of the scan.", {
            strong: <strong />,
          })}
        </p>
      )}
      {advice && <p className="entry-warning">{advice}</p>}
    </>
  );
}

/** One picture of a block, with what the story says of it. */
export function PictureEntry({ type, picture, scan, isNew, buttons, onChange }: Props) {
  const [isDrawing, setDrawing] = useState(isNew && type === "detail");
  const bind = (name: "caption" | "description" | "label" | "position") => ({
    value: picture[name] ?? "",
    onChange: ({ target }: { target: { value: string } }) => onChange({ ...picture, [name]: target.value }),
  });
  const translated = {
    of: picture,
    onChange: (translations: StoryPicture["translations"]) => onChange({ ...picture, translations }),
  };
  function replace([id]: string[]) {
    onChange({ ...picture, scan: id, region: undefined });
    setDrawing(type === "detail");
  }
  const place = scan && mainPlaceOf(scan.item);
  const [longitude, latitude] = scan?.coordinates ?? [];
  return (
    <>
      <div className="entry-head">
        <Thumbnail picture={scan?.file.picture ?? null} />
        <div>
          <p className="truncate">{scan ? labelFor(scan.item) : t("Loading…")}</p>
          <div className="row">
            {type === "detail" && <Button onPress={() => setDrawing(true)}>{t("Draw the detail…")}</Button>}
            <DialogButton label={t("Replace…")}>
              {(close) => (
                <PictureChooser title={t("Choose another picture")} limit={1} onChoose={replace} onClose={close} />
              )}
            </DialogButton>
            {buttons}
          </div>
        </div>
      </div>
      {scan && <Warnings type={type} picture={picture} scan={scan} />}
      {type === "timeline" && <TextInput label={t("Date")} placeholder={scan?.item.date?.text} {...bind("label")} />}
      {type === "map" && (
        <div className="field-pair">
          <TextInput label={t("Place")} placeholder={place?.label} {...bind("label")} />
          <TextInput
            label={t("Latitude, longitude")}
            placeholder={latitude === undefined ? undefined : `${latitude}, ${longitude}`}
            {...bind("position")}
          />
        </div>
      )}
      {(type === "timeline" || type === "map") && (
        <Translations {...translated} name="label" label={type === "map" ? t("Place") : t("Date")} />
      )}
      <TextArea label={t("Caption")} {...bind("caption")} />
      <Translations {...translated} name="caption" label={t("Caption")} input={proseInput} />
      <details>
        <summary>{t("For those who cannot see it")}</summary>
        <TextInput
          label={t("What it shows")}
          placeholder={scan && (scan.file.picture?.altText ?? labelFor(scan.item))}
          {...bind("description")}
        />
        <Translations {...translated} name="description" label={t("What it shows")} />
      </details>
      {isDrawing && scan && (
        <DetailDialog
          picture={picture}
          scan={scan}
          onChange={(region) => onChange({ ...picture, region })}
          onClose={() => setDrawing(false)}
        />
      )}
    </>
  );
}
