// Lets a visitor draw the box of a suggestion on the picture. The form's four fields hold it, in per cent.

/** A drag over fewer pixels is a tap, which puts a box around its point. */
const TAP_PIXELS = 6;
/** The side of that box, as a fraction of the picture's shorter side. */
const TAPPED_BOX = 0.15;

const fieldset = document.querySelector(".box-fields");
const surface = document.querySelector(".box-surface");
const inputs = [...fieldset.querySelectorAll("input[type=number]")];
const box = surface.appendChild(Object.assign(document.createElement("div"), { className: "region-box" }));
const onPicture = (fraction) => Math.min(1, Math.max(0, fraction));

function showBox() {
  box.hidden = inputs.some(({ value }) => value === "");
  for (const { name, value } of inputs) box.style.setProperty(`--${name}`, onPicture(value / 100));
}

function setBox(fractions) {
  for (const input of inputs) input.value = fractions ? Number((fractions[input.name] * 100).toFixed(1)) : "";
  showBox();
}

/** The corners are in the window's pixels. */
function setCorners(one, other) {
  const picture = surface.getBoundingClientRect();
  const [left, right] = [one.x, other.x].map((x) => onPicture((x - picture.x) / picture.width)).sort((a, b) => a - b);
  const [top, bottom] = [one.y, other.y].map((y) => onPicture((y - picture.y) / picture.height)).sort((a, b) => a - b);
  setBox({ left, top, width: right - left, height: bottom - top });
}

function setAround({ x, y }) {
  const half = (Math.min(surface.clientWidth, surface.clientHeight) * TAPPED_BOX) / 2;
  setCorners({ x: x - half, y: y - half }, { x: x + half, y: y + half });
}

let start;
surface.addEventListener("pointerdown", (event) => {
  if (event.button !== 0) return;
  event.preventDefault();
  surface.setPointerCapture(event.pointerId);
  start = event;
});
surface.addEventListener("pointermove", (event) => start && setCorners(start, event));
surface.addEventListener("pointerup", (event) => {
  if (!start) return;
  const isTap = Math.min(Math.abs(event.x - start.x), Math.abs(event.y - start.y)) < TAP_PIXELS;
  if (isTap) setAround(event);
  if (!fieldset.form.elements.field.value) fieldset.form.elements.field.value = "name";
});
surface.addEventListener("lostpointercapture", () => {
  start = undefined;
});

fieldset.addEventListener("input", showBox);
fieldset.querySelector("button").addEventListener("click", () => setBox(undefined));
for (const each of fieldset.querySelectorAll("[data-needs-script]")) each.hidden = false;
surface.classList.add("drawable");
showBox();
