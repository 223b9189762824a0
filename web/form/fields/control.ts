import type { Element } from "../../../src/model/elements/declare.ts";
import type { Kind } from "../../../src/model/elements/kinds.ts";

/** An element with what a profile adds to it. */
export type FieldElement = Element & { required?: boolean; extraValues?: string[] };

export interface FieldProps<Type extends Element["type"] = Element["type"]> {
  /** The kind of the record, and the element's path within it: `dates.date`. */
  kind: Kind;
  path: string;
  element: FieldElement & { type: Type };
  value: unknown;
  onChange(value: unknown): void;
}

/** The props of the input for one value. Spread `labelProps` on the HTML element that takes the focus. */
export interface ControlProps<Type extends Element["type"]> extends FieldProps<Type> {
  labelProps: { id: string; "aria-label": string; "aria-describedby": string };
}

export type SimpleControlProps = Omit<ControlProps<Element["type"]>, "element">;
