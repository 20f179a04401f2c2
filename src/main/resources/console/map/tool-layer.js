import { colour } from './marks.js';
import { RADIUS_PER_PITCH } from './tube-layer.js';

/** @typedef {import('../sheet.js').Tube} Tube */
/** @typedef {import('./viewport.js').Viewport} Viewport */
/** @typedef {{xMm: number, yMm: number}} Point */
/** @typedef {{spacingMm: number, headingDeg: number, minDeg: number, maxDeg: number}} Jaw */
/** @typedef {{placement: Tube, angleDeg: number | null}} Pose */

/**
 * @typedef {object} Scene
 * @property {import('../sheet.js').Sheet} sheet
 * @property {import('./marks.js').Mark[]} marks
 * @property {Jaw} jaw
 * @property {Pose | null} pose where the tool is
 * @property {Pose | null} proposed where it would go
 * @property {Tube[]} reach the tubes that the secondary guide can swing to
 * @property {Tube[]} route a plan's placements, in order
 * @property {Tube | null} selected
 */

const SMALL_TUBE_PX = 7;

/** @param {number} deg */
const radians = (deg) => (deg * Math.PI) / 180;

/** @param {Point} primary @param {Jaw} jaw @param {number} angleDeg @returns {Point} */
export function secondaryAt(primary, jaw, angleDeg) {
  const direction = radians(jaw.headingDeg + angleDeg);
  return {
    xMm: primary.xMm + jaw.spacingMm * Math.cos(direction),
    yMm: primary.yMm + jaw.spacingMm * Math.sin(direction),
  };
}

/** Paints all that moves over the tubes: the tool, its reach, the route and the selection. */
export class ToolLayer {
  #pen;
  #view;
  #tubePx = 1;

  /** @param {HTMLCanvasElement} canvas @param {Viewport} view */
  constructor(canvas, view) {
    this.#pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    this.#view = view;
  }

  /** @param {Scene} scene @param {Tube | null} hovered */
  paint(scene, hovered) {
    const [pen, view] = [this.#pen, this.#view];
    const density = pen.canvas.width / view.width;
    pen.setTransform(density, 0, 0, density, 0, 0);
    pen.clearRect(0, 0, view.width, view.height);
    pen.textAlign = 'center';
    pen.textBaseline = 'middle';
    pen.font = `600 12px ${getComputedStyle(pen.canvas).fontFamily}`;
    this.#tubePx = RADIUS_PER_PITCH * scene.sheet.pitchMm * view.pxPerMm;

    this.#route(scene.route);
    if (scene.proposed) {
      pen.setLineDash([4, 3]);
      this.#guides(scene.proposed, scene.jaw, '--text', 1.25);
      pen.setLineDash([]);
    }
    if (scene.pose) {
      this.#arc(scene.pose.placement, scene.jaw);
      const width = this.#tubePx < SMALL_TUBE_PX ? 1.5 : 3;
      scene.reach.forEach((tube) => this.#circle(tube, this.#tubePx + width / 3, '--active-dim', width / 2));
      this.#guides(scene.pose, scene.jaw, '--active', width);
      this.#letters(scene.pose, scene.jaw);
    }
    if (scene.selected) {
      this.#brackets(scene.selected);
    }
    if (hovered) {
      this.#circle(hovered, this.#tubePx + 2, '--text', 1.5);
      this.#tag(hovered.id, view.x(hovered.xMm), view.y(hovered.yMm) - this.#tubePx - 18, '--text');
    }
  }

  /** @param {Point[]} route */
  #route(route) {
    this.#pen.beginPath();
    route.forEach((point) => this.#pen.lineTo(this.#view.x(point.xMm), this.#view.y(point.yMm)));
    this.#stroke('--active-dim', 1);
  }

  /** @param {Point} primary @param {Jaw} jaw */
  #arc(primary, jaw) {
    const [pen, x, y] = [this.#pen, this.#view.x(primary.xMm), this.#view.y(primary.yMm)];
    pen.beginPath();
    pen.arc(x, y, jaw.spacingMm * this.#view.pxPerMm, -radians(jaw.headingDeg + jaw.maxDeg), -radians(jaw.headingDeg + jaw.minDeg));
    this.#stroke('--active-dim', 1);
    pen.lineTo(x, y);
    pen.fillStyle = colour('--active-wash');
    pen.fill();
  }

  /** @param {Pose} pose @param {Jaw} jaw @param {string} ink @param {number} width */
  #guides({ placement, angleDeg }, jaw, ink, width) {
    const r = this.#tubePx + 2;
    this.#circle(placement, r, ink, width);
    if (angleDeg === null) {
      return;
    }
    this.#circle(secondaryAt(placement, jaw, angleDeg), r, ink, width);
    const rMm = r / this.#view.pxPerMm;
    this.#pen.beginPath();
    for (const spacingMm of [rMm, jaw.spacingMm - rMm]) {
      const end = secondaryAt(placement, { ...jaw, spacingMm }, angleDeg);
      this.#pen.lineTo(this.#view.x(end.xMm), this.#view.y(end.yMm));
    }
    this.#stroke(ink, width);
  }

  /** Each letter stands on the arm's line, beyond its guide. @param {Pose} pose @param {Jaw} jaw */
  #letters({ placement, angleDeg }, jaw) {
    const beyondMm = (this.#tubePx + 15) / this.#view.pxPerMm;
    const letter = (/** @type {string} */ text, /** @type {number} */ spacingMm) => {
      const at = secondaryAt(placement, { ...jaw, spacingMm }, angleDeg ?? 0);
      this.#tag(text, this.#view.x(at.xMm), this.#view.y(at.yMm), '--active');
    };
    letter('P', -beyondMm);
    if (angleDeg !== null) {
      letter('S', jaw.spacingMm + beyondMm);
    }
  }

  /** @param {Point} point */
  #brackets(point) {
    const [x, y, r] = [this.#view.x(point.xMm), this.#view.y(point.yMm), this.#tubePx + 6];
    this.#pen.beginPath();
    for (const dx of [-r, r]) {
      for (const dy of [-r, r]) {
        this.#pen.moveTo(x + dx / 2, y + dy);
        this.#pen.lineTo(x + dx, y + dy);
        this.#pen.lineTo(x + dx, y + dy / 2);
      }
    }
    this.#stroke('--text', 2);
  }

  /** @param {string} text @param {number} x @param {number} y @param {string} ground */
  #tag(text, x, y, ground) {
    const width = Math.max(18, this.#pen.measureText(text).width + 10);
    this.#pen.beginPath();
    this.#pen.roundRect(x - width / 2, y - 9, width, 18, 9);
    this.#pen.fillStyle = colour(ground);
    this.#pen.fill();
    this.#pen.fillStyle = colour('--ground');
    this.#pen.fillText(text, x, y + 0.5);
  }

  /** @param {Point} point @param {number} r @param {string} ink @param {number} width */
  #circle(point, r, ink, width) {
    this.#pen.beginPath();
    this.#pen.arc(this.#view.x(point.xMm), this.#view.y(point.yMm), r, 0, 2 * Math.PI);
    this.#stroke(ink, width);
  }

  /** @param {string} ink @param {number} width */
  #stroke(ink, width) {
    this.#pen.strokeStyle = colour(ink);
    this.#pen.lineWidth = width;
    this.#pen.stroke();
  }
}
