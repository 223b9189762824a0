import { useMutation } from "@tanstack/react-query";
import { type OwnObject, ownApi } from "../../../src/api/owners.ts";
import { type OwnerSide, ownerSides } from "../../../src/standards/daguerreobase/owner-form.ts";
import { callApi, imageUrl } from "../../api/client.ts";
import { refetchAll, useApiMutation } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Icon } from "../../design/icon.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";

export const sideLabels: Record<OwnerSide, string> = {
  recto: t("Front"),
  verso: t("Back of the object"),
  "inside lid": t("Inside the lid"),
  "inside tray": t("Inside the case"),
  detail: t("A detail"),
};

function Slot({ object, side }: { object: OwnObject; side: OwnerSide }) {
  const upload = useMutation({
    mutationFn: (file: File) => callApi(ownApi.upload, { id: object.id, side }, { file }),
    onSuccess: refetchAll,
  });
  const discard = useApiMutation(ownApi.discard);
  const photograph = object.photographs.find((each) => each.side === side);
  const label = sideLabels[side];
  return (
    <li>
      <label className="owner-slot" aria-busy={upload.isPending}>
        <span className="owner-photograph">
          {photograph ? <img src={imageUrl(photograph.id, "thumbnail")} alt="" /> : <Icon name="add" />}
        </span>
        {label}
        <input
          className="unseen"
          type="file"
          accept="image/jpeg,image/heic,image/png,image/webp,image/avif"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) upload.mutate(file);
            // So that the same file can be tried again.
            target.value = "";
          }}
        />
      </label>
      <span role="status" className="muted">
        {upload.isPending && t("Sending…")}
      </span>
      {photograph?.isNew && !upload.isPending && (
        <Button
          tone="link"
          aria-label={t("Remove: {label}", { label })}
          onPress={() => discard.mutate({ id: photograph.id })}
        >
          {t("Remove")}
        </Button>
      )}
      <ErrorNotice error={upload.error ?? discard.error} />
    </li>
  );
}

export const Photographs = ({ object }: { object: OwnObject }) => (
  <section className="stack">
    <h2>{t("Photographs")}</h2>
    <p className="muted">
      {t(
        "The front and the back are required. Use daylight from the side, and hold something dark behind your phone: the plate is a mirror.",
      )}
    </p>
    <ul className="owner-photographs">
      {ownerSides.map((side) => (
        <Slot key={side} object={object} side={side} />
      ))}
    </ul>
  </section>
);
