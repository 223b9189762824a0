// Picture Queensland. A tag is the element's name in section 3, after the number of its own section.
import { flag, group, prose, text } from "../declare.ts";

export const institute = {
  statements: group({
    label: "Default statements",
    help: "Said of each image in its Picture Queensland collections that has no statement of its own.",
    searched: "never",
    of: {
      publisher: text({
        label: "Publisher",
        help: "Without one, the institute's name.",
        facet: "publisher",
        queensland: "13 Publisher",
      }),
      rights: prose({ label: "Rights", help: "Without one, nothing is assumed.", queensland: "16 Rights" }),
      source: text({
        label: "Managed by",
        help: 'Without one, "Item is held by" and the institute\'s name.',
        queensland: "18 Source (Managed by)",
      }),
    },
  }),
};

export const item = {
  accessionNumber: text({
    label: "Accession number",
    help: "As the public may see it, with no spaces round a dash.",
    facet: "accession",
    queensland: "14 Relation (Accession no.)",
  }),
  partOf: text({
    label: "Is part of",
    help: "A named collection, album or exhibition that has no record here.",
    repeats: true,
    facet: "partOf",
    queensland: "14 Relation (Is Part Of)",
  }),
  origin: text({
    label: "Origin of the image",
    help: "What it was copied from. Name a lender only with their consent.",
    repeats: true,
    queensland: "18 Source (Origin)",
  }),
  publisher: text({
    label: "Publisher",
    help: "Only if not the institute's default.",
    facet: "publisher",
    queensland: "13 Publisher",
  }),
  managedBy: text({
    label: "Managed by",
    help: "Only if not the institute's default.",
    queensland: "18 Source (Managed by)",
  }),
  resourceType: text({
    label: "Resource type",
    help: 'A term of the DCMI Type Vocabulary. Without one, "image".',
    searched: "never",
    facet: "type",
    queensland: "15 Type",
  }),
};

export const photograph = {
  physicalFormat: text({
    label: "Physical format",
    help: 'In the form "photographic print : sepia ; 8 x 10 in.".',
    queensland: "11 Format (Physical)",
  }),
};

export const advisory = group({
  label: "Cultural sensitivity",
  help: "Visitors acknowledge this before they see the images. It holds for everything below this record too.",
  inherited: true,
  searched: "never",
  queensland: "4.12 Culturally sensitive materials",
  of: {
    sensitive: flag({ label: "Sensitive", help: "Choose no to lift an advisory that this record would inherit." }),
    text: prose({ label: "Advisory", help: "What visitors should know, such as that people who have died are shown." }),
  },
});
