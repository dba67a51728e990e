// Pixel work: filling a mesh with a depth buffer, and unpacking a plot's runs of pixels.

const LEVELS = 512;
const BANDS = 10;

function fieldColour(fraction) {
  const stops = PALETTE.field;
  const at = ((fraction + 1) / 2) * (stops.length - 1);
  const k = Math.min(Math.floor(at), stops.length - 2);
  return stops[k].map((low, channel) => low + (at - k) * (stops[k + 1][channel] - low));
}

// The colours come in bands, whose borders are contour lines.
const FIELD = new Uint8Array(3 * (LEVELS + 1));
for (let level = 0; level <= LEVELS; level++) {
  const fraction = (2 * level) / LEVELS - 1;
  const band = Math.round(fraction * BANDS) / BANDS;
  FIELD.set(fieldColour(band), 3 * level);
}

class Raster {
  constructor() {
    this.canvas = document.createElement("canvas");
    this.context = this.canvas.getContext("2d", { willReadFrequently: true });
  }

  clear(width, height) {
    if (this.image?.width !== width || this.image.height !== height) {
      Object.assign(this.canvas, { width, height });
      this.image = new ImageData(width, height);
      this.pixels = new Uint32Array(this.image.data.buffer);
      this.depths = new Float32Array(width * height);
    }
    this.pixels.fill(0);
    this.depths.fill(Infinity);
  }

  // `nodes` holds five numbers for each: x and y in pixels, depth, colour level and brightness.
  fill(nodes, rows, columns) {
    for (let i = 0; i < rows - 1; i++) {
      for (let j = 0; j < columns - 1; j++) {
        const corner = 5 * (i * columns + j);
        const opposite = corner + 5 * columns + 5;
        this.triangle(nodes, corner, corner + 5, opposite);
        this.triangle(nodes, corner, opposite, opposite - 5);
      }
    }
    this.context.putImageData(this.image, 0, 0);
  }

  triangle(n, a, b, c) {
    const { pixels, depths } = this;
    const { width, height } = this.image;
    const ax = n[a], ay = n[a + 1];
    const bx = n[b] - ax, by = n[b + 1] - ay, cx = n[c] - ax, cy = n[c + 1] - ay;
    const area = bx * cy - by * cx;
    if (Math.abs(area) < 1e-9) return;
    const left = Math.max(Math.ceil(ax + Math.min(0, bx, cx) - 0.5), 0);
    const right = Math.min(Math.floor(ax + Math.max(0, bx, cx) - 0.5), width - 1);
    const top = Math.max(Math.ceil(ay + Math.min(0, by, cy) - 0.5), 0);
    const bottom = Math.min(Math.floor(ay + Math.max(0, by, cy) - 0.5), height - 1);
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const dx = x + 0.5 - ax, dy = y + 0.5 - ay;
        const s = (dx * cy - dy * cx) / area, t = (bx * dy - by * dx) / area, r = 1 - s - t;
        if (s < -1e-5 || t < -1e-5 || r < -1e-5) continue;
        const at = y * width + x;
        const depth = r * n[a + 2] + s * n[b + 2] + t * n[c + 2];
        if (depth >= depths[at]) continue;
        depths[at] = depth;
        const level = 3 * ((r * n[a + 3] + s * n[b + 3] + t * n[c + 3] + 0.5) | 0);
        const light = r * n[a + 4] + s * n[b + 4] + t * n[c + 4];
        pixels[at] =
          0xff000000 | ((FIELD[level + 2] * light) << 16) | ((FIELD[level + 1] * light) << 8) | (FIELD[level] * light);
      }
    }
  }

  hides(x, y, depth) {
    return this.depths[Math.floor(y) * this.image.width + Math.floor(x)] < depth - 0.03;
  }
}

// A received buffer need not be aligned for a typed array, so it is copied.
function copied(view) {
  return view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength);
}

function paintRuns(canvas, [width, height], view) {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const buffer = copied(view);
  const count = buffer.byteLength / 6;
  const colours = new Uint32Array(buffer, 0, count);
  const lengths = new Uint16Array(buffer, 4 * count, count);
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let run = 0, at = 0; run < count; at += lengths[run++]) {
    if (colours[run] >>> 24) pixels.fill(colours[run], at, at + lengths[run]);
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
}
