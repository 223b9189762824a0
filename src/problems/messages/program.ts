import type { Messages } from "../message.ts";

/** Starting a command, and the options that a program gives to the library. */
export const programMessages = {
  "catalogue-not-found": "There is no catalogue in {catalogue}. Import something, or name one with --catalogue.",
  "port-in-use": "Port {port} is in use. Choose another with --port.",
  "demo-catalogue-not-empty": "{catalogue} holds records already. Put the demo in a catalogue of its own.",

  "library-option-unknown": '{method} has no option "{name}".{count, plural, =0 {} other { It takes: {options}.}}',
  "library-option-not-a-choice": '"{name}" takes {choices}; not "{value}".',
  "library-option-not-a-number": '"{name}" takes a number, not "{value}".',
  "library-kind-unknown": 'There is no kind "{name}". Give one of: {kinds}.',
  "library-filter-malformed": 'The filter "{filter}" is not FACET=VALUE, such as decade=1860.',
  "library-public-on-staff-reader": "To read as a visitor, use catalogue.public.",
} as const satisfies Messages;
