// Shows the kernel's frames, and tells the kernel the size and theme to draw plots for.

const PAUSE_BEFORE_REFINING = 250;
const PAUSE_AFTER_RESIZING = 120;

class PlotView {
  constructor(parent) {
    this.root = element("div", "pl-cell pl-plot", parent);
    this.root.role = "img";
    this.canvas = element("canvas", "", this.root);
    this.context = this.canvas.getContext("2d", { willReadFrequently: true });
  }

  take(plot, axes, data) {
    if (this.root.ariaLabel !== plot.alt) this.root.ariaLabel = plot.alt;
    if (this.image?.width !== plot.size[0] || this.image.height !== plot.size[1]) this.resize(...plot.size);
    if (axes !== this.axes) paintRuns(this.background.fill(0), (this.axes = axes));
    this.pixels.set(this.background);
    paintRuns(this.pixels, data);
    this.context.putImageData(this.image, 0, 0);
  }

  // The buffers are kept: making them for each frame would set off the page's garbage collector.
  resize(width, height) {
    Object.assign(this.canvas, { width, height });
    // The box is seldom a whole number of pixels, and stretching to it would blur the text.
    const ratio = Math.min(Math.max(devicePixelRatio, 1), 3);
    Object.assign(this.canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    this.image = new ImageData(width, height);
    this.pixels = new Uint32Array(this.image.data.buffer);
    this.background = new Uint32Array(width * height);
    this.axes = undefined;
  }
}

function tile({ label, value, unit, role, pinned }) {
  return (
    `<div class="pl-tile" style="--role:var(--pl-${role})"><div class="pl-label">${label}</div>` +
    `<div class="pl-value">${value} <small>${unit}</small></div>` +
    (pinned && `<div class="pl-pinned">was ${pinned}</div>`) +
    "</div>"
  );
}

// Keep one view for each description, and put it in its box.
function arrange(views, descriptions, make) {
  descriptions.forEach(({ box }, index) => {
    if (views[index]?.box === `${box}`) return;
    const [left, top, width, height] = box.map((fraction) => `${100 * fraction}%`);
    Object.assign((views[index] ??= make()).root.style, { left, top, width, height });
    views[index].box = `${box}`;
  });
  views.forEach((view, index) => (view.root.hidden = index >= descriptions.length));
}

function render({ model, el }) {
  el.classList.add("tex2jax_ignore", "mathjax_ignore");
  const readout = element("div", "pl-readout", el);
  const stage = element("div", "pl-stage", el);
  const refusal = element("div", "pl-refusal", stage);
  const code = element("pre", "pl-code", stage);
  code.hidden = true;
  const notice = element("div", "pl-notice", element("div", "pl-foot", el));
  notice.role = refusal.role = "status";
  const [surfaces, plots, turned] = [[], [], new Set()];
  const look = { width: 0, height: 0 };
  let seen, fresh, request, refining, resizing;

  function update() {
    if (fresh) takeFrame();
    if (look.width) turned.forEach((surface) => surface.root.hidden || surface.draw(look));
    turned.clear();
  }

  function schedule() {
    request ??= requestAnimationFrame(() => {
      request = undefined;
      update();
    });
  }

  function redraw(surface) {
    turned.add(surface);
    schedule();
  }

  function takeFrame() {
    const { json, meshes, data } = model.get("frame");
    fresh = false;
    if (!json) return;
    const frame = JSON.parse(json);
    stage.style.height = `${(look.height = frame.height)}px`;
    stage.classList.toggle("pl-waiting", Boolean(frame.waiting));
    if (frame.waiting) return;
    arrange(surfaces, frame.surfaces, () => new SurfaceView(stage, redraw));
    arrange(plots, frame.plots, () => new PlotView(stage));
    frame.surfaces.forEach((scene, index) => {
      surfaces[index].take(scene, meshes[index]);
      turned.add(surfaces[index]);
    });
    frame.plots.forEach((plot, index) => plots[index].take(plot, model.get("axes")[index], data[index]));
    setHtml(readout, frame.readout.map(tile).join(""));
    setHtml(refusal, frame.refusal && `<p>${frame.refusal}</p>`);
    const badge = frame.provisional ? '<b class="pl-badge">provisional</b> ' : "";
    setHtml(notice, `${badge}${frame.notice} <span class="pl-status">${frame.status}</span>`);
    code.textContent = frame.code ?? "";
    code.hidden = !frame.code;
    if (frame.provisional) refining = setTimeout(() => model.send("paused"), PAUSE_BEFORE_REFINING);
    el.classList.toggle("pl-provisional", frame.provisional);
    el.dataset.values = JSON.stringify(frame.values);
    el.dataset.drawn = true;
  }

  // The first frame to arrive is drawn at once. Any more before the screen's next refresh wait for it.
  function receive() {
    fresh = true;
    clearTimeout(refining);
    if (!request) queueMicrotask(update);
    schedule();
  }

  // The theme is judged by the text colour, which works in any host of the widget.
  function measure() {
    if (!seen || !stage.clientWidth) return;
    const [red, green, blue] = getComputedStyle(el).color.match(/[\d.]+/g).map(Number);
    const dark = red + green + blue > 384;
    const viewport = { width: stage.clientWidth, ratio: Math.min(devicePixelRatio, 3), dark };
    if (Object.keys(viewport).every((key) => viewport[key] === look[key])) return;
    const first = !look.width;
    Object.assign(look, viewport, { colours: PALETTE[dark ? "dark" : "light"], background: dark ? "#111111" : "#ffffff" });
    for (const [role, colour] of Object.entries(look.colours)) el.style.setProperty(`--pl-${role}`, colour);
    surfaces.forEach(redraw);
    clearTimeout(resizing);
    resizing = setTimeout(() => {
      model.set("viewport", viewport);
      model.save_changes();
    }, first ? 0 : PAUSE_AFTER_RESIZING);
  }

  // Only once the view has a size is it in the page, where its panel and the line above can be found.
  function placed() {
    const advice = el.closest(".jp-OutputArea-child")?.previousElementSibling;
    if (advice?.querySelector(".pl-asleep")) advice.style.display = "none";
    sight.observe(el.closest(".pl-panel") ?? el);
    measure();
  }

  const sight = new IntersectionObserver((entries) => {
    seen ||= entries.some((entry) => entry.isIntersecting);
    measure();
  });
  const sizes = new ResizeObserver(placed);
  const themes = new MutationObserver(() => [0, 500].forEach((delay) => setTimeout(measure, delay)));
  sizes.observe(stage);
  themes.observe(document.body, { attributeFilter: ["data-jp-theme-name", "data-jp-theme-light", "class"] });
  addEventListener("resize", measure);
  model.on("change:frame", receive);
  model.on("change:axes", receive);
  takeFrame();
  return () => {
    [sight, sizes, themes].forEach((observer) => observer.disconnect());
    removeEventListener("resize", measure);
    cancelAnimationFrame(request);
    [refining, resizing].forEach(clearTimeout);
  };
}

export default { render };
