// An exhibition or a plain page of the public site. No standard has these.

import { languageCode } from "../lists/codes.ts";
import { simpleValueList } from "../lists/value-list.ts";
import { choice, coded, date, type Elements, group, link, number, numberWithin, prose, text } from "./declare.ts";
import { comments, unmapped } from "./sepiades/administration.ts";
import { language } from "./sepiades/content.ts";

export const storyPlacements = simpleValueList("stories", "navigation", "footer");
export const blockTypes = simpleValueList("text", "picture", "detail", "pair", "map", "timeline");
const pictureLayouts = simpleValueList("wide", "column", "beside", "wall");

const scan = link(["digital-file"], {
  label: "Scan",
  help: "The digital file to show. Visitors get it, and all that is said of it here, only while its picture is public.",
});

const fraction = (label: string) => numberWithin(0, 1, { label, help: "As a fraction of the unadjusted scan." });

const translations = <Of extends Elements>(of: Of) =>
  group({
    label: "Other languages",
    help: "A visitor gets the words in their language, and else the story's own.",
    repeats: true,
    of: { ...of, language },
  });

const pictureTexts = {
  caption: prose({ label: "Caption", help: "Shown above the picture's own title, maker, date and rights." }),
  description: text({ label: "What it shows", help: "For those who cannot see it. Default: the scan's own words." }),
  label: text({ label: "Label", help: "Its date on a timeline, or its place on a map. Default: the picture's own." }),
};

const blockText = prose({
  label: "Text",
  help: "With headings, emphasis, links, quotations and lists as in Markdown. For a map or a timeline, its title.",
});

const opening = {
  title: text({ label: "Title", help: "Also the words of a page's link in a menu.", searched: "name" }),
  subtitle: text({ label: "Subtitle", help: "A line under the title." }),
  description: prose({
    label: "Introduction",
    help: "A few sentences. They open the story and stand for it in lists.",
  }),
};

const pictures = group({
  label: "Pictures",
  help: "One for a picture or a detail, two for a pair, and any number for a map or a timeline.",
  repeats: true,
  of: {
    scan,
    ...pictureTexts,
    translations: translations(pictureTexts),
    position: text({
      label: "Position",
      help: 'On a map: latitude and longitude, such as "52.37, 4.89". Default: those of the picture\'s place.',
      searched: "never",
    }),
    region: group({
      label: "Detail",
      help: "The part of the picture that a detail shows.",
      of: { left: fraction("Left"), top: fraction("Top"), width: fraction("Width"), height: fraction("Height") },
    }),
  },
});

export const story = {
  ...opening,
  translations: translations(opening),
  byline: text({ label: "Written by", help: "As visitors should read it." }),
  date: date({ label: "Date", help: "When the story appeared. The newest is listed first.", searched: "never" }),
  language: coded(languageCode, { label: "Language", help: "The language that it is written in." }),
  placement: choice(storyPlacements, {
    label: "Listed in",
    help: "Among the stories, which is the default, or as a plain page in the site's navigation or footer.",
    searched: "never",
  }),
  order: number({ label: "Order", help: "A page's place in its menu. The lowest number comes first." }),
  cover: link(["digital-file"], { label: "Cover", help: "The scan that opens the story and stands for it in lists." }),
  blocks: group({
    label: "Content",
    help: "The parts of the story, in the order of reading.",
    repeats: true,
    of: {
      type: choice(blockTypes, { label: "Kind", help: "What the part shows. Default: text.", searched: "never" }),
      text: blockText,
      translations: translations({ text: blockText }),
      layout: choice(pictureLayouts, {
        label: "Layout",
        help: "A picture is wide, as narrow as the text, beside its caption, or on a dark wall. Default: wide.",
        searched: "never",
      }),
      pictures,
    },
  }),
  comments: comments(),
  unmapped,
};
