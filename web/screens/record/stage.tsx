import { useState } from "react";
import { ToggleButton } from "react-aria-components";
import { physicalKinds } from "../../../src/model/elements/kinds.ts";
import type { StaffView, View } from "../../../src/model/gate/view.ts";
import { chosen } from "../../../src/model/lists/value-list.ts";
import { imageAddress } from "../../api/client.ts";
import { Link, navigate } from "../../app/location.tsx";
import { Icon } from "../../design/icon.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { capitalised, nounFor } from "../../design/words.ts";
import { Thumbnail } from "../catalogue/hit-parts.tsx";
import { labelFor } from "../catalogue/list.ts";
import { useSearch } from "../catalogue/search-state.ts";

type PhysicalImage = View["physicalImages"][number];

function natureOf(image: PhysicalImage): string {
  const nature =
    image.kind === "photograph" ? (image.document.process ?? image.document.polarity) : image.document.format;
  return capitalised(
    (nature && `${chosen(nature)}${image.kind === "photograph" ? "" : " file"}`) || nounFor(image.kind),
  );
}

function sourceOf(image: PhysicalImage, item: StaffView): string | undefined {
  const id = image.document.source ?? "";
  const sibling = item.physicalImages.find((each) => each.id === id);
  return sibling ? (sibling.code ?? natureOf(sibling).toLowerCase()) : item.linked[id]?.label;
}

/** An item's picture, large, above its physical images. `part` is the id of the record that the form shows. */
export function Stage({ item, part }: { item: StaffView; part: string }) {
  const { addressOf } = useSearch();
  const [inverted, setInverted] = useState(false);
  const images = item.physicalImages;
  const pictureOf = (id: string) =>
    images.find((image) => image.picture && (image.id === id || image.document.source === id))?.picture ?? null;
  const picture = pictureOf(part) ?? item.picture;
  const tab = (id: string) => ({
    to: addressOf(`/records/${item.id}`, { part: id === item.id ? null : id }),
    "aria-current": id === part,
  });
  return (
    <section className="stage" aria-label="Picture">
      <figure>
        {picture ? (
          <img
            key={picture.file}
            src={imageAddress(picture.file, "preview")}
            alt={labelFor(item)}
            className={inverted ? "inverted" : undefined}
          />
        ) : (
          <p className="aside">This item has no scan yet.</p>
        )}
        {picture && (
          <ToggleButton className="button" isSelected={inverted} onChange={setInverted}>
            <Icon name="invert" /> Invert
          </ToggleButton>
        )}
      </figure>
      <nav aria-label="Physical images">
        <Link {...tab(item.id)}>
          <span>
            <strong>Item</strong>
            <span className="aside">What is shown</span>
          </span>
        </Link>
        {images.map((image) => (
          <Link key={image.id} {...tab(image.id)}>
            <Thumbnail picture={pictureOf(image.id)} />
            <span>
              <strong>{natureOf(image)}</strong>
              <span className="aside">{image.code}</span>
              {sourceOf(image, item) && <span className="aside">made from {sourceOf(image, item)}</span>}
            </span>
          </Link>
        ))}
        <MenuButton
          label="Physical image"
          icon="add"
          tone="quiet"
          items={physicalKinds.map((kind) => ({
            label: capitalised(nounFor(kind)),
            run: () => navigate(addressOf(`/new/${kind}`, { under: item.id })),
          }))}
        />
      </nav>
    </section>
  );
}
