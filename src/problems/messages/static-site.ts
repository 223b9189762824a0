import type { Messages } from "../message.ts";

/** The public site as plain files. */
export const staticSiteMessages = {
  "site-needs-folder": "The site is many files, so it needs a folder.",
  "site-is-whole": "The site holds all that is public, so it takes no query and no ids.",
  "site-language-unknown": 'The site does not speak "{language}". It speaks: {languages}.',
  "site-path-is-file": "{path} is a file; the site needs a folder.",
  "site-folder-foreign":
    '{folder} holds "{name}" and is not from an earlier export of the site, so nothing was written. Name a new or empty folder.',
  "site-export-running": "The site is being exported already. Wait for that to end.",
  "site-not-finished": "The site in {folder} is not finished. Export it again before you upload it.",
  "site-file-kept": "{path} is not from an export, so it was kept in place of the site's own.",
  "site-pictures-missing":
    "{count, plural, one {# picture file is} other {# picture files are}} left out because the stored scan is missing, such as {first}. Verify the catalogue.",
  "site-picture-failed": "{path} could not be made, and is left out: {cause}",
  "site-empty": "Nothing is public yet, so the site is empty.",
  "site-without-email":
    "The institute has no e-mail address, so the links for requests and suggestions lead to its contact details.",
  "site-without-address": {
    commandLine:
      'Without --base-url the site has no sitemap, link previews, IIIF manifests or "not found" page. All else works.',
    workbench:
      "The site works as it is. If you say where it will be, search engines find it more easily, shared links show a picture, and other sites' viewers can open your pictures (IIIF).",
  },
} as const satisfies Messages;
