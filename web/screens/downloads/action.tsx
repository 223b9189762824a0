import { useState } from "react";
import { isDescribedKind } from "../../../src/model/elements/kinds.ts";
import { navigate } from "../../app/location.tsx";
import { MenuButton } from "../../design/menu.tsx";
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
        label="Download or print"
        items={[
          { label: "Download the pictures…", run: () => setDownloadOpen(true) },
          { label: "Print a contact sheet…", run: () => openPrintScreen("/print/contact-sheet") },
          { label: "Print sleeve labels…", run: () => openPrintScreen("/print/labels") },
        ]}
      />
      {isDownloadOpen && <DownloadDialog {...props} onClose={() => setDownloadOpen(false)} />}
    </>
  );
}
