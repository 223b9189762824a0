// Which public records an address other than their own stands for.
import {
  formerAddressesOf,
  formerCodeKey,
  otherCodeKey,
  otherCodeKeysOf,
  webAddressKeys,
  webLinksOf,
} from "../../../model/addresses/aliases.ts";
import { hostOf } from "../../../model/addresses/web-address.ts";
import { isPhysicalKind } from "../../../model/elements/kinds.ts";
import type { PublicView } from "../../../model/gate/view.ts";
import { codeLookupKey } from "../../../model/records/lookup-keys.ts";
import { codeOf } from "../../../model/records/summary.ts";
import { recordsByAlias } from "../../../store/aliases.ts";
import { recordsBy, type StoredRecord } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { publicReader } from "./reader.ts";

/** Each function gives the ids of the pages that fit equally well; usually one. */
export interface AddressResolver {
  /** By the present code; failing that by a former one, and failing that by one of the other codes. */
  byCode(code: string): Promise<string[]>;
  /**
   * By an address in the system that the institute left. A record's links count too if they are to `host`, since the old
   * site's name then leads here.
   */
  byFormerAddress(spellings: readonly string[], host: string | undefined): Promise<string[]>;
}

/** A physical image is shown on its item's page. */
const pageIdOf = (view: PublicView) => (isPhysicalKind(view.kind) ? view.ancestors.at(-1)?.id : view.id);

export function createAddressResolver(catalogue: Catalogue): AddressResolver {
  const reader = publicReader(catalogue);
  const { db } = catalogue.store;

  async function pagesOf(candidates: StoredRecord[], fits: (view: PublicView, stored: StoredRecord) => boolean) {
    const ids = new Set<string | undefined>();
    for (const stored of candidates) {
      const view = stored.removed ? await reader.successorOf(stored.id) : await reader.view(stored.id);
      if (view && fits(view, stored)) ids.add(pageIdOf(view));
    }
    return [...ids].filter((id) => id !== undefined);
  }

  return {
    async byCode(code) {
      const lookup = codeLookupKey(code);
      // A profile may keep codes from the public. Each code is therefore checked against the view.
      const present = await pagesOf(await recordsBy(db, "lookup", [lookup]), (view) => codeOf(view) !== undefined);
      if (present.length > 0) return present;
      const former = await pagesOf(await recordsByAlias(db, [formerCodeKey(lookup)]), (view) => view.code !== null);
      if (former.length > 0) return former;
      const key = otherCodeKey(code);
      return pagesOf(await recordsByAlias(db, [key]), (view) => otherCodeKeysOf(view).includes(key));
    },

    async byFormerAddress(spellings, host) {
      for (const key of new Set(webAddressKeys(spellings))) {
        const pages = await pagesOf(await recordsByAlias(db, [key]), (view, stored) => {
          const linksToOldSite = webLinksOf(view).filter((link) => hostOf(link) === host);
          return webAddressKeys([...formerAddressesOf(stored), ...linksToOldSite]).includes(key);
        });
        if (pages.length > 0) return pages;
      }
      return [];
    },
  };
}
