/** Dragging across the bars fills in the years beneath them and searches. A click still follows a bar's link. */
export function dragRange(histogram) {
  const bars = [...histogram.children];
  const form = histogram.closest("section").querySelector("form");
  const barAt = ({ clientX }) =>
    Math.max(
      0,
      bars.findLastIndex((bar) => bar.getBoundingClientRect().left <= clientX),
    );
  let start;
  let dragged = false;

  histogram.classList.add("draggable");
  histogram.addEventListener("dragstart", (event) => event.preventDefault());
  histogram.addEventListener("click", (event) => dragged && event.preventDefault());
  histogram.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    start = barAt(event);
    dragged = false;
  });
  addEventListener("pointermove", (event) => {
    if (start === undefined) return;
    const low = Math.min(start, barAt(event));
    const high = Math.max(start, barAt(event));
    dragged ||= low < high;
    if (!dragged) return;
    for (const [at, bar] of bars.entries()) bar.classList.toggle("outside", at < low || at > high);
    form.elements.from.value = bars[low].dataset.from;
    form.elements.to.value = bars[high].dataset.to;
  });
  addEventListener("pointercancel", () => {
    start = undefined;
  });
  addEventListener("pointerup", () => {
    if (start !== undefined && dragged) form.requestSubmit();
    start = undefined;
  });
}
