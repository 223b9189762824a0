import type { Kysely } from "kysely";
import type { CopySize, RequestKind, RequestUse } from "../../model/requests.ts";
import { required } from "./required.ts";
import { optionalTexts, requiredTexts } from "./text-columns.ts";

export interface RequestTables {
  /** What was asked and answered. It holds none of the visitor's own words, so it can be kept and archived. */
  requests: {
    id: string;
    institute: string;
    at: string;
    kind: RequestKind;
    use: RequestUse;
    /** As asked for. */
    size: CopySize;
    answered_at: string | null;
    /** The name of the member of staff. */
    answered_by: string | null;
    granted_size: CopySize | null;
    /** Where the pictures are used, as staff worded it. */
    used_in: string | null;
    fee: string | null;
    expires_at: string | null;
    revoked_at: string | null;
  };
  request_items: {
    request: string;
    position: number;
    record: string;
    /** Null until the request is answered. */
    granted: 0 | 1 | null;
    /** JSON: the digital files that the link gives, each with the restrictions that were waived for it. */
    files: string;
  };
  /** All that is personal, and the secret of the link. Erased in time, and never archived. */
  request_details: {
    request: string;
    name: string;
    email: string;
    organisation: string;
    purpose: string;
    message: string;
    language: string;
    /** What staff wrote to the visitor. */
    reply: string;
    /** Kept as it is, so that staff can copy the link again. */
    secret: string | null;
  };
}

export async function createRequestTables({ schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {
  await schema
    .createTable("requests")
    .addColumn("id", "text", (column) => column.primaryKey())
    .$call(requiredTexts("institute", "at", "kind", "use", "size"))
    .$call(optionalTexts("answered_at", "answered_by", "granted_size", "used_in", "fee", "expires_at", "revoked_at"))
    .execute();
  await schema.createIndex("requests_by_institute").on("requests").column("institute").execute();
  await schema
    .createTable("request_items")
    .addColumn("request", "text", required)
    .addColumn("position", "integer", required)
    .addColumn("record", "text", required)
    .addColumn("granted", "smallint")
    .addColumn("files", "text", required)
    .addPrimaryKeyConstraint("items_of_request", ["request", "position"])
    .execute();
  await schema.createIndex("request_items_by_record").on("request_items").column("record").execute();
  await schema
    .createTable("request_details")
    .addColumn("request", "text", (column) => column.primaryKey())
    .$call(requiredTexts("name", "email", "organisation", "purpose", "message", "language", "reply"))
    .addColumn("secret", "text", (column) => column.unique())
    .execute();
}
