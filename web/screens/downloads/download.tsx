import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { downloadsApi } from "../../../src/api/downloads.ts";
import { longSides, type PictureSize, pictureSizes } from "../../../src/model/picture-sizes.ts";
import { apiUrl, callApi } from "../../api/client.ts";
import { saveFile } from "../../api/save-file.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Checkbox, Select } from "../../design/inputs.tsx";
import { countOf } from "../../design/kind-words.ts";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { toast } from "../../design/toasts.tsx";
import { t } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";

const sizeLabels: Record<PictureSize, string> = {
  small: t("Small JPEG, for e-mail ({small, number} pixels)", { small: longSides.small }),
  medium: t("Medium JPEG, for the screen ({medium, number} pixels)", { medium: longSides.medium }),
  large: t("Large JPEG, for print ({large, number} pixels)", { large: longSides.large }),
  full: t("Full-size JPEG"),
  original: t("Files as they came in, with XMP sidecars"),
};

export function DownloadDialog({ selection, kind, count, onClose }: Omit<ActionProps, "done"> & { onClose(): void }) {
  const [size, setSize] = useState<PictureSize>("medium");
  const [onlyPublic, setOnlyPublic] = useState(false);
  const isOriginal = size === "original";
  const prepare = useMutation({
    mutationFn: () => callApi(downloadsApi.prepare, { selection, size, public: onlyPublic && !isOriginal }),
    onSuccess({ id, count }) {
      saveFile(apiUrl(downloadsApi.download, { id }));
      toast({
        message: t("A ZIP of {count, plural, one {# picture} other {# pictures}} is being downloaded.", { count }),
      });
      onClose();
    },
  });
  return (
    <Dialog title={t("Download the pictures of {records}", { records: countOf(kind, count) })} onClose={onClose}>
      <Select
        label={t("Size")}
        help={
          isOriginal
            ? t("One ZIP. Beside each file lies its description, for Lightroom, digiKam and the like.")
            : t("One ZIP. Each picture carries its credit line and rights, and nothing staff-only.")
        }
        value={size}
        onChange={({ target }) => setSize(pictureSizes.find((each) => each === target.value) ?? size)}
      >
        {pictureSizes.map((each) => (
          <option key={each} value={each}>
            {sizeLabels[each]}
          </option>
        ))}
      </Select>
      {isOriginal ? (
        <Notice tone="caution">
          {t(
            "These are the files as they came in: not cropped or turned, and with whatever the camera or scanner wrote into them, such as a GPS position.",
          )}
        </Notice>
      ) : (
        <Checkbox label={t("Only what the public may download")} checked={onlyPublic} onChange={setOnlyPublic} />
      )}
      <ErrorNotice error={prepare.error} />
      <div className="row">
        <Button tone="primary" isPending={prepare.isPending} onPress={() => prepare.mutate()}>
          {t("Download")}
        </Button>
      </div>
    </Dialog>
  );
}
