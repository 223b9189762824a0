const outlines = {
  add: "M8 3v10M3 8h10",
  close: "M4 4l8 8M12 4l-8 8",
  down: "M4 6.5l4 4 4-4",
  up: "M4 9.5l4-4 4 4",
  left: "M10 3.5L5.5 8l4.5 4.5",
  right: "M6 3.5L10.5 8 6 12.5",
  grid: "M2.5 2.5h4.5v4.5h-4.5zM9 2.5h4.5v4.5h-4.5zM2.5 9h4.5v4.5h-4.5zM9 9h4.5v4.5h-4.5z",
  table: "M2.5 4h11M2.5 8h11M2.5 12h11",
  filter: "M2.5 4h11M4.5 8h7M6.5 12h3",
  grip: "M6 4v.5M10 4v.5M6 8v.5M10 8v.5M6 12v.5M10 12v.5",
  invert: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M8 5h5M8 8h6M8 11h5",
  crop: "M4.5 1.5v10h10M1.5 4.5h10v10",
  turnLeft: "M2.5 2.5V6H6M2.8 6A5.5 5.5 0 1 1 3 10.5",
  turnRight: "M13.5 2.5V6H10M13.2 6a5.5 5.5 0 1 0-.2 4.5",
  mirror: "M8 2v12M5.5 4.5v7h-4zM10.5 4.5v7h4z",
  folder: "M2 3.5h4.2l1.5 2H14v7.5H2z",
  picture: "M2 3h12v10H2zM2 11l3.5-3.5 3 3 2-2L14 12",
};

export type IconName = keyof typeof outlines;

export const Icon = ({ name }: { name: IconName }) => (
  <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={outlines[name]} />
  </svg>
);
