import "./item-viewer.css";
import { useState } from "react";
import { ToggleButton } from "react-aria-components";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import type { StaffView, View } from "../../../src/model/gate/view.ts";
import { choiceText } from "../../../src/model/lists/value-list.ts";
import { imageUrl } from "../../api/client.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { Icon } from "../../design/icon.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { inSentence, rich, t, term } from "../../language/words.ts";
import { ChooseFiles, type DroppedFile, useDrop } from "../../uploads/drop-zone.tsx";
import { useScanUpload } from "../../uploads/scan-upload.tsx";
import { AdjustButton, KeepPositiveButton } from "../adjust/adjust-actions.tsx";
import { useSearch } from "../catalogue/search-state.ts";
import { DescribeButton, OrderButton } from "../scans/buttons.tsx";
import { AddOriginal, originalTypes } from "./add-original.tsx";
import { originalUrl, Zoom } from "./zoom.tsx";

type PhysicalImage = View["physicalImages"][number];

export function imageTypeOf(image: PhysicalImage): string {
  if (image.kind === "digital-file") return image.document.status === "original" ? t("Digital original") : t("Scan");
  const values = fieldsOf(image.document);
  const [type] = Object.entries(originalTypes).find(([, facts]) =>
    Object.entries(facts).every(([name, value]) => values[name] === value),
  ) ?? [image.document.process && capitalise(term(choiceText(image.document.process)))];
  return type ?? t("Original");
}

const sideOf = ({ document }: PhysicalImage) => ("side" in document ? document.side : undefined);

function sourceOf(image: PhysicalImage, item: StaffView): string | undefined {
  const id = image.document.source ?? "";
  const sibling = item.physicalImages.find((each) => each.id === id);
  return sibling ? (sibling.code ?? inSentence(imageTypeOf(sibling))) : item.linked[id]?.label;
}

/** An item's picture, large, above its physical images. `part` is the id of the record that the form shows. */
export function ItemViewer({ item, part }: { item: StaffView; part: string }) {
  const { urlInSearch } = useSearch();
  const [inverted, setInverted] = useState(false);
  const images = item.physicalImages;
  const pictureOf = (id: string) =>
    images.find((image) => image.picture && (image.id === id || image.document.source === id))?.picture ?? null;
  const picture = pictureOf(part) ?? item.picture;
  const scans = images.flatMap(({ picture, code }, index) =>
    picture
      ? [{ file: picture.file, version: picture.version, label: code ?? t("Scan {number}", { number: index + 1 }) }]
      : [],
  );
  // A file without a preview, such as a PDF, can be downloaded too.
  const original =
    images.find((image) => image.id === part && image.kind === "digital-file" && image.document.stored)?.id ??
    picture?.file;
  const [zooming, setZooming] = useState(false);
  const canReplace = useSession().can("editor");
  const scanUpload = useScanUpload();
  const addScans = (files: DroppedFile[]) => scanUpload.add(item.id, files);
  const tabProps = (id: string) => ({
    to: urlInSearch(`/records/${item.id}`, { part: id === item.id ? null : id }),
    "aria-current": id === part,
  });
  return (
    <section className="item-viewer" aria-label={t("Picture")} {...useDrop(addScans)}>
      {zooming && picture ? (
        <Zoom scans={scans} first={picture.file} onClose={() => setZooming(false)} />
      ) : (
        <figure>
          {picture ? (
            <img
              key={picture.file}
              src={imageUrl(picture.file, "preview", picture.version)}
              alt={labelFor(item)}
              className={inverted ? "inverted" : undefined}
            />
          ) : (
            <p className="muted">{t("This item has no picture yet. Drop a scan here.")}</p>
          )}
          <div className="row item-viewer-tools">
            {picture && (
              <>
                <Button onPress={() => setZooming(true)}>{t("Zoom and compare")}</Button>
                <AdjustButton file={picture.file} />
                <DescribeButton item={item} picture={picture} />
                <ToggleButton className="button" isSelected={inverted} onChange={setInverted}>
                  <Icon name="invert" /> {t("Invert")}
                </ToggleButton>
              </>
            )}
            {original && (
              <a className="button" href={originalUrl(original)} download aria-label={t("Download file")}>
                {rich("Download <span>file</span>", { span: <span className="wide-screen-only" /> })}
              </a>
            )}
            {original && canReplace && (
              <ChooseFiles onFiles={(files) => scanUpload.replace(original, files)}>{t("Replace")}</ChooseFiles>
            )}
          </div>
          {picture && inverted && (
            <figcaption className="row inverted-note">
              {t("Inverted on your screen only.")}
              <KeepPositiveButton file={picture.file} onSaved={() => setInverted(false)} />
            </figcaption>
          )}
        </figure>
      )}
      <div className="item-viewer-status">{scanUpload.status}</div>
      <nav aria-label={t("Originals and scans")}>
        <Link {...tabProps(item.id)}>
          <strong>{t("Card")}</strong>
        </Link>
        {images.map((image) => (
          <Link
            key={image.id}
            {...tabProps(image.id)}
            title={sourceOf(image, item) && t("Made from {image}", { image: sourceOf(image, item) })}
          >
            {scans.length > 1 && image.picture && <Thumbnail picture={image.picture} />}
            <strong>{imageTypeOf(image)}</strong>
            <span className="muted">{[image.code, sideOf(image)].filter(Boolean).join(" · ")}</span>
            {item.access.record && !image.access.images && <span className="badge caution">{t("hidden")}</span>}
          </Link>
        ))}
        <ChooseFiles tone="quiet" icon="add" onFiles={addScans}>
          {t("Scan")}
        </ChooseFiles>
        <AddOriginal item={item} />
        <OrderButton item={item} />
      </nav>
    </section>
  );
}
