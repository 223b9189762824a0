// None of these holds anything that a stranger typed, so that the form cannot be used to send messages.
import type { MailText } from "../mail/outbox.ts";

export const ownerMail = {
  registration: (service: string, days: number) => ({
    subject: `Confirm your account at ${service}`,
    body: `Someone has asked for an account at ${service} with this address. If that was not you, do nothing.\n\nConfirm it with this link. It works once, within ${days} days.`,
  }),
  newSubmission: () => ({
    subject: "A submission from an owner",
    body: "An owner has handed in a description. It waits for review here:",
  }),
  published: (service: string) => ({
    subject: `Published at ${service}`,
    body: "Thank you. What you submitted has been published. You find it here:",
  }),
  returned: (service: string) => ({
    subject: `A note from the editors of ${service}`,
    body: "An editor has sent back what you submitted, with a note. Read it here:",
  }),
} satisfies Record<string, (...facts: never[]) => MailText>;
