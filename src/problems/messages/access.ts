import type { Messages } from "../message.ts";

/** Signing in, roles and the requests of the API. */
export const accessMessages = {
  "request-too-large": "The request's body is larger than the limit of {limit} bytes.",
  "request-media-type": "The body must be sent as application/json, or for an upload as application/octet-stream.",
  "request-not-json": "The body is not valid JSON.",
  "request-not-object": "The body must be a JSON object.",
  "request-invalid": "{reasons}",
  "request-refused": "{reason}",
  "server-disk-full": "{reason}",
  "server-failure": "Something went wrong on the server. Its log says what.",
} as const satisfies Messages;
