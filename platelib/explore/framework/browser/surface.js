// One deflection surface. It keeps its own view, so turning it needs no kernel.

const HEADING = 22;
const FOOT = 46;
const MESH_LINES = 8;
const SMALL_ZOOM = 190;

function element(tag, className, parent) {
  const made = parent.appendChild(document.createElement(tag));
  made.className = className;
  return made;
}

function setHtml(target, html) {
  if (target.shown !== html) target.innerHTML = target.shown = html;
}

class SurfaceView {
  constructor(parent, redraw) {
    this.root = element("div", "pl-cell pl-surface", parent);
    this.canvas = element("canvas", "", this.root);
    this.title = element("div", "pl-heading", this.root);
    this.legend = element("div", "pl-legend", this.root);
    this.raster = new Raster();
    Object.assign(this.canvas, { tabIndex: 0, role: "img", title: "Drag to turn; double-click to turn back" });
    this.canvas.dataset.lmSuppressShortcuts = "true";
    const turn = (across, up) => {
      const [azimuth, elevation] = this.view ?? this.scene.view;
      this.view = [azimuth + across, Math.max(-0.6, Math.min(Math.PI / 2, elevation + up))];
      redraw(this);
    };
    let last;
    this.canvas.onpointerdown = (event) => {
      this.canvas.setPointerCapture(event.pointerId);
      last = event;
    };
    this.canvas.onpointermove = (event) => {
      if (!this.canvas.hasPointerCapture(event.pointerId)) return;
      turn((event.clientX - last.clientX) / 110, (event.clientY - last.clientY) / 140);
      last = event;
    };
    this.canvas.onkeydown = (event) => {
      const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
      if (!step) return;
      event.preventDefault();
      event.stopPropagation();
      turn(step[0] / 10, step[1] / 10);
    };
    this.canvas.ondblclick = () => {
      this.view = undefined;
      redraw(this);
    };
  }

  take(scene, mesh) {
    if (scene.plan !== this.scene?.plan) this.view = undefined;
    this.scene = scene;
    this.mesh = new Float32Array(copied(mesh));
    this.canvas.ariaLabel = `The deflected plate, ${scene.caption}. Arrow keys turn it.`;
    setHtml(this.title, scene.title);
    const legend = JSON.stringify([scene.label, scene.bar, scene.bar_ticks]);
    if (legend !== this.legend.made) this.makeLegend();
    this.legend.made = legend;
    setHtml(this.legend.querySelector(".pl-caption span"), scene.caption);
  }

  makeLegend() {
    const { scene } = this;
    const [low, high] = scene.bar;
    const along = (fraction) => `${(100 * (fraction - low)) / (high - low)}%`;
    const bands = [];
    for (let k = low * BANDS; k <= high * BANDS; k++) {
      bands.push(`rgb(${fieldColour(k / BANDS)}) ${along((k - 0.5) / BANDS)} ${along((k + 0.5) / BANDS)}`);
    }
    const ticks = scene.bar_ticks.map(([at, text]) => `<span style="left:${along(at)}">${text}</span>`);
    this.legend.innerHTML =
      `<div class="pl-caption"><b>${scene.label}</b><span></span></div>` +
      `<div class="pl-bar" style="background:linear-gradient(90deg,${bands})">${ticks.join("")}</div>`;
  }

  draw({ width, height, ratio, colours, background }) {
    const { canvas, scene, raster } = this;
    [width, height] = [width * scene.box[2], height * scene.box[3]];
    const size = { width: Math.round(width * ratio), height: Math.round(height * ratio) };
    if (!size.width || !size.height) return;
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    const { project, zoom } = this.camera(width, height);
    const nodes = this.nodes(project, ratio);
    raster.clear(size.width, size.height);
    raster.fill(nodes, scene.rows, scene.columns);

    const pen = canvas.getContext("2d", { willReadFrequently: true });
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    pen.clearRect(0, 0, width + 1, height + 1);
    Object.assign(pen, { lineJoin: "round", textAlign: "center", textBaseline: "middle" });
    const behind = ({ outward }) => outward && project(...outward, 0)[2] >= 0;
    const paint = (shape) => {
      if (shape.minor && zoom < SMALL_ZOOM) return;
      if (shape.kind === "wedges") shape = { ...shape, size: shape.size * Math.min(zoom / SMALL_ZOOM, 1) };
      const [x, y, depth] = shape.foot ? project(...shape.foot) : [];
      pen.globalAlpha = raster.hides(x * ratio, y * ratio, depth) ? 0.2 : 1;
      drawShape(pen, shape, project, colours[shape.role], background);
      pen.globalAlpha = 1;
    };
    scene.shapes.filter(behind).forEach(paint);
    pen.drawImage(raster.canvas, 0, 0, size.width / ratio, size.height / ratio);
    this.drawMeshLines(pen, nodes, ratio, colours.ink);
    scene.shapes.filter((shape) => !behind(shape)).forEach(paint);
  }

  // The zoom depends on the plate's outline, not on its deflection, unless that would leave the picture.
  camera(width, height) {
    const { mesh, scene } = this;
    const [azimuth, elevation] = this.view ?? scene.view;
    const [cos, sin, level, rise] = [azimuth, elevation].flatMap((angle) => [Math.cos(angle), Math.sin(angle)]);
    const [halfX, halfY] = scene.round ? [0.5, 0.5] : [-mesh[0], -mesh[1]];
    const reach = scene.round ? 0.53 : Math.hypot(halfX, halfY);
    const flat = scene.plan && !this.view;
    const widest = Math.max(halfX, halfY) + 0.125;
    const across = flat ? halfX + 0.15 : scene.round ? 0.68 : Math.hypot(widest, Math.min(halfX, halfY));
    const back = flat ? halfY : (scene.round ? reach : 0.85 * reach) * Math.abs(rise);
    let [above, below] = [back + (flat ? 0.19 : 0.12), back + (flat ? 0.12 : 0.2)];
    for (let k = 0; k < mesh.length; k += 4) {
      const down = mesh[k + 2] * level - (mesh[k] * sin + mesh[k + 1] * cos) * rise;
      [above, below] = [Math.max(above, 0.06 - down), Math.max(below, down + 0.02)];
    }
    const top = scene.title ? HEADING : 4;
    const room = height - top - FOOT;
    const zoom = Math.max(Math.min((width - 16) / (2 * across), room / (above + below)), 1);
    const middle = top + (room + zoom * (above - below)) / 2;
    const project = (x, y, z) => {
      const away = x * sin + y * cos;
      return [width / 2 + zoom * (x * cos - y * sin), middle + zoom * (z * level - away * rise), away * level + z * rise];
    };
    return { project, zoom };
  }

  nodes(project, ratio) {
    const { mesh } = this;
    const { rows, columns } = this.scene;
    const nodes = new Float32Array(5 * rows * columns);
    const at = (i, j) => 4 * (Math.max(0, Math.min(rows - 1, i)) * columns + Math.max(0, Math.min(columns - 1, j)));
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        const [here, a, b, c, d] = [at(i, j), at(i + 1, j), at(i - 1, j), at(i, j + 1), at(i, j - 1)];
        const ux = mesh[a] - mesh[b], uy = mesh[a + 1] - mesh[b + 1], uz = mesh[a + 2] - mesh[b + 2];
        const vx = mesh[c] - mesh[d], vy = mesh[c + 1] - mesh[d + 1], vz = mesh[c + 2] - mesh[d + 2];
        const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
        const length = Math.sqrt(nx * nx + ny * ny + nz * nz);
        const light = length ? Math.abs(0.35 * nx + 0.25 * ny + 0.9 * nz) / length : 0.9;
        const [x, y, depth] = project(mesh[here], mesh[here + 1], mesh[here + 2]);
        const node = (5 * here) / 4;
        nodes[node] = x * ratio;
        nodes[node + 1] = y * ratio;
        nodes[node + 2] = depth;
        nodes[node + 3] = ((mesh[here + 3] + 1) * LEVELS) / 2;
        nodes[node + 4] = Math.min(0.62 + 0.42 * light, 1);
      }
    }
    return nodes;
  }

  drawMeshLines(pen, nodes, ratio, ink) {
    const { rows, columns, round } = this.scene;
    const [inner, rim] = [new Path2D(), new Path2D()];
    const trace = (path, first, stride, count) => {
      for (let k = 0, seen = false; k < count; k++) {
        const node = 5 * (first + k * stride);
        const visible = !this.raster.hides(nodes[node], nodes[node + 1], nodes[node + 2]);
        if (visible) path[seen ? "lineTo" : "moveTo"](nodes[node] / ratio, nodes[node + 1] / ratio);
        seen = visible;
      }
    };
    for (let k = 0; k <= MESH_LINES; k++) {
      const [i, j] = [rows, columns].map((count) => Math.round((k * (count - 1)) / MESH_LINES));
      const outer = k === 0 || k === MESH_LINES;
      if (k || !round) trace(outer ? rim : inner, i * columns, 1, columns);
      if (k || !round) trace(outer && !round ? rim : inner, j, columns, rows);
    }
    Object.assign(pen, { strokeStyle: "rgb(20 30 45 / 0.22)", lineWidth: 0.7 }).stroke(inner);
    Object.assign(pen, { strokeStyle: ink, lineWidth: 1.4 }).stroke(rim);
  }
}

function drawShape(pen, shape, project, colour, background) {
  const { kind, size = 1 } = shape;
  const points = shape.points.map((point) => project(...point));
  const path = (corners) => {
    pen.beginPath();
    for (const [x, y] of corners) pen.lineTo(x, y);
    return pen;
  };
  Object.assign(pen, { fillStyle: colour, strokeStyle: colour, lineWidth: size });
  if (kind === "face") {
    path(points).fill();
  } else if (kind === "line") {
    pen.setLineDash(shape.dashed ? [5, 3] : []);
    path(points).stroke();
    pen.setLineDash([]);
  } else if (kind === "wedges") {
    for (const [x, y] of points) path([[x, y], [x + 0.55 * size, y + size], [x - 0.55 * size, y + size]]).fill();
  } else if (kind === "arrow") {
    const [[x0, y0], [x1, y1]] = points;
    const length = Math.hypot(x1 - x0, y1 - y0) || 1;
    const head = Math.min(4.5 + 2.2 * size, length) / length;
    const [dx, dy] = [head * (x1 - x0), head * (y1 - y0)];
    const tip = [[x1, y1], [x1 - dx - 0.45 * dy, y1 - dy + 0.45 * dx], [x1 - dx + 0.45 * dy, y1 - dy - 0.45 * dx], [x1, y1]];
    const shaft = [[x0, y0], [x1 - dx, y1 - dy]];
    if (shape.foot) {
      Object.assign(pen, { strokeStyle: `${background}a0`, lineWidth: size + 1.6 });
      path(shaft).stroke();
      pen.lineWidth = 1.6;
      path(tip).stroke();
      Object.assign(pen, { strokeStyle: colour, lineWidth: size });
    }
    path(shaft).stroke();
    path(tip).fill();
  } else if (kind === "text") {
    const at = [points[0][0], points[0][1] - (shape.lift ?? 0)];
    pen.font = `${shape.bold ? "bold " : ""}13px system-ui, sans-serif`;
    Object.assign(pen, { strokeStyle: background, lineWidth: 3 }).strokeText(shape.text, ...at);
    pen.fillText(shape.text, ...at);
  } else {
    Object.assign(pen, { lineWidth: 1.5, fillStyle: kind === "rings" ? background : colour });
    for (const [x, y] of points) {
      pen.beginPath();
      pen.arc(x, y, size, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    }
  }
}
