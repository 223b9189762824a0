import type { Messages } from "../message.ts";

/** Image files, uploads and derivatives. */
export const scansMessages = {
  // What is wrong with a file. These follow its name, as the `cause` of another problem.
  "file-does-not-exist": "does not exist",
  "file-cannot-be-read": "cannot be read ({errorCode})",
  "image-file-empty": "the file is empty",
  "image-undecodable": "the image cannot be read: it is incomplete, damaged or in an unsupported encoding",
  "image-too-many-pixels":
    "the image has {width, number} × {height, number} pixels, more than the limit of {limit, number} pixels",
  "image-format-without-preview": "no preview can be made of a file in this format ({format})",
  "image-too-large-to-decode": "the image is too large to be decoded in this format; a TIFF of it can be shown",
  "pdf-needs-password": "the PDF needs a password",
  "psd-without-composite": 'the file has layers only; save it from Photoshop with "Maximize Compatibility"',
  "raw-without-preview": "the raw file holds no preview of its picture",
  "scan-without-preview": "{file} is kept, but has no preview: {cause}",
  "page-without-preview": "Page {page} of {file} has no preview: {cause}",
  "scan-shown-reduced":
    "{file} has {width, number} × {height, number} pixels, too many to decode in this format; it is kept whole and shown {shownWidth, number} pixels wide",
  "scan-pages-left-out": "{file} has {pages, number} pages; it is kept whole, and the first {limit, number} are shown",
  "verify-preview-made":
    "{name} had no preview, or an incomplete one{drafts, plural, =0 {} one {; its further page is a draft} other {; its # further pages are drafts}}",
  "scan-replaced": "{file} takes the place of the earlier scan of that name, whose original is kept",
  "scan-replaced-earlier": "{file} has since been replaced by another scan; not attached again",
  "scan-not-of-item": "{file} is not one of the scans of {label}. It may have been moved or put in the bin.",
  "upload-target-not-scan": "{label} is not a digital file, so it has no scan to replace.",
  "embedded-date-offered":
    "{file} says that the picture is from {date}. If that is right, enter it as the date; it is kept with the digital file",
  "image-name-without-image": "is named as an image, but its content is not one",
  "tiles-damaged": "the stored tiles are damaged and must be made again",

  "scans-path-not-a-folder": "{folder} is not a folder.",
  "scans-folder-unreadable": "The folder {folder} cannot be read ({errorCode}).",
  "scans-subfolder-unreadable": "the subfolder {folder} cannot be read ({errorCode}); its files are left out",
  "scan-outside-folder": '"{cell}" leads out of the images folder',
  "scan-name-ambiguous":
    '"{cell}" could be {first} or {second}{count, plural, =2 {} other { or {third}}}; give its folder too',
  "scan-not-in-folder": {
    commandLine: '"{cell}" is not in the images folder',
    workbench: '"{cell}" is not among the scans that you added',
  },

  "upload-too-large": "{name} is over the limit of {limit, number} bytes.",
  "upload-target-not-item": '"{label}" is no item.',
  "upload-target-not-container": '"{label}" is no collection or grouping.',
  "upload-target-in-bin": '"{label}" is in the bin.',
  "upload-attempts-exhausted": "work on it broke off {attempts} times; see the log",
  "upload-failed": "{name}: {cause}",
  "dismissal-needs-two-items": "Give two different items.",

  "iiif-region-malformed": 'the region "{region}" is none of full, square, x,y,w,h and pct:x,y,w,h',
  "iiif-region-empty": 'the region "{region}" holds no pixel of the image',
  "iiif-size-malformed": 'the size "{size}" is none of max, "w,", ",h", "w,h", "!w,h" and pct:n',
  "iiif-size-empty": 'the size "{size}" is less than a pixel',
  "iiif-size-exceeds-region": 'the size "{size}" is larger than the region of {width} × {height} pixels',
  "iiif-size-exceeds-limits": 'the size "{size}" is beyond the limits in info.json',
  "iiif-upscaling-unsupported": "images are not enlarged",
  "iiif-rotation-malformed": 'the rotation "{rotation}" is not a number from 0 to 360',
  "iiif-rotation-unsupported": "images are rotated by multiples of 90 degrees only",
  "iiif-unknown-value": 'the {parameter} "{value}" is none of {choices}',

  // Adjustments.
  "adjustment-needs-picture": '"{label}" is not a scan with a picture, so it cannot be adjusted.',
  "selection-has-no-scans": "Nothing in the selection has a scan with a picture.",
  "crop-outside-scan": 'The crop of "{label}" reaches beyond its scan. Nothing was saved.',
  "crop-empty": 'The crop of "{label}" is smaller than one pixel. Nothing was saved.',
} as const satisfies Messages;
