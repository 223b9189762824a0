// The pages at /id/CODE, which lead on to a record. Former codes get none: a list of folders would show them, and no
// public view does.
import type { AddressResolver } from "../../catalogue/records/read/addresses.ts";
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import type { PublicView, View } from "../../model/gate/view.ts";
import { codeOf } from "../../model/records/summary.ts";

const MAX_CODE_BYTES = 120;
/** What Windows refuses in a name, what hosts hide, and the name of the page itself. */
const UNUSABLE_NAME = /^$|[<>:"\\|?*\p{C}]|^[. ]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|^index\.html$/iu;

const canBeFolder = (code: string) =>
  Buffer.byteLength(code) <= MAX_CODE_BYTES && !code.split("/").some((name) => UNUSABLE_NAME.test(name));

/** The same for the codes that some file system takes for one. */
const folderKeyOf = (code: string) => code.normalize("NFC").toLowerCase();

const otherCodesOf = ({ document }: View) =>
  "otherCodes" in document ? (document.otherCodes ?? []).flatMap(({ code }) => code ?? []) : [];

export class CodePages {
  private readonly byKey = new Map<string, { code: string; pages: Set<string> }>();
  private readonly otherCodes = new Set<string>();

  constructor(private readonly addresses: AddressResolver) {}

  /** A physical image is shown on its item's page. */
  add(view: PublicView): void {
    for (const part of [view, ...view.physicalImages]) {
      const isOfPage = isPhysicalKind(part.kind) || ["collection", "grouping", "item"].includes(part.kind);
      if (!isOfPage) continue;
      for (const other of otherCodesOf(part)) this.otherCodes.add(other);
      const code = codeOf(part);
      if (!code || !canBeFolder(code)) continue;
      const key = folderKeyOf(code);
      const known = this.byKey.get(key) ?? { code, pages: new Set() };
      known.pages.add(view.id);
      this.byKey.set(key, known);
    }
  }

  /** They lead where the server would, unless a present code has their folder. */
  private async addOtherCodes(): Promise<void> {
    for (const code of this.otherCodes) {
      const key = folderKeyOf(code);
      if (this.byKey.has(key) || !canBeFolder(code)) continue;
      const pages = new Set(await this.addresses.byCode(code));
      if (pages.size > 0) this.byKey.set(key, { code, pages });
    }
  }

  /** `id` is undefined where several records share the code. */
  async *all(): AsyncGenerator<{ file: string; code: string; id: string | undefined }> {
    await this.addOtherCodes();
    for (const { code, pages } of this.byKey.values())
      yield { file: `id/${code}/index.html`, code, id: pages.size === 1 ? [...pages][0] : undefined };
  }
}
