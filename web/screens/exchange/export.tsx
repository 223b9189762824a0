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
import { Checkbox, Select } from "../../design/inputs.tsx";
import { countOf } from "../../design/kind-words.ts";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { toast } from "../../design/toasts.tsx";
import { t } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";

/** A format that is not named here is offered under its own name. */
const labels: Record<string, string> = {
  xlsx: t("Spreadsheet (XLSX)"),
  csv: t("Spreadsheet (CSV)"),
  jsonl: t("JSON Lines"),
  oai_dc: t("Simple Dublin Core"),
  qdc: t("Qualified Dublin Core"),
  marc: "MARC 21 (ISO 2709)",
  marcxml: "MARC 21 (MARCXML)",
  mrk: "MARC 21 (text)",
  ead: t("EAD 2002 finding aid"),
  edm: t("Europeana Data Model"),
  lido: "LIDO 1.1",
  mods: "MODS 3.8",
  mix: t("MIX 2.0, for the scans' technical data"),
  vra: t("VRA Core 4"),
  eac: t("EAC-CPF, for the names"),
  skos: t("SKOS, for the terms"),
};

const packagingNotes = {
  record: t("A ZIP with one file for each record."),
  collection: t("One file for each collection; several come as a ZIP."),
  actor: t("A ZIP with one file for each name."),
  catalogue: t("One file with all the catalogue's terms, whichever are selected."),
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
  const isTable = format?.name === "csv" || format?.name === "xlsx";
  const [wantsAll, setWantsAll] = useState(false);
  const allElements = isTable && wantsAll;
  const prepare = useMutation({
    mutationFn: () =>
      callApi(exportsApi.prepare, { selection, format: format?.name ?? "", public: isPublic, allElements }),
    onSuccess({ id, count }) {
      saveFile(apiUrl(exportsApi.download, { id }));
      const what =
        format?.name === "edm"
          ? t("the items that Europeana would take")
          : t("{count, plural, one {# record} other {# records}}", { count });
      toast({ message: t("The export of {what} is being downloaded.", { what }) });
      onClose();
    },
  });
  return (
    <Dialog title={t("Export {records}", { records: countOf(kind, count) })} onClose={onClose}>
      <Select
        label={t("Format")}
        help={format?.each ? packagingNotes[format.each] : t("One file.")}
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
        label={t("Version")}
        help={
          isPublic
            ? t("Only what the public site shows. Fit to hand on.")
            : t("With drafts and, where the format has room, staff-only fields. Keep it in the house.")
        }
        value={isPublic ? "public" : "staff"}
        onChange={({ target }) => setPublic(target.value === "public")}
      >
        <option value="public">{t("Public")}</option>
        <option value="staff">{t("Staff")}</option>
      </Select>
      {isTable && (
        <Checkbox
          label={t("Every field, with a row of its own for each original and scan")}
          checked={wantsAll}
          onChange={setWantsAll}
        />
      )}
      {format?.name === "edm" && isLocalAddress() && (
        <Notice tone="caution">
          {t(
            "Europeana fetches the pictures from your site, and cannot reach {host}. Before you send the files, ask whoever runs the server to give the site a public address.",
            { host: location.host },
          )}
        </Notice>
      )}
      <ErrorNotice error={prepare.error} />
      <div className="row">
        <Button tone="primary" isDisabled={!format} isPending={prepare.isPending} onPress={() => prepare.mutate()}>
          {t("Download")}
        </Button>
      </div>
    </Dialog>
  );
}

export function ExportAction(props: Props) {
  if (!isDescribedKind(props.kind) && props.kind !== "actor" && props.kind !== "concept") return null;
  return <DialogButton label={t("Export…")}>{(close) => <ExportDialog {...props} onClose={close} />}</DialogButton>;
}
