import { useRef, useState } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import type { View } from "../../../src/model/gate/view.ts";
import { type Region, saysSomething } from "../../../src/model/pictures/regions.ts";
import { isSameJson, validateDocument } from "../../../src/model/records/validate.ts";
import { callApi } from "../../api/client.ts";
import { flushPendingInputs } from "../../form/pending-inputs.ts";
import { t } from "../../language/words.ts";

export interface BoxDraft {
  key: number;
  region: Region;
}

interface Draft {
  altText: string;
  boxes: BoxDraft[];
}

const descriptionIn = ({ altText, regions }: { altText?: string; regions?: Region[] }) =>
  validateDocument("digital-file", { altText, regions });

/** The unsaved alternative text and boxes of a scan. */
export function usePictureDraft(file: View<"digital-file">) {
  const [opened] = useState(() => descriptionIn(file.document));
  const [draft, setDraft] = useState<Draft>(() => ({
    altText: opened.altText ?? "",
    boxes: (opened.regions ?? []).map((region, key) => ({ key, region })),
  }));
  // A save first adds the names that are still being typed, and must see them before the next render.
  const latest = useRef(draft);
  const nextKey = useRef(draft.boxes.length);

  function update(values: Partial<Draft>) {
    latest.current = { ...latest.current, ...values };
    setDraft(latest.current);
  }

  /** Other values of the scan may have changed since it was opened, and are kept. Null if nothing differs. */
  async function save(): Promise<string | null> {
    await flushPendingInputs();
    const { altText, boxes } = latest.current;
    const edited = descriptionIn({ altText, regions: boxes.map(({ region }) => region).filter(saysSomething) });
    if (isSameJson(edited, opened)) return null;
    const { view } = await callApi(recordsApi.get, { id: file.id });
    if (view.kind !== "digital-file" || !isSameJson(descriptionIn(view.document), opened))
      throw new Error(
        t("Someone else has changed this picture's boxes or text. Note yours, cancel, and open it again."),
      );
    const document = { ...view.document, altText: edited.altText, regions: edited.regions };
    return (await callApi(recordsApi.update, { id: file.id, revision: view.revision, document })).batch;
  }

  return {
    ...draft,
    save,
    setAltText: (altText: string) => update({ altText }),
    /** Gives the new box's key. */
    add(region: Region): number {
      const key = nextKey.current++;
      update({ boxes: [...latest.current.boxes, { key, region }] });
      return key;
    },
    change(key: number, values: Region) {
      const changed = (box: BoxDraft) => (box.key === key ? { key, region: { ...box.region, ...values } } : box);
      update({ boxes: latest.current.boxes.map(changed) });
    },
    remove: (key: number) => update({ boxes: latest.current.boxes.filter((box) => box.key !== key) }),
  };
}
