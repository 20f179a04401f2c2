import { colour, drawMark } from './marks.js';

/** @typedef {import('./marks.js').Mark} Mark */
/** @typedef {import('./viewport.js').Viewport} Viewport */
/** @typedef {import('../sheet.js').Sheet} Sheet */
/** @typedef {{offsets: Int32Array, pixels: Uint32Array}} Stamp the pixels that a mark covers, from its top left corner */

export const RADIUS_PER_PITCH = 0.39;
/** Above this radius few tubes are in view, and paths are quick enough. */
const MOST_STAMPED_PX = 14;
/** Positions within a pixel, each way. Snapping to whole pixels would put a moiré on the lattice. */
const PHASES = 3;
const LEAST_LABELLED_PX = 19;

/**
 * Paints every tube. Thousands of paths a frame are too slow without a GPU, so each mark is rasterised once and
 * its pixels are copied into one image.
 */
export class TubeLayer {
  #pen;
  #image = new ImageData(1, 1);
  #scratch = /** @type {CanvasRenderingContext2D} */ (
    document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  );

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  }

  /** @param {Sheet} sheet @param {Mark[]} marks one for each tube @param {Viewport} view */
  paint(sheet, marks, view) {
    const density = this.#pen.canvas.width / view.width;
    const r = RADIUS_PER_PITCH * sheet.pitchMm * view.pxPerMm;
    if (r * density > MOST_STAMPED_PX) {
      this.#drawPaths(sheet, marks, view, r, density);
    } else {
      this.#stampPixels(sheet, marks, view, Math.max(0.7, r * density), density);
    }
  }

  /** @param {Sheet} sheet @param {Mark[]} marks @param {Viewport} view @param {number} r @param {number} density */
  #drawPaths(sheet, marks, view, r, density) {
    const pen = this.#pen;
    pen.setTransform(density, 0, 0, density, 0, 0);
    pen.clearRect(0, 0, view.width, view.height);
    pen.font = `${Math.min(15, r * 0.47)}px ${getComputedStyle(pen.canvas).fontFamily}`;
    pen.textAlign = 'center';
    for (const tube of sheet.tubes.filter((each) => view.shows(each, -2 * r))) {
      const [x, y, mark] = [view.x(tube.xMm), view.y(tube.yMm), marks[tube.index]];
      drawMark(pen, mark, x, y, r);
      if (r >= LEAST_LABELLED_PX && mark.ink) {
        pen.fillStyle = colour(mark.ink);
        pen.fillText(`R${tube.row}`, x, y - 1);
        pen.fillText(`C${tube.col}`, x, y + Math.min(15, r * 0.47));
      }
    }
  }

  /** @param {Sheet} sheet @param {Mark[]} marks @param {Viewport} view @param {number} r @param {number} density */
  #stampPixels(sheet, marks, view, r, density) {
    // The image has a border as wide as a stamp, so that no stamp needs clipping.
    const size = 2 * Math.ceil(1.2 * r + 1);
    const border = 2 * Math.ceil(1.2 * MOST_STAMPED_PX + 1);
    const width = this.#pen.canvas.width + 2 * border;
    const height = this.#pen.canvas.height + 2 * border;
    if (this.#image.width !== width || this.#image.height !== height) {
      this.#image = new ImageData(width, height);
    }
    const target = new Uint32Array(this.#image.data.buffer).fill(0);
    /** @type {Map<Mark, Stamp[]>} */
    const stamps = new Map([...new Set(marks)].map((mark) => [mark, []]));
    for (const tube of sheet.tubes) {
      const x = view.x(tube.xMm) * density + border - size / 2;
      const y = view.y(tube.yMm) * density + border - size / 2;
      if (x < 0 || y < 0 || x >= width - size || y >= height - size) {
        continue;
      }
      const mark = marks[tube.index];
      const phase = Math.floor((x % 1) * PHASES) + PHASES * Math.floor((y % 1) * PHASES);
      const phases = /** @type {Stamp[]} */ (stamps.get(mark));
      const { offsets, pixels } = (phases[phase] ??= this.#rasterise(mark, r, size, phase, width));
      const corner = Math.floor(y) * width + Math.floor(x);
      for (let i = 0; i < offsets.length; i++) {
        target[corner + offsets[i]] = pixels[i];
      }
    }
    this.#pen.putImageData(this.#image, -border, -border);
  }

  /** @param {Mark} mark @param {number} r @param {number} size @param {number} phase @param {number} stride @returns {Stamp} */
  #rasterise(mark, r, size, phase, stride) {
    this.#scratch.clearRect(0, 0, size, size);
    const centre = (/** @type {number} */ step) => size / 2 + (step + 0.5) / PHASES;
    drawMark(this.#scratch, mark, centre(phase % PHASES), centre(Math.floor(phase / PHASES)), r);
    const square = new Uint32Array(this.#scratch.getImageData(0, 0, size, size).data.buffer);
    const pixels = square.filter((pixel) => pixel !== 0);
    const offsets = new Int32Array(pixels.length);
    for (let i = 0, n = 0; i < square.length; i++) {
      if (square[i] !== 0) {
        offsets[n++] = Math.floor(i / size) * stride + (i % size);
      }
    }
    return { offsets, pixels };
  }
}
