import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { type ErasurePreview, erasureApi, MAX_REASON_LENGTH } from "../../../src/api/erasure.ts";
import type { InputOf } from "../../../src/api/route.ts";
import { callApi } from "../../api/client.ts";
import { useApiMutation } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { formatBytes, formatList } from "../../design/format.ts";
import { Checkbox, Form, TextInput } from "../../design/inputs.tsx";
import { countOf } from "../../design/kind-words.ts";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { toast } from "../../design/toasts.tsx";
import { t } from "../../language/words.ts";

export type ErasureSelection = InputOf<typeof erasureApi.preview>;

function Consequences({ preview }: { preview: ErasurePreview }) {
  const { records, counts, revisions, originals, bytes, alsoErased, kept } = preview;
  return (
    <div className="erasure-consequences">
      <section className="erasure-goes">
        <h3>{t("What will go")}</h3>
        <ul>
          <li>
            <strong>{records.map(({ label }) => label).join("; ")}</strong>
          </li>
          <li>
            {t("{records}, with {count, plural, one {# revision} other {# revisions}} and their search entries.", {
              records: formatList(counts.map(({ kind, count }) => countOf(kind, count))),
              count: revisions,
            })}
          </li>
          {originals > 0 && (
            <li>
              {t(
                "{count, plural, one {# original file} other {# original files}} with all previews. That frees {size}.",
                {
                  count: originals,
                  size: formatBytes(bytes),
                },
              )}
            </li>
          )}
          {alsoErased.map((each) => (
            <li key={each.message}>{problemText(each)}</li>
          ))}
        </ul>
      </section>
      <section>
        <h3>{t("What will stay")}</h3>
        <ul>
          {kept.map((each) => (
            <li key={each.message}>{problemText(each)}</li>
          ))}
        </ul>
      </section>
    </div>
  );
}

export function EraseDialog({ selection, onClose }: { selection: ErasureSelection; onClose(): void }) {
  // It reads all of history, and what was confirmed must be what was shown. So it is never fetched again by itself.
  const preview = useQuery({
    queryKey: [erasureApi.preview.path, selection],
    queryFn: () => callApi(erasureApi.preview, selection),
    staleTime: "static",
    gcTime: 0,
  });
  const erase = useApiMutation(erasureApi.erase);
  const [isUnderstood, setUnderstood] = useState(false);

  function submit(reason: string, confirm: string) {
    erase.mutate(
      { ...selection, reason, confirm },
      {
        onSuccess({ unfinished }) {
          if (unfinished) return;
          toast({ message: t("Erased for good.") });
          onClose();
        },
      },
    );
  }

  const { data } = preview;
  const unfinished = erase.data?.unfinished;
  return (
    <Dialog wide title={selection.undoneImports ? t("Clear undone imports") : t("Erase for good")} onClose={onClose}>
      <ErrorNotice error={preview.error} />
      {preview.isPending && <p role="status">{t("Looking for every place that holds it…")}</p>}
      {unfinished && <Notice tone="caution">{problemText(unfinished)}</Notice>}
      {data && !unfinished && (
        <Form onSubmit={(text) => submit(text("reason"), data.confirm)}>
          <Consequences preview={data} />
          <TextInput
            name="reason"
            label={t("Why is it erased?")}
            help={t("This is kept for good. Give a case number, not a person’s name.")}
            required
            autoComplete="off"
            maxLength={MAX_REASON_LENGTH}
          />
          <Checkbox
            label={t("I understand that this cannot be undone")}
            checked={isUnderstood}
            onChange={setUnderstood}
          />
          <ErrorNotice error={erase.error} />
          <div className="row">
            <Button type="submit" tone="primary" isDisabled={!isUnderstood} isPending={erase.isPending}>
              {erase.isPending ? t("Erasing…") : t("Erase for good")}
            </Button>
            <Button onPress={onClose}>{t("Cancel")}</Button>
          </div>
        </Form>
      )}
    </Dialog>
  );
}
