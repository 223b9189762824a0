import type { Messages } from "../message.ts";

/** Pictures that are downloaded, and scans that arrive after their records. */
export const picturesMessages = {
  "picture-not-fetched": "{address} was not downloaded: {cause}. Importing again tries only the missing pictures",
  "picture-address-invalid": "it is no http or https address, or it holds a password",
  "picture-address-private": "{host} is on a private network, which the server does not call",
  "picture-address-not-a-picture": "it gives no picture, but perhaps a web page that shows one",
  "picture-redirect-loop": "it redirects more than {limit} times",
  "picture-http-status": "the server answers with the status {status}",
  "picture-timed-out": "it took more than {seconds} seconds",
  "picture-host-unreachable": "the connection to the server failed ({detail})",
  "picture-host-asks-wait": "it asks to be left alone for {minutes, plural, one {a minute} other {# minutes}}",
  "picture-host-given-up": "{host} is asked for no more pictures, since {cause}",
  "picture-too-large": "it is larger than {limit, number} bytes",
  "pictures-too-large": "this import has reached its limit of {limit, number} downloaded bytes",
  "scan-fits-several-records": "{file} could be the scan of {labels}, so it became an item of its own",
  "scans-matched-to-records": {
    commandLine: 'scans were matched by code or file name to records of the collection "{collection}"',
    workbench: "Scans were matched to records of “{collection}”, by their code or file name.",
  },
} as const satisfies Messages;
