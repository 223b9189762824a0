import type { Messages } from "../message.ts";

/** What staff may meet in signing in through an OpenID Connect provider. */
export const singleSignOnMessages = {
  "sign-on-no-group":
    "Your account was recognised, but it is in no group that may work in this catalogue. Ask your IT department to add you to one.",
  "sign-on-shut-out": "Your account has been shut out of this catalogue. Its administrator can let you in again.",
  "sign-on-no-institute":
    "It is not clear which institute your group belongs to. Ask your IT department to run fototeca doctor.",
  "sign-on-denied": "The sign-in was cancelled, or your organisation did not allow it.",
  "sign-on-expired": "The sign-in took too long, or was begun in another browser. Try again, and allow cookies.",
  "sign-on-failed":
    "Your organisation's sign-in service could not be used. Try again; if it goes on, the server's log says why.",
  "sign-on-has-no-password": "{name} uses single sign-on, and so has no password here.",
  "sign-on-sets-role": "{name} uses single sign-on, so their role comes from their groups. Change it there.",
} as const satisfies Messages;
