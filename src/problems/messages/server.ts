import type { Messages } from "../message.ts";

/** The web server's settings and limits. */
export const serverMessages = {
  "invalid-base-url": 'The base URL "{url}" must look like https://example.org or https://example.org/photos.',
  "invalid-trusted-proxy":
    '"{proxy}" cannot be a trusted proxy. Give IP addresses, networks such as 10.0.0.0/8, loopback or private; or none.',
  "rate-limit-exceeded": "Too many requests from your address. Try again in {seconds} s.",
  "too-many-costly-searches":
    "The catalogue is busy with searches that have many filters. Try again shortly, or remove a filter.",
  "too-many-site-filters": "A search may have at most {limit} filters.",
} as const satisfies Messages;
