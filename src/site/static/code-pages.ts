// The pages at /id/CODE, which lead on to a record.
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { codeOf } from "../../model/records/summary.ts";

const MAX_CODE_BYTES = 120;
/** What Windows refuses in a name, what hosts hide, and the name of the page itself. */
const UNUSABLE_NAME = /^$|[<>:"\\|?*\p{C}]|^[. ]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|^index\.html$/iu;

const canBeFolder = (code: string) =>
  Buffer.byteLength(code) <= MAX_CODE_BYTES && !code.split("/").some((name) => UNUSABLE_NAME.test(name));

export class CodePages {
  /** By a key that is the same for the codes that some file system takes for one. */
  private readonly byKey = new Map<string, { code: string; pages: Set<string> }>();

  /** A physical image is shown on its item's page. */
  add(view: PublicView): void {
    for (const part of [view, ...view.physicalImages]) {
      const code = codeOf(part);
      const isOfPage = isPhysicalKind(part.kind) || ["collection", "grouping", "item"].includes(part.kind);
      if (!code || !isOfPage || !canBeFolder(code)) continue;
      const key = code.normalize("NFC").toLowerCase();
      const known = this.byKey.get(key) ?? { code, pages: new Set() };
      known.pages.add(view.id);
      this.byKey.set(key, known);
    }
  }

  /** `id` is undefined where several records share the code. */
  *all(): Generator<{ file: string; code: string; id: string | undefined }> {
    for (const { code, pages } of this.byKey.values())
      yield { file: `id/${code}/index.html`, code, id: pages.size === 1 ? [...pages][0] : undefined };
  }
}
