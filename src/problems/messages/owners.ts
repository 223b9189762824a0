import type { Messages } from "../message.ts";

/** Owners who register, and what they submit. */
export const ownersMessages = {
  "registration-closed": "This site takes no registrations.",
  "registration-not-yours": "Only the institute that runs the site can take registrations.",
  "too-many-registrations": "There have been too many registrations. Try again in an hour.",
  "registration-gone":
    "This registration has expired, or was confirmed or declined already. Sign in, or register again.",
  "registration-has-account": "{email} has an account already. Its owner can sign in, or ask for a new password.",
  "only-for-owners": "This is for owners who have registered.",
  "not-for-owners": "An owner’s account cannot do this.",
  "owner-has-too-many-records": "Your account has reached its limit of records. Please ask the editors of this site.",
  "owner-quota-reached":
    "This photograph does not fit in your {megabytes, number} MB. Send a smaller one, or ask the editors of this site for more room.",
  "owner-upload-not-photograph": "This file is not a photograph. Send a JPEG, HEIC, PNG, WebP or AVIF.",
  "owner-cannot-discard": "This has been published. Ask the editors of this site to take it down.",
  "submission-incomplete": "It cannot be submitted yet. See to: {fields}.",
  "submission-unchanged": "Nothing has changed since it was published.",
  "submission-under-withdrawn":
    "“{label}” is not public, and holds approved records that would become public too. Publish it first, or send this back.",
  "submission-changed":
    "This is no longer as you saw it: the owner has changed it, or a colleague has answered. Look again.",
} as const satisfies Messages;
