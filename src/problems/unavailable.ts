/** The database or the file store cannot be used just now. Unlike after a refusal, the same request may succeed later. */
export class Unavailable extends Error {
  override name = "Unavailable";
  readonly statusCode = 503;
}

/** The file is there, but in a class of storage from which it has to be restored before it can be read. */
export class InColdStorage extends Unavailable {
  override name = "InColdStorage";
}
