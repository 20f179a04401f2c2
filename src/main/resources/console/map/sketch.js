import { colour } from './marks.js';

/** @typedef {{xMm: number, yMm: number}} Point */

/** @param {number} deg */
export const radians = (deg) => (deg * Math.PI) / 180;

/** @param {Point} from @param {number} directionDeg @param {number} mm @returns {Point} */
export const toward = (from, directionDeg, mm) => ({
  xMm: from.xMm + mm * Math.cos(radians(directionDeg)),
  yMm: from.yMm + mm * Math.sin(radians(directionDeg)),
});

/** Draws at places on the sheet, with widths in pixels and inks from the style sheet. */
export class Sketch {
  /** @param {HTMLCanvasElement} canvas @param {import('./viewport.js').Viewport} view */
  constructor(canvas, view) {
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    this.view = view;
  }

  clear() {
    const { pen, view } = this;
    const density = pen.canvas.width / view.width;
    pen.setTransform(density, 0, 0, density, 0, 0);
    pen.clearRect(0, 0, view.width, view.height);
    pen.textAlign = 'center';
    pen.textBaseline = 'middle';
    pen.font = `600 12px ${getComputedStyle(pen.canvas).fontFamily}`;
  }

  /** @param {() => void} draw */
  dashed(draw) {
    this.pen.setLineDash([4, 3]);
    draw();
    this.pen.setLineDash([]);
  }

  /** @param {Point[]} points @param {string} ink @param {number} width */
  line(points, ink, width) {
    this.path(points);
    this.stroke(ink, width);
  }

  /** @param {Point} point @param {number} r @param {string} ink @param {number} width */
  circle(point, r, ink, width) {
    this.pen.beginPath();
    this.pen.arc(this.view.x(point.xMm), this.view.y(point.yMm), r, 0, 2 * Math.PI);
    this.stroke(ink, width);
  }

  /** A word on a pill. @param {string} text @param {Point} point @param {string} ground */
  tag(text, point, ground, abovePx = 0) {
    const [pen, x, y] = [this.pen, this.view.x(point.xMm), this.view.y(point.yMm) - abovePx];
    const width = Math.max(18, pen.measureText(text).width + 10);
    pen.beginPath();
    pen.roundRect(x - width / 2, y - 9, width, 18, 9);
    this.fill(ground);
    pen.fillStyle = colour('--ground');
    pen.fillText(text, x, y + 0.5);
  }

  /** Begins a path, to be stroked or filled. @param {Point[]} points */
  path(points) {
    this.pen.beginPath();
    points.forEach((point) => this.pen.lineTo(this.view.x(point.xMm), this.view.y(point.yMm)));
  }

  /** Adds an arc to the path, between two directions of the map. @param {Point} centre @param {number} mm @param {number} fromDeg @param {number} toDeg */
  arc(centre, mm, fromDeg, toDeg) {
    const { pen, view } = this;
    pen.arc(view.x(centre.xMm), view.y(centre.yMm), mm * view.pxPerMm, -radians(fromDeg), -radians(toDeg), toDeg > fromDeg);
  }

  /** @param {string} ink @param {number} width */
  stroke(ink, width) {
    this.pen.strokeStyle = colour(ink);
    this.pen.lineWidth = width;
    this.pen.stroke();
  }

  /** @param {string} ink */
  fill(ink) {
    this.pen.fillStyle = colour(ink);
    this.pen.fill();
  }
}
