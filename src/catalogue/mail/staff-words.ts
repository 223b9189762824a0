// Mail to staff, in the workbench's language. It holds nothing that a visitor wrote, which could not be erased from a mailbox.
import type { User } from "../../model/accounts/user.ts";
import type { MailText } from "./outbox.ts";

export const staffMail = {
  test: (institute: string) => ({
    subject: `A test from the catalogue of ${institute}`,
    body: "Your mail server works. Links in messages lead to this address; check that it opens your site:",
  }),
  newRequest: (pictures: number) => ({
    subject: `A request for ${pictures === 1 ? "a picture" : `${pictures} pictures`}`,
    body: "A visitor has asked for a copy or for permission. The request waits for an answer here:",
  }),
  newSuggestion: () => ({
    subject: "A suggestion from a visitor",
    body: "A visitor has suggested a name, place or date. It waits here:",
  }),
  newSubmission: () => ({
    subject: "A submission from an owner",
    body: "An owner has handed in a description. It waits for review here:",
  }),
  invitation: (institute: string, { name, login }: User, days: number) => ({
    subject: `Your account at ${institute}`,
    body: `Hello ${name},\n\nYou have an account in the catalogue of ${institute}, with the user name ${login}.\n\nChoose your password with this link. It works once, within ${days} days.`,
  }),
  passwordLink: (institute: string, { name, login }: User, minutes: number) => ({
    subject: `A new password at ${institute}`,
    body: `Hello ${name},\n\nSomeone has asked for a new password for your account, ${login}. If that was not you, do nothing: your password stays as it is.\n\nThis link lets you choose a new one. It works once, within ${minutes} minutes.`,
  }),
} satisfies Record<string, (...facts: never[]) => MailText>;
