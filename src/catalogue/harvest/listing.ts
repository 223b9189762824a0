// The pages of one ListRecords list, to its end.
import type { Page } from "../../formats/oai/page.ts";
import { describeErrors } from "../../formats/oai/source.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Target } from "./address.ts";
import type { Limits } from "./fetching.ts";
import type { Repository } from "./repository.ts";

export interface Position {
  from: string | null;
  /** The responseDate of the list's first page. */
  began: string | null;
  /** What to ask for next. Null before the first page and after the last. */
  token: string | null;
}

/** The stored token leads nowhere, so the next run must begin the list again. */
export class EndlessList extends Refusal {
  override name = "EndlessList";
}

/** One unit earlier, since a record may change within the second or the day in which a list was begun. */
export function fromAfter(began: string, granularity = ""): string {
  const bySecond = granularity.includes("hh");
  const moment = new Date(Date.parse(began) - (bySecond ? 1000 : 86_400_000)).toISOString();
  return bySecond ? `${moment.slice(0, 19)}Z` : moment.slice(0, 10);
}

/** The protocol's times are in UTC, also where a repository leaves out the Z. */
function momentOf(responseDate: string): string | null {
  const time = Date.parse(/T[\d:.]+$/.test(responseDate) ? `${responseDate}Z` : responseDate);
  return /^\d{4}-\d\d-\d\d/.test(responseDate) && !Number.isNaN(time) ? new Date(time).toISOString() : null;
}

export const says = ({ errors }: Page, code: string) => errors.some((error) => error.code === code);

export class Listing {
  /** The identifiers that have come since the list was last begun or taken up. */
  readonly seen = new Set<string>();
  /** Whether they are all that the repository has. */
  isWhole = false;

  constructor(
    private readonly repository: Repository,
    private readonly target: Target,
    readonly position: Position,
    private readonly limits: Limits,
  ) {}

  /** When a page is handed over, `position` has moved past it. */
  async *pages(): AsyncGenerator<Page> {
    const { position, seen, limits } = this;
    const tokens = new Set<string>();
    let [restarts, idle] = [0, 0];
    for (;;) {
      const isFirst = position.token === null;
      const page = await this.next();
      // Some repositories call an expired token a bad argument.
      if (!isFirst && (says(page, "badResumptionToken") || says(page, "badArgument"))) {
        if (++restarts > limits.restarts) throw new EndlessList("keeps refusing its own resumption tokens");
        position.token = null;
        seen.clear();
        tokens.clear();
        continue;
      }
      await this.requireList(page);
      if (isFirst) [position.began, this.isWhole] = [momentOf(page.responseDate), position.from === null];
      const known = seen.size;
      for (const { identifier } of page.records) seen.add(identifier);
      idle = seen.size > known ? 0 : idle + 1;
      position.token = page.resumptionToken ?? null;
      yield page;
      if (position.token === null) return;
      // Some repositories keep their place themselves, and give one token for every page.
      if (idle > 0 && tokens.has(position.token)) throw new EndlessList("repeats a resumption token without end");
      if (idle >= limits.idlePages) throw new EndlessList(`sent ${idle} pages in a row without a new record`);
      tokens.add(position.token);
    }
  }

  private next(): Promise<Page> {
    const [{ token, from }, { metadataPrefix, set }] = [this.position, this.target];
    const what = token === null ? { metadataPrefix, set, from } : { resumptionToken: token };
    return this.repository.ask({ verb: "ListRecords", ...what });
  }

  private async requireList(page: Page): Promise<void> {
    const faults = page.errors.filter(({ code }) => code !== "noRecordsMatch");
    if (says(page, "cannotDisseminateFormat")) {
      const { formats } = await this.repository.ask({ verb: "ListMetadataFormats" });
      const offered = formats.length > 0 ? `; it offers ${formats.map(({ prefix }) => prefix).join(", ")}` : "";
      throw new Refusal(`does not offer the metadata prefix "${this.target.metadataPrefix}"${offered}`);
    }
    if (faults.length > 0) throw new Refusal(`answered with the error ${describeErrors(faults)}`);
    if (page.errors.length === 0 && page.verb !== "ListRecords")
      throw new Refusal(`answered ListRecords with ${page.verb ?? "neither records nor an error"}`);
  }
}
