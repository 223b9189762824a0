import type { Block, Story } from "../model/stories/blocks.ts";

const text = (...paragraphs: string[]): Block => ({ type: "text", text: paragraphs.join("\n\n") });

/** `scan` gives the id of the digital file that was drawn for a plate's code. */
export const demoStory = (scan: (code: string) => string | undefined): Story => ({
  title: "Waiting for the breeze",
  subtitle: "A camera club and the last years of sail, 1892–1914",
  description:
    "For twenty-two summers the amateurs of Halvermeer carried their cameras along the coast, to record it before it changed. This story is invented, like the club and its town, and the pictures were drawn by the program.",
  byline: "An invented story",
  language: "eng",
  cover: scan("HAL-002"),
  blocks: [
    text(
      "The club met on Thursdays, in a room above the chandler’s. Its first members were a pharmacist, two teachers and the harbour master’s clerk, and its first rule was that each should give one print a year to a common album. They called it the *survey of the coast*.",
      "Nobody said what the survey was for. But the railway had come, a motor boat had been seen at the next port, and it was plain that the view from the quay would not last.",
    ),
    {
      type: "picture",
      pictures: [
        {
          scan: scan("HAL-004"),
          caption:
            "The town as a returning crew saw it. Skippers steered for home by bringing two of its towers into line.",
        },
      ],
    },
    text(
      "## A fleet that stood still",
      "A glass plate was slow, and a boat under way left only a smear on it. So the members prayed for the weather that the fishermen cursed. On a windless morning the whole fleet lay outside the harbour with its sails hanging, and there was time to row out, level the tripod and count the seconds.",
      "> We had four hours of perfect calm and exposed eleven plates. The men asked whether we could not photograph them some wind.",
      "So wrote the secretary in June 1902. One of those plates survives, together with a print made from it.",
    ),
    {
      type: "pair",
      pictures: [
        { scan: scan("HAL-001-N"), caption: "The glass negative, as it came out of the developing dish." },
        { scan: scan("HAL-001"), caption: "The print in platinum. Its mount gave this story a title." },
      ],
    },
    {
      type: "detail",
      pictures: [
        {
          scan: scan("HAL-001"),
          region: { left: 0.31, top: 0.56, width: 0.44, height: 0.34 },
          caption:
            "Every sail is set and none is drawing. The crew have nothing to do but stand still, as the secretary asked them to.",
        },
      ],
    },
    text(
      "## Along the shore",
      "As bicycles grew cheaper, the survey grew wider. Parties went north to the light on Skarn Point and south to the Witsand, where the dunes moved so fast that a view taken in spring could not be found again in autumn. In winter they turned inland, to the mills behind the dyke.",
    ),
    {
      type: "map",
      text: "Four outings",
      pictures: [
        { scan: scan("HAL-003"), caption: "The home port, and the first subject of every new member." },
        { scan: scan("HAL-006"), caption: "A day’s ride. The keeper lent his cellar as a darkroom." },
        { scan: scan("HAL-007"), caption: "Best at evening, when a low sun draws the ripples." },
        { scan: scan("HAL-010"), caption: "Below the level of the sea, and kept dry by the wind." },
      ],
    },
    text(
      "## Then, colour",
      "In 1908 the pharmacist came back from a journey with a box of Autochrome plates. They were dear, and some forty times slower than the plates he knew. Each gave a single picture on glass, to be held up to a window. The club, which had always worked at noon, began to stay out until dusk.",
    ),
    {
      type: "picture",
      layout: "wall",
      pictures: [
        { scan: scan("HAL-008"), caption: "The light on Skarn Point, a few minutes before the lamp was lit." },
      ],
    },
    {
      type: "timeline",
      text: "The survey, year by year",
      pictures: [
        { scan: scan("HAL-005"), caption: "Proofs are printed in blue, which needs only sunlight and water." },
        { scan: scan("HAL-009"), caption: "The first winter exhibition. A picture of nothing but sand is commended." },
        { scan: scan("HAL-012"), caption: "A steam pump is ordered for the polder. The mills have two more years." },
        { scan: scan("HAL-013"), caption: "The last print in the album. The autumn meeting is never held." },
      ],
    },
    text(
      "## What is left",
      "Thirteen pictures, out of perhaps three hundred. The boats were broken up or given engines, and the room above the chandler’s became a store for petrol. What the members had wanted to keep was a coast; what they kept was a certain kind of morning, with no wind in it.",
      "See [all the pictures of the survey](/search?q=HAL), or choose any picture above to look at it closely.",
    ),
  ],
});
