// The physical description: fields 300 and 340.
import type { Document } from "../../../model/elements/by-kind.ts";
import { readMeasures } from "../../../model/measures/read.ts";
import type { PhysicalSize } from "../../../model/measures/size.ts";
import { joinParts } from "../../../standards/text-parts.ts";
import { readTechnique } from "../../common/technique.ts";
import * as wording from "../../common/view-values.ts";
import type { DataField } from "../record.ts";
import { addIsbdPunctuation, marcField } from "./field.ts";

type Photograph = Document<"photograph">;

const description = (extent: string, details: string | undefined, size: string | undefined) =>
  addIsbdPunctuation(marcField("300", "  ", ["a", extent], ["b", details], ["c", size]), { b: " :", c: " ;" });

const figuresOf = (sizes: readonly Pick<PhysicalSize, "height" | "width">[]) =>
  sizes.flatMap(({ height, width }) => (height || width ? [`${height} x ${width}`] : [])).join();

/** The physical format as it was written. The dimensions replace its size only where they give another. */
function fromPhysicalFormat(photograph: Photograph, format: string): DataField[] {
  const [, extent = format, details, statedSize] = /^(.*?)(?: : (.*?))?(?: ; (.*))?$/s.exec(format) ?? [];
  const measured = figuresOf(photograph.dimensions ?? []);
  const isSameSize = measured === "" || measured === figuresOf(readMeasures(format).measures);
  const givesProcess = readTechnique(format).process === photograph.process;
  return [
    ...description(extent, details, isSameSize ? statedSize : wording.sizeTextsOf(photograph).join("; ")),
    ...marcField("340", "  ", ["d", givesProcess ? undefined : joinParts([photograph.process])]),
  ];
}

export const physicalDescriptions = (view: wording.DescribedView) => [
  ...wording.extentsOf(view).flatMap((extent) => marcField("300", "  ", ["a", extent])),
  ...wording
    .photographsOf(view)
    .flatMap((photograph) =>
      photograph.physicalFormat
        ? fromPhysicalFormat(photograph, photograph.physicalFormat)
        : description("1 photograph", wording.materialTextOf(photograph), wording.sizeTextsOf(photograph).join("; ")),
    ),
];
