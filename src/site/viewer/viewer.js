// A deep-zoom viewer for IIIF image services, with no framework. It needs viewer.css.

/** OpenSeadragon adds an inline style, which our security policy forbids, unless a style has this attribute. */
const OWN_STYLE = "data-openseadragon-mobile-css";

let loading;

/** Loads OpenSeadragon from `address`, once. */
export function loadLibrary(address) {
  loading ??= new Promise((resolve, reject) => {
    const script = element("script", { src: address, onload: () => resolve(globalThis.OpenSeadragon) });
    script.onerror = () => {
      loading = undefined;
      reject(new Error(`${address} did not load.`));
    };
    document.head.append(script);
  });
  return loading;
}

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const button = (label, onclick) => element("button", { type: "button", onclick }, label);
const signButton = (sign, label, onclick) => Object.assign(button(sign, onclick), { ariaLabel: label, title: label });

function toggle(label, onchange) {
  const made = button(label, () => made.set(made.ariaPressed !== "true"));
  made.ariaPressed = "false";
  made.set = (on) => {
    made.ariaPressed = String(on);
    onchange(on);
  };
  return made;
}

/** One picture with its own controls, so that a negative can be inverted beside its print. */
function addPane(parent, { OpenSeadragon, scans, words }, first) {
  const surface = element("div", { className: "viewer-surface" });
  const problem = element("p", { className: "viewer-problem", role: "alert" });
  const pane = parent.appendChild(element("div", { className: "viewer-pane" }, surface, problem));
  const zoomer = OpenSeadragon({
    element: surface,
    drawer: "canvas",
    showNavigationControl: false,
    maxZoomPixelRatio: 3,
    animationTime: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 0.5,
  });
  const { viewport } = zoomer;
  zoomer.addHandler("after-resize", () => requestAnimationFrame(() => pane.isConnected && viewport.goHome(true)));
  const zoomBy = (factor) => () => viewport.zoomBy(factor).applyConstraints();
  const invert = toggle(words.invert, (on) => surface.classList.toggle("viewer-inverted", on));
  const mirror = toggle(words.mirror, (on) => viewport.setFlip(on));
  const options = scans.map(({ label }, at) => element("option", { selected: at === first }, label));
  const choice = element("select", { ariaLabel: words.image, hidden: scans.length < 2, onchange: show }, ...options);

  async function show() {
    const { service, label } = scans[choice.selectedIndex];
    for (const each of [invert, mirror]) each.set(false);
    viewport.setRotation(0, true);
    const info = await fetch(`${service}/info.json`)
      .then((reply) => (reply.ok ? reply.json() : undefined))
      .catch(() => undefined);
    if (!pane.isConnected || scans[choice.selectedIndex].service !== service) return;
    problem.textContent = info ? "" : words.failed;
    Object.assign(zoomer.canvas, { role: "application", ariaLabel: label });
    // The tiles come from where info.json came from, even if the site's base URL names another host.
    if (info) zoomer.open({ ...info, id: new URL(service, location.href).href });
    else zoomer.close();
  }

  const tools = [
    choice,
    signButton("−", words.zoomOut, zoomBy(0.5)),
    signButton("+", words.zoomIn, zoomBy(2)),
    button(words.fit, () => viewport.goHome()),
    button(words.rotate, () => viewport.setRotation(viewport.getRotation() + 90, true).goHome(true)),
    mirror,
    invert,
  ];
  pane.append(element("div", { className: "viewer-tools" }, ...tools));
  show();
  return {
    shown: () => choice.selectedIndex,
    remove() {
      zoomer.destroy();
      pane.remove();
    },
  };
}

/**
 * Fills `container`, which must have a height, and gives `{destroy}`.
 *
 * @param options.OpenSeadragon the library: imported, or from `loadLibrary`
 * @param options.scans `{service, label}` for each picture; `service` is the base URI of its IIIF image service
 * @param options.words `image`, `zoomIn`, `zoomOut`, `fit`, `rotate`, `mirror`, `invert`, `sideBySide`, `failed`
 * @param options.start the index in `scans` of the one to show first
 * @param options.sideBySide whether to begin with two panes
 * @param options.heading text for the top bar, and `options.actions` elements for its end
 */
export function mountViewer(container, options) {
  const { scans, words, start = 0, sideBySide = false, heading = "", actions = [] } = options;
  if (!document.querySelector(`style[${OWN_STYLE}]`)) {
    // Outside HTML's namespace it is no style sheet, and so no breach of the policy itself.
    const inert = document.createElementNS(null, "style");
    inert.toggleAttribute(OWN_STYLE);
    document.head.append(inert);
  }
  const row = element("div", { className: "viewer-panes" });
  const panes = [];
  const pair = toggle(words.sideBySide, (on) => {
    if (on) panes.push(addPane(row, options, (panes[0].shown() + 1) % scans.length));
    else panes.pop().remove();
  });
  const bar = element("div", { className: "viewer-bar" }, element("p", {}, heading), pair, ...actions);
  const root = container.appendChild(element("div", { className: "viewer" }, bar, row));
  panes.push(addPane(row, options, start));
  if (sideBySide) pair.set(true);
  return {
    destroy() {
      for (const pane of panes) pane.remove();
      root.remove();
    },
  };
}
