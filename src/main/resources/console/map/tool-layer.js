import { Sketch, toward } from './sketch.js';
import { RADIUS_PER_PITCH } from './tube-layer.js';
import { WalkerLayer } from './walker-layer.js';

/** @typedef {import('../sheet.js').Tube} Tube */
/** @typedef {import('./viewport.js').Viewport} Viewport */
/** @typedef {{xMm: number, yMm: number}} Point */
/** @typedef {{spacingMm: number, headingDeg: number, minDeg: number, maxDeg: number}} Jaw */
/** @typedef {{placement: Tube, angleDeg: number | null, headingDeg?: number}} Pose with a heading if that is not the jaw's */

/**
 * @typedef {object} Scene
 * @property {import('../sheet.js').Sheet} sheet
 * @property {import('./marks.js').Mark[]} marks
 * @property {Jaw} jaw
 * @property {Pose | null} pose where the tool is
 * @property {Pose | null} proposed where it would go
 * @property {Tube[]} reach the tubes that the secondary guide can swing to
 * @property {Tube[]} route a plan's placements, in order
 * @property {import('./walker-layer.js').Walker | null} walker
 * @property {Tube | null} selected
 */

const SMALL_TUBE_PX = 7;

/** @param {Point} primary @param {Jaw} jaw @param {number} angleDeg @returns {Point} */
export const secondaryAt = (primary, jaw, angleDeg) => toward(primary, jaw.headingDeg + angleDeg, jaw.spacingMm);

/** Paints all that moves over the tubes: the tool, its reach, the route, a walker and the selection. */
export class ToolLayer {
  #sketch;
  #walker;
  #tubePx = 1;

  /** @param {HTMLCanvasElement} canvas @param {Viewport} view */
  constructor(canvas, view) {
    this.#sketch = new Sketch(canvas, view);
    this.#walker = new WalkerLayer(this.#sketch);
  }

  /** @param {Scene} scene @param {Tube | null} hovered */
  paint(scene, hovered) {
    const { pose, proposed, jaw } = scene;
    const sketch = this.#sketch;
    sketch.clear();
    this.#tubePx = RADIUS_PER_PITCH * scene.sheet.pitchMm * sketch.view.pxPerMm;

    sketch.line(scene.route, '--active-dim', 1);
    if (scene.walker) {
      this.#walker.paint(scene.walker, pose?.placement ?? null, this.#tubePx);
    }
    if (proposed) {
      sketch.dashed(() => this.#guides(proposed, { ...jaw, headingDeg: proposed.headingDeg ?? jaw.headingDeg }, '--text', 1.25));
    }
    if (pose) {
      this.#arc(pose.placement, jaw);
      const width = this.#tubePx < SMALL_TUBE_PX ? 1.5 : 3;
      scene.reach.forEach((tube) => sketch.circle(tube, this.#tubePx + width / 3, '--active-dim', width / 2));
      this.#guides(pose, jaw, '--active', width);
      this.#letters(pose, jaw);
    }
    if (scene.selected) {
      this.#brackets(scene.selected);
    }
    if (hovered) {
      sketch.circle(hovered, this.#tubePx + 2, '--text', 1.5);
      sketch.tag(hovered.id, hovered, '--text', this.#tubePx + 18);
    }
  }

  /** @param {Point} primary @param {Jaw} jaw */
  #arc(primary, jaw) {
    const sketch = this.#sketch;
    sketch.path([]);
    sketch.arc(primary, jaw.spacingMm, jaw.headingDeg + jaw.minDeg, jaw.headingDeg + jaw.maxDeg);
    sketch.stroke('--active-dim', 1);
    sketch.pen.lineTo(sketch.view.x(primary.xMm), sketch.view.y(primary.yMm));
    sketch.fill('--active-wash');
  }

  /** @param {Pose} pose @param {Jaw} jaw @param {string} ink @param {number} width */
  #guides({ placement, angleDeg }, jaw, ink, width) {
    const sketch = this.#sketch;
    const r = this.#tubePx + 2;
    sketch.circle(placement, r, ink, width);
    if (angleDeg === null) {
      return;
    }
    sketch.circle(secondaryAt(placement, jaw, angleDeg), r, ink, width);
    const rMm = r / sketch.view.pxPerMm;
    sketch.line([rMm, jaw.spacingMm - rMm].map((mm) => toward(placement, jaw.headingDeg + angleDeg, mm)), ink, width);
  }

  /** Each letter stands on the jaw's line, beyond its guide. @param {Pose} pose @param {Jaw} jaw */
  #letters({ placement, angleDeg }, jaw) {
    const beyondMm = (this.#tubePx + 15) / this.#sketch.view.pxPerMm;
    const letter = (/** @type {string} */ text, /** @type {number} */ mm) =>
      this.#sketch.tag(text, toward(placement, jaw.headingDeg + (angleDeg ?? 0), mm), '--active');
    letter('P', -beyondMm);
    if (angleDeg !== null) {
      letter('S', jaw.spacingMm + beyondMm);
    }
  }

  /** @param {Point} point */
  #brackets(point) {
    const { pen, view } = this.#sketch;
    const [x, y, r] = [view.x(point.xMm), view.y(point.yMm), this.#tubePx + 6];
    pen.beginPath();
    for (const dx of [-r, r]) {
      for (const dy of [-r, r]) {
        pen.moveTo(x + dx / 2, y + dy);
        pen.lineTo(x + dx, y + dy);
        pen.lineTo(x + dx, y + dy / 2);
      }
    }
    this.#sketch.stroke('--text', 2);
  }
}
