/** The database or the file store cannot be used just now. Unlike after a refusal, the same request may succeed later. */
export class Unavailable extends Error {
  override name = "Unavailable";
  readonly statusCode = 503;
}
