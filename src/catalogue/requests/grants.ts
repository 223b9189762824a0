// What a request's link gives. The gate is asked anew each time, so what is withdrawn or restricted after a grant drops
// out at once. A grant lifts only the limit on size, and the restrictions that the editor waived.
import type { Readable } from "node:stream";
import { type GrantedFiles, grantedFilesSchema, type LinkState } from "../../api/requests.ts";
import type { Picture, PublicView, View } from "../../model/gate/view.ts";
import { pictureUnderWaivers } from "../../model/gate/waivers.ts";
import { longSides } from "../../model/picture-sizes.ts";
import type { CopySize, RequestUse } from "../../model/requests.ts";
import { type RequestItemRow, requestBySecret, type StoredRequest } from "../../store/requests.ts";
import type { Catalogue } from "../catalogue.ts";
import { type CreditsWords, pictureZip } from "../downloads/picture-zip.ts";
import { publicReader, type Reader, staffReader } from "../records/read/reader.ts";
import { staffImageService } from "../scans/image-service.ts";

export const grantedFilesOf = ({ files }: RequestItemRow) => grantedFilesSchema.parse(JSON.parse(files));

export const linkPathOf = (secret: string, language: string) => `/requests/${secret}?lang=${language}`;

export function linkStateOf({ details, revoked_at, expires_at }: StoredRequest, now: Date): LinkState {
  if (!details) return "erased";
  if (revoked_at !== null) return "revoked";
  return expires_at !== null && now.toISOString() < expires_at ? "open" : "expired";
}

/** The item, or the one that it has been merged into. `viewOrSuccessor` would give staff the merged one, from the bin. */
export async function currentItem<Found extends View>(reader: Reader<Found>, id: string): Promise<Found | undefined> {
  const view = await reader.successorOf(id).then((successor) => successor ?? reader.view(id));
  return view?.kind === "item" ? view : undefined;
}

interface GrantedScan {
  view: PublicView;
  picture: Picture;
}

async function scanThroughGate(
  catalogue: Catalogue,
  { file, waivers }: GrantedFiles[number],
): Promise<GrantedScan | undefined> {
  const [view, staffView] = await Promise.all([publicReader(catalogue).view(file), staffReader(catalogue).view(file)]);
  const picture = staffView && pictureUnderWaivers(staffView, waivers);
  return view && picture ? { view, picture } : undefined;
}

export interface AnsweredItem {
  /** Undefined if it is no longer public. */
  view: PublicView | undefined;
  granted: boolean;
  scans: GrantedScan[];
  /** Whether the item, or a scan that was granted, has been withdrawn or restricted since. */
  withheldSince: boolean;
}

export async function answeredItem(catalogue: Catalogue, item: RequestItemRow): Promise<AnsweredItem> {
  const view = await currentItem(publicReader(catalogue), item.record);
  const files = grantedFilesOf(item);
  const passed = view ? await Promise.all(files.map((file) => scanThroughGate(catalogue, file))) : [];
  const scans = passed.filter((scan) => scan !== undefined);
  const granted = item.granted === 1;
  return { view, granted, scans, withheldSince: granted && (!view || scans.length < files.length) };
}

/** An answer as its visitor sees it. It has none of the visitor's details, since a link can be passed on. */
export interface VisitorAnswer {
  use: RequestUse;
  size: CopySize;
  usedIn: string;
  fee: string;
  reply: string;
  expires: Date;
  items: AnsweredItem[];
}

type AddressOf = (record: string) => string;

/** All that the holder of a link may read. Each method returns undefined unless the link is open. */
export class GrantService {
  readonly #catalogue: Catalogue;

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  async answer(secret: string): Promise<VisitorAnswer | undefined> {
    const request = await this.#openRequest(secret);
    if (!request) return undefined;
    const items: AnsweredItem[] = [];
    for (const item of request.items) items.push(await answeredItem(this.#catalogue, item));
    return {
      use: request.use,
      size: request.granted_size ?? request.size,
      usedIn: request.used_in ?? "",
      fee: request.fee ?? "",
      reply: request.details?.reply ?? "",
      expires: new Date(request.expires_at ?? 0),
      items,
    };
  }

  async thumbnail(secret: string, file: string) {
    return (await this.#sizeOf(secret, file)) && staffImageService(this.#catalogue).display(file, "thumbnail");
  }

  async download(secret: string, file: string, addressOf: AddressOf) {
    const size = await this.#sizeOf(secret, file);
    return size && staffImageService(this.#catalogue).download(file, addressOf, { longSide: longSides[size] });
  }

  async zip(secret: string, addressOf: AddressOf, words: CreditsWords): Promise<Readable | undefined> {
    const answer = await this.answer(secret);
    const ids = answer?.items.flatMap(({ scans }) => scans.map(({ view }) => view.id)) ?? [];
    if (!answer || ids.length === 0) return undefined;
    const isStillAllowed = async (file: string) => (await this.#sizeOf(secret, file)) !== undefined;
    return pictureZip(this.#catalogue, { ids, audience: "staff", size: answer.size, addressOf, words, isStillAllowed });
  }

  async #openRequest(secret: string): Promise<StoredRequest | undefined> {
    const request = /^[\w-]+$/.test(secret) ? await requestBySecret(this.#catalogue.store.db, secret) : undefined;
    return request && linkStateOf(request, this.#catalogue.now()) === "open" ? request : undefined;
  }

  /** The size in which the link gives this file now, if it does. */
  async #sizeOf(secret: string, file: string): Promise<CopySize | undefined> {
    const request = await this.#openRequest(secret);
    const item = request?.items.find((each) => grantedFilesOf(each).some((granted) => granted.file === file));
    const scans = item ? (await answeredItem(this.#catalogue, item)).scans : [];
    return scans.some(({ view }) => view.id === file) ? (request?.granted_size ?? undefined) : undefined;
  }
}
