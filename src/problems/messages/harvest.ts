import type { Messages } from "../message.ts";

/** Harvesting an OAI-PMH repository. A report shows most of these after the repository's address. */
export const harvestMessages = {
  "harvest-address-invalid":
    "Give the repository's address, beginning with http:// or https:// and without a password.",
  "harvest-contact-invalid": 'The contact "{contact}" is not an e-mail address.',
  "repository-being-harvested": "{url} is being harvested already.",
  "repository-of-other-institute": "Another institute of this catalogue harvests that repository.",
  "harvest-running": "A harvest is at work. Stop it, or wait for it.",
  "harvest-stopped": "the harvest was stopped",
  "harvest-will-restart": "{cause}. The next harvest begins this list again",
  "harvest-can-resume": "{cause}. Harvest again to go on from here",
  "harvested-record-problem": "{cause} ({identifier})",

  // HTTP.
  "repository-reply-too-large": "sent a reply of more than {limit, number} bytes",
  "repository-redirect-invalid": 'redirects to "{location}", which is not a plain web address',
  "repository-redirect-loop": "redirects more than {limit} times",
  "repository-timed-out": "did not answer within {seconds} seconds",
  "repository-unreachable": "could not be reached, or broke off: {detail}",
  "repository-http-status": "answered with HTTP status {status}",
  "repository-denies-access": "answered with HTTP status {status}: it does not let this harvester in",
  "repository-asks-long-wait": "asks to be left alone for {minutes} minutes",
  "repository-attempts-failed": "{cause} (tried {attempts} times)",

  // The protocol.
  "repository-not-oai": "is not an OAI-PMH repository: it answers with something else. Give its base URL",
  "repository-oai-error": "answered with the error {errors}",
  "repository-wrong-verb": "answered ListRecords with {verb}",
  "repository-empty-answer": "answered ListRecords with neither records nor an error",
  "repository-lacks-prefix": 'does not offer the metadata prefix "{prefix}"',
  "repository-offers-other-prefixes": 'does not offer the metadata prefix "{prefix}"; it offers {offered}',
  "repository-refuses-tokens": "keeps refusing its own resumption tokens",
  "repository-repeats-token": "repeats a resumption token without end",
  "repository-sends-nothing-new": "sent {pages} pages in a row without a new record",
  "repository-lost-list": "answered its own resumption token with noRecordsMatch",
  "repository-lost-counted-list":
    "answered its own resumption token with noRecordsMatch after {received, number} of the {announced, number} records that it announced",
  "repository-list-cut-short":
    "ended its list after {received, number} of the {announced, number} records that it announced",
  "repository-list-may-be-short": {
    commandLine: "{cause}; if that was no estimate, harvest with --full",
    workbench: "{cause}; if that was no estimate, harvest with “Ask for all records”",
  },
  "repository-asked-by-day": "declares times to the second but did not take one; asked by the day",
  "repository-empty": "has no records",
  "repository-set-empty": 'has no records in a set "{set}"',
  "repository-hides-deletions": {
    commandLine: "does not promise to announce deletions; harvest with --full now and then to find them",
    workbench: "does not promise to announce deletions; harvest with “Ask for all records” now and then to find them",
  },
  "repository-record-unlisted": "no longer lists {identifier}, but does not say that it is gone; kept",
} as const satisfies Messages;
