import type { Messages } from "../message.ts";

/** The database, the file store and the server. */
export const storeMessages = {
  /** For the words of another program, such as one that throws its own Refusal. */
  unspecified: "{text}",
  "disk-full": "The disk is full. {outcome} Make room, then try again.",
  "restored-row-rejected": "{file} repeats or lacks something: {cause}",
  "changed-during-copy": "changed while it was being copied",
  "not-a-catalogue-database": "{database} is a database, but not a Fototeca catalogue.",
  "catalogue-format-too-new":
    "{database} has format version {version}, and this Fototeca reads up to version {supported}. Install a newer Fototeca. The catalogue was not changed.",
  "malformed-database-address":
    "A catalogue is a folder, postgres://USER:PASSWORD@HOST:PORT/DATABASE, or 'host=HOST dbname=DATABASE user=USER'. In a URL's password, write / ? # @ as %2F %3F %23 %40.",
  "unknown-postgres-keyword": 'A PostgreSQL address has no keyword "{keyword}".',
  "unknown-postgres-parameter": 'A PostgreSQL address has no parameter "{parameter}".',
  "transaction-rolled-back": "the transaction was rolled back",
  "postgres-too-old": "{database} is PostgreSQL {version}. Fototeca needs {required} or later.",
  "postgres-not-utf8": "{database} is in {encoding}. Make one with: createdb -E UTF8 -T template0",
  "postgres-no-schema": "{database} has no schema on its search path.",
  "postgres-permission-denied": "{database}: {cause}. Make this user the database's owner.",
  "unknown-postgres-service": 'The PostgreSQL service "{service}" is not in {userFile} or {systemFile}.',
  "postgres-shared-sessions":
    "{database} is a pooler that shares sessions between clients, and Fototeca's locks need their own. Give PgBouncer pool_mode = session for this database, or connect to PostgreSQL itself.",
  "two-connection-failures": "{first}; {second}",
  "storage-unavailable": "{location} cannot be used: {cause}",
  "postgres-no-channel-binding": "it offers no channel binding",
  "postgres-wrong-session-kind": "it is not what target_session_attrs asks for",
  "postgres-password-missing": "it asks for a password, and none was given",
  "postgres-port-count": "Give PostgreSQL one port, or one for each host.",
  "postgres-port-range": "A port is a number from 1 to 65535.",
  "unsupported-postgres-parameter": "Fototeca cannot do what {parameter} asks of a connection to PostgreSQL.",
  "invalid-postgres-parameter": "{parameter} must be one of {allowed}.",
  "postgres-file-missing": "The PostgreSQL address names the file {file}, which does not exist.",
  "postgres-system-roots-need-verify-full": "sslrootcert=system needs sslmode=verify-full.",
  "postgres-verify-ca-needs-root": "sslmode=verify-ca needs sslrootcert. Or use verify-full.",
  "s3-wrong-clock": "this machine's clock is too far from the store's; set it right",
  "s3-unknown-key": "the store does not know the key; check AWS_ACCESS_KEY_ID",
  "s3-wrong-signature": "the signature does not match; check AWS_SECRET_ACCESS_KEY and AWS_REGION",
  "s3-token-expired": "the session token has expired",
  "s3-access-denied": "access is denied; check the key and the bucket's policy",
  "s3-denied-with-wrong-clock": "access is denied, and this machine's clock is too far from the store's; set it right",
  "s3-cold-storage": "{location}/{key} is in cold storage. Restore it there before it can be read.",
  "invalid-s3-addressing": 'FOTOTECA_S3_ADDRESSING is "{style}". It must be path or virtual.',
  "catalogue-locked": "Another program keeps the catalogue locked. Nothing was saved.",
  "step-not-saved": "This step was not saved.",
  "catalogue-folder-is-file": "{folder} cannot be a catalogue's folder, because a file is in the way.",
  "catalogue-file-damaged": "{file} is damaged, or is not a Fototeca catalogue. It was not changed.",
  "catalogue-not-opened": "The catalogue in {folder} cannot be opened, and was not changed.",
  "catalogue-does-not-exist": "There is no catalogue in {location}.",
  "invalid-files-location": "Files are kept in a folder, or in s3://BUCKET/PREFIX.",
  "files-location-taken":
    "{location} holds another catalogue's files. If that catalogue is gone, remove {marker} there.",
  "files-location-required": "Say where {catalogue} is to keep its scans: --files s3://BUCKET/PREFIX, or a folder.",
  "files-location-differs":
    "{catalogue} keeps its files in {actual}, not in {requested}. To move them, archive and restore it.",
  "file-not-stored": "A file could not be stored.",
  "bucket-marker-missing":
    "This catalogue's files are in {location}, but its {marker} is not there. Check AWS_ENDPOINT_URL.",
  "folder-marker-missing":
    "This catalogue's files are in {location}, but its {marker} is not there. Is it mounted on this machine?",

  // These follow a record's id.
  "revision-count-mismatch": "lacks revisions, or has later ones than its row says",
  "revision-state-mismatch": "differs from its last revision in approval or removal",
  "revision-parent-mismatch": "has a parent that is missing, or is not that of its last revision",
  "revision-batch-missing": "has a revision whose batch is missing",
  "record-row-missing": "has revisions, but no row",
  "table-not-written": "The table was not written.",
  "output-not-written": "{file} was not written.",
  "command-not-finished": "The command did not finish.",
  "lock-lost":
    "The {job} lost its lock when a connection to the database was cut, and has stopped. What it has written stays. Run it again to finish it.",
} as const satisfies Messages;
