import type { Messages } from "../message.ts";

/** Editing an item and its main photograph as one card. */
export const cardsMessages = {
  "no-such-card-field": 'A card has no field "{name}".',
  "card-needs-item": '"{label}" is not an item, so it has no card.',
  "card-needs-id-or-parent": "Give each card either the id of its item or the parent of a new one.",
  "card-invalid": '"{label}": {cause}',
  "card-field-takes-text": "{field} takes text, not links.",
  "card-value-not-listed": '{field} cannot be "{text}". Choose one of: {values}.',
  "card-value-not-a-code": '{field} cannot be "{text}". It must be {format}.',
  "card-value-not-read":
    '{field} cannot be "{text}". Write {type, select, number {a number, such as 12.5} flag {yes or no} day {one day, such as 2031-05-24} url {an address that begins with https://} other {one size with its unit, such as 95 x 80 mm}}.',
  "card-name-ambiguous": 'Several records are called "{name}". Choose one from the list of suggestions.',
  "card-name-unknown": '{field}: "{name}" must be chosen from the list of suggestions.',
  "card-changed-since": 'Someone else has changed {field} of "{label}" in the meantime. Nothing was saved.',
  "too-many-to-sort":
    "At most {limit, number} records can be sorted by {field}. Choose a collection, or narrow the search.",
} as const satisfies Messages;
