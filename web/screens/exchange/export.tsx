import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { exportsApi } from "../../../src/api/exports.ts";
import { isDescribedKind } from "../../../src/model/elements/kinds.ts";
import { apiUrl, callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { saveFile } from "../../api/save-file.ts";
import { isLocalAddress } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { nounFor, pluralise } from "../../design/format.ts";
import { Select } from "../../design/inputs.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { toast } from "../../design/toasts.tsx";
import type { ActionProps } from "../../selection/action-props.ts";

/** A format that is not named here is offered under its own name. */
const labels: Record<string, string> = {
  xlsx: "Spreadsheet (XLSX)",
  csv: "Spreadsheet (CSV)",
  jsonl: "JSON Lines",
  oai_dc: "Simple Dublin Core",
  qdc: "Qualified Dublin Core",
  marc: "MARC 21 (ISO 2709)",
  marcxml: "MARC 21 (MARCXML)",
  mrk: "MARC 21 (text)",
  ead: "EAD 2002 finding aid",
  edm: "Europeana Data Model",
  lido: "LIDO 1.1",
  mods: "MODS 3.8",
  mix: "MIX 2.0, for the scans' technical data",
  vra: "VRA Core 4",
  eac: "EAC-CPF, for the names",
  skos: "SKOS, for the terms",
};

const packagingNotes = {
  record: "A ZIP with one file for each record.",
  collection: "One file for each collection; several come as a ZIP.",
  actor: "A ZIP with one file for each name.",
  catalogue: "One file with all the catalogue's terms, whichever are selected.",
};

interface Props extends Omit<ActionProps, "done"> {
  /** The format that is chosen at first. */
  preferred?: string;
}

function ExportDialog({ selection, kind, count, preferred = "xlsx", onClose }: Props & { onClose(): void }) {
  // Actors need a format with one file per actor, concepts one for the whole catalogue, and other kinds any but that.
  function fits(packaging: string | null) {
    if (kind === "actor") return packaging === "actor";
    return kind === "concept" ? packaging === "catalogue" : packaging !== "catalogue";
  }
  const formats = useApiQuery(exportsApi.formats, {}).data?.filter(({ each }) => fits(each)) ?? [];
  const [formatName, setFormatName] = useState(preferred);
  const [isPublic, setPublic] = useState(true);
  const format = formats.find(({ name }) => name === formatName) ?? formats[0];
  const prepare = useMutation({
    mutationFn: () => callApi(exportsApi.prepare, { selection, format: format?.name ?? "", public: isPublic }),
    onSuccess({ id, count }) {
      saveFile(apiUrl(exportsApi.download, { id }));
      const what = format?.name === "edm" ? "the items that Europeana would take" : pluralise(count, "record");
      toast({ message: `The export of ${what} is being downloaded.` });
      onClose();
    },
  });
  return (
    <Dialog title={`Export ${pluralise(count, nounFor(kind))}`} onClose={onClose}>
      <Select
        label="Format"
        help={format?.each ? packagingNotes[format.each] : "One file."}
        value={format?.name ?? ""}
        onChange={({ target }) => setFormatName(target.value)}
      >
        {formats.map(({ name }) => (
          <option key={name} value={name}>
            {labels[name] ?? name.toUpperCase()}
          </option>
        ))}
      </Select>
      <Select
        label="Version"
        help={
          isPublic
            ? "Only what the public site shows. Fit to hand on."
            : "With drafts and, where the format has room, staff-only fields. Keep it in the house."
        }
        value={isPublic ? "public" : "staff"}
        onChange={({ target }) => setPublic(target.value === "public")}
      >
        <option value="public">Public</option>
        <option value="staff">Staff</option>
      </Select>
      {format?.name === "edm" && isLocalAddress() && (
        <Notice tone="caution">
          Europeana fetches the pictures from your site, and cannot reach {location.host}. Before you send the files,
          ask whoever runs the server to give the site a public address.
        </Notice>
      )}
      <ErrorNotice error={prepare.error} />
      <div className="row">
        <Button tone="primary" isDisabled={!format} isPending={prepare.isPending} onPress={() => prepare.mutate()}>
          Download
        </Button>
      </div>
    </Dialog>
  );
}

export function ExportAction(props: Props) {
  if (!isDescribedKind(props.kind) && props.kind !== "actor" && props.kind !== "concept") return null;
  return <DialogButton label="Export…">{(close) => <ExportDialog {...props} onClose={close} />}</DialogButton>;
}
