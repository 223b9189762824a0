import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { housingDiagram } from "../../standards/daguerreobase/diagram.ts";
import { usePageContext } from "../page-context.ts";

export function HousingDiagram({ photograph }: { photograph: View<"photograph"> }) {
  const { words, term } = usePageContext();
  const { width, height, layers } = housingDiagram(photograph.document, linkedLabelIn(photograph));
  if (layers.length < 2) return null;
  const description = `${words.layers}: ${layers.map(({ layer }) => term(layer)).join(", ")}`;
  return (
    <figure className="diagram">
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={description}>
        {layers.toReversed().map(({ layer, path, fill, transforms, leader, label }) => (
          <g key={layer}>
            {transforms.map((transform) => (
              <path key={transform} className="sheet" d={path} fill={fill} fillRule="evenodd" transform={transform} />
            ))}
            <path className="leader" d={leader} />
            <text {...label}>{term(layer)}</text>
          </g>
        ))}
      </svg>
      <figcaption className="aside">{words.layers}</figcaption>
    </figure>
  );
}
