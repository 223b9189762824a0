import { useState } from "react";
import { isDescribedKind } from "../../../src/model/elements/kinds.ts";
import { navigate } from "../../app/location.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { t } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";
import { DownloadDialog } from "./download.tsx";
import { savePrintSelection } from "./print-settings.ts";

export function DownloadOrPrintAction(props: ActionProps) {
  const [isDownloadOpen, setDownloadOpen] = useState(false);
  if (!isDescribedKind(props.kind)) return null;
  function openPrintScreen(path: string) {
    savePrintSelection(props.selection);
    navigate(path);
  }
  return (
    <>
      <MenuButton
        label={t("Download or print")}
        items={[
          { label: t("Download the pictures…"), run: () => setDownloadOpen(true) },
          { label: t("Print a contact sheet…"), run: () => openPrintScreen("/print/contact-sheet") },
          { label: t("Print sleeve labels…"), run: () => openPrintScreen("/print/labels") },
        ]}
      />
      {isDownloadOpen && <DownloadDialog {...props} onClose={() => setDownloadOpen(false)} />}
    </>
  );
}
