import { useQuery } from "@tanstack/react-query";
import { type BulkRequest, bulkApi } from "../../../../src/api/bulk.ts";
import { apiQuery, useApiMutation } from "../../../api/hooks.ts";
import { toastWithUndo } from "../../../api/undoable.ts";
import { Button } from "../../../design/button.tsx";
import { nounFor } from "../../../design/kind-words.ts";
import { ErrorNotice, QueryStatus } from "../../../design/notices.tsx";
import { t } from "../../../language/words.ts";
import { Differences } from "../differences.tsx";

export function BulkPreviewStep({ request, onBack, onDone }: { request: BulkRequest; onBack(): void; onDone(): void }) {
  // Never refetched in the background: the user must confirm exactly the preview that they saw.
  const preview = useQuery({ ...apiQuery(bulkApi.preview, request), staleTime: "static", gcTime: 0 });
  const apply = useApiMutation(bulkApi.apply);
  const { data } = preview;
  const confirm = (seen: string) =>
    apply.mutate(
      { ...request, seen },
      {
        onSuccess({ batch, count }) {
          toastWithUndo(t("{count, plural, one {# record} other {# records}} changed.", { count }), batch);
          onDone();
        },
        onError: () => preview.refetch(),
      },
    );
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus */}
      <section className="bulk-body" aria-label={t("Preview")} tabIndex={0}>
        {preview.error ? (
          <ErrorNotice error={preview.error} />
        ) : !data ? (
          <QueryStatus for={preview} />
        ) : (
          <div className="stack">
            <p role="status">
              <strong>
                {t("{count, plural, =0 {Nothing} one {# record} other {# records}} will change.", {
                  count: data.changing,
                })}
              </strong>{" "}
              {data.changing > data.samples.length && t("These are {count} of them.", { count: data.samples.length })}
            </p>
            {data.samples.map(({ record, differences }) => (
              <div key={record.id}>
                <h3>
                  {record.label} <span className="label">{nounFor(record.kind)}</span>
                </h3>
                <Differences differences={differences} />
              </div>
            ))}
          </div>
        )}
      </section>
      <ErrorNotice error={apply.error} />
      <div className="row">
        {data && data.changing > 0 && !preview.error && (
          <Button
            autoFocus
            tone="primary"
            isDisabled={apply.isPending || preview.isFetching}
            onPress={() => confirm(data.seen)}
          >
            {t("Change {changing, plural, one {# record} other {# records}}", { changing: data.changing })}
          </Button>
        )}
        <Button onPress={onBack}>{t("Back to the form")}</Button>
      </div>
    </>
  );
}
