import type { Messages } from "../message.ts";

/** Visitors' requests, and mail. */
export const requestsMessages = {
  "no-such-request": "There is no request {id}. It may have been erased.",
  "request-answered-meanwhile":
    "{name} has answered this request meanwhile. Nothing was changed; look at that answer first.",
  "request-details-erased": "The visitor’s details are no longer kept, so this request cannot be answered.",
  "request-lacks-record": "Record {id} is not one of those that were asked for.",
  "request-record-not-public": '"{label}" is not public, so it cannot be granted. Publish it first, or decline it.',
  "request-scan-not-public":
    'A chosen scan of "{label}" is a draft, is hidden or is not one of its scans. Publish it first, or leave it out.',
  "request-restriction-not-waived":
    'A restriction on "{label}" has not been waived; it may be new. Look at it before you grant the picture.',

  "mail-not-set-up": "No mail server has been set up yet.",
  "mail-password-needed":
    "Type the password again: a stored one is only ever sent to the server and login that it was given for.",
  "mail-password-unencrypted":
    "A password is not sent without encryption, unless the mail server is on this computer. Choose STARTTLS or TLS.",
  "mail-site-address-invalid":
    "The site’s address must look like https://photos.example.org, and “{address}” does not.",
  "mail-host-unknown": "No server named {host} was found. Check its spelling.",
  "mail-unreachable":
    "The mail server {host} does not answer on port {port}. Check that it is running, and its port and encryption.",
  "mail-encryption-failed":
    "No encrypted connection to {host} could be made. Check the kind of encryption, and that the server’s certificate is valid for that name.",
  "mail-login-refused": "The mail server {host} did not accept the user name and password.",
  "mail-refused": "The mail server answered: {reply}",

  "password-link-invalid": "This link has been used or has expired. Ask for a new one.",
  "password-link-for-disabled": "{name} is shut out. Let them in again first.",
  "too-many-password-links": "Too many links have been asked for. Try again in {minutes} minutes.",
} as const satisfies Messages;
