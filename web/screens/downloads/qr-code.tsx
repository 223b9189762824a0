import { memo } from "react";
import { encode } from "uqr";

/** The blank margin that a scanner needs comes from the label's padding. */
export const QrCode = memo(({ text }: { text: string }) => {
  const { data, size } = encode(text, { ecc: "M", border: 0 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" aria-hidden="true">
      <path d={squares.join("")} />
    </svg>
  );
});
