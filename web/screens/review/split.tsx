import { mergingApi } from "../../../src/api/item-merge.ts";
import { type RecordDetail, recordsApi } from "../../../src/api/records.ts";
import { isPhysicalKind } from "../../../src/model/elements/kinds.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { t } from "../../language/words.ts";

export function SplitPanel({ view: { id, kind, ancestors }, editable }: RecordDetail) {
  const { can } = useSession();
  const enabled = can("cataloguer") && editable && isPhysicalKind(kind);
  const item = useApiQuery(recordsApi.get, { id: ancestors.at(-1)?.id ?? "" }, { enabled }).data?.view;
  const leavesAnother = item?.physicalImages.some((image) => image.id !== id && image.document.source !== id);
  if (!enabled || !leavesAnother || (item?.approved && !can("editor"))) return null;
  const split = () =>
    runUndoable(callApi(mergingApi.split, { id }), ({ item }) => {
      navigate(`/records/${item}`);
      return t("Split off into this item, which is a draft.");
    });
  return (
    <div className="row">
      <Button onPress={split}>{t("Split off")}</Button>
      <span className="muted">{t("If it shows another picture: it gets an item of its own, with its copies.")}</span>
    </div>
  );
}
