import { Button } from "../design/button.tsx";

export const MoreElements = ({
  count,
  shown,
  onShow,
}: {
  count: number;
  shown: boolean;
  onShow(shown: boolean): void;
}) => (
  <div className="more-elements">
    <Button tone="link" icon={shown ? "up" : "down"} aria-expanded={shown} onPress={() => onShow(!shown)}>
      {shown ? "Fewer elements" : `More elements (${count})`}
    </Button>
  </div>
);
