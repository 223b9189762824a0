import type { DisplaySize } from "../../../catalogue/read/reader.ts";
import type { Picture, View } from "../../../model/gate/view.ts";
import { useVisit } from "../visit.ts";
import { variables } from "./variables.ts";

export const ratioOf = ({ width, height }: Picture) => Number((width / height).toFixed(4));

interface PrintProps {
  picture: Picture;
  /** The record that it is a picture of. */
  of: View;
  size?: DisplaySize;
  /** Empty where a caption beside it says the same. */
  alt?: string;
  eager?: boolean;
}

/** A picture that holds its place, in its average colour, until it has loaded. Under an advisory it waits. */
export function Print({ picture, of, size = "thumbnail", alt = "", eager = false }: PrintProps) {
  const { links, words, veils } = useVisit();
  if (veils(of)) {
    return (
      <span className="print veil" style={variables({ "--ratio": ratioOf(picture) })}>
        <span>{words.sensitive}</span>
      </span>
    );
  }
  const colour = /^#[\da-f]{6}$/i.test(picture.colour) ? picture.colour : "transparent";
  return (
    <img
      className="print"
      src={links.image(picture.file, size)}
      width={picture.width}
      height={picture.height}
      alt={alt}
      loading={eager ? undefined : "lazy"}
      style={variables({ "--colour": colour, "--ratio": ratioOf(picture) })}
    />
  );
}
