import { useQuery } from "@tanstack/react-query";
import { type BulkRequest, bulkApi } from "../../../../src/model/api/bulk.ts";
import { reading, useChange } from "../../../api/hooks.ts";
import { announce } from "../../../api/undoable.ts";
import { Button } from "../../../design/button.tsx";
import { Failure, Waiting } from "../../../design/notices.tsx";
import { counted, nounFor } from "../../../design/words.ts";
import { Differences } from "../differences.tsx";

export function BulkPreview({ request, onBack, onDone }: { request: BulkRequest; onBack(): void; onDone(): void }) {
  // It must not be read again behind the person's back: what they confirm is what they saw.
  const preview = useQuery({ ...reading(bulkApi.preview, request), staleTime: "static", gcTime: 0 });
  const apply = useChange(bulkApi.apply);
  const { data } = preview;
  const confirm = (seen: string) =>
    apply.mutate(
      { ...request, seen },
      {
        onSuccess({ batch, count }) {
          announce(`${counted(count, "record")} changed.`, batch);
          onDone();
        },
        onError: () => preview.refetch(),
      },
    );
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus */}
      <section className="bulk-body" aria-label="Preview" tabIndex={0}>
        {preview.error ? (
          <Failure error={preview.error} />
        ) : !data ? (
          <Waiting for={preview} />
        ) : (
          <div className="stack">
            <p role="status">
              <strong>{data.changing === 0 ? "Nothing" : counted(data.changing, "record")} will change.</strong>{" "}
              {data.changing > data.samples.length && `These are ${data.samples.length} of them.`}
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
      <Failure error={apply.error} />
      <div className="row">
        {data && data.changing > 0 && !preview.error && (
          <Button
            autoFocus
            tone="primary"
            isDisabled={apply.isPending || preview.isFetching}
            onPress={() => confirm(data.seen)}
          >
            Change {counted(data.changing, "record")}
          </Button>
        )}
        <Button onPress={onBack}>Back to the form</Button>
      </div>
    </>
  );
}
