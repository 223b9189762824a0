import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { downloadsApi } from "../../../src/api/downloads.ts";
import { longSides, type PictureSize, pictureSizes } from "../../../src/model/picture-sizes.ts";
import { apiUrl, callApi } from "../../api/client.ts";
import { saveFile } from "../../api/save-file.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { formatNumber, nounFor, pluralise } from "../../design/format.ts";
import { Checkbox, Select } from "../../design/inputs.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { toast } from "../../design/toasts.tsx";
import type { ActionProps } from "../../selection/action-props.ts";

const sizeLabels: Record<PictureSize, string> = {
  small: `Small JPEG, for e-mail (${formatNumber(longSides.small)} pixels)`,
  medium: `Medium JPEG, for the screen (${formatNumber(longSides.medium)} pixels)`,
  large: `Large JPEG, for print (${formatNumber(longSides.large)} pixels)`,
  full: "Full-size JPEG",
  original: "Originals, with XMP sidecars",
};

export function DownloadDialog({ selection, kind, count, onClose }: Omit<ActionProps, "done"> & { onClose(): void }) {
  const [size, setSize] = useState<PictureSize>("medium");
  const [onlyPublic, setOnlyPublic] = useState(false);
  const isOriginal = size === "original";
  const prepare = useMutation({
    mutationFn: () => callApi(downloadsApi.prepare, { selection, size, public: onlyPublic && !isOriginal }),
    onSuccess({ id, count }) {
      saveFile(apiUrl(downloadsApi.download, { id }));
      toast({ message: `A ZIP of ${pluralise(count, "picture")} is being downloaded.` });
      onClose();
    },
  });
  return (
    <Dialog title={`Download the pictures of ${pluralise(count, nounFor(kind))}`} onClose={onClose}>
      <Select
        label="Size"
        help={
          isOriginal
            ? "One ZIP. Beside each file lies its description, for Lightroom, digiKam and the like."
            : "One ZIP. Each picture carries its credit line and rights, and nothing staff-only."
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
          Originals are the files as they came in: not cropped or turned, and with whatever the camera or scanner wrote
          into them, such as a GPS position.
        </Notice>
      ) : (
        <Checkbox label="Only what the public may download" checked={onlyPublic} onChange={setOnlyPublic} />
      )}
      <ErrorNotice error={prepare.error} />
      <div className="row">
        <Button tone="primary" isPending={prepare.isPending} onPress={() => prepare.mutate()}>
          Download
        </Button>
      </div>
    </Dialog>
  );
}
