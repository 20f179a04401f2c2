import { boundsOf } from '../sheet.js';
import { directionDeg, distanceMm, feetAt, stretchesOf } from '../stance.js';
import { drawMark, MARKS } from './marks.js';
import { toward } from './sketch.js';

/** @typedef {import('../stance.js').Stance} Stance */
/** @typedef {import('../sheet.js').Tube} Tube */

/**
 * @typedef {object} Walker
 * @property {number[][]} feetMm
 * @property {number[]} reachMm the nearest and the farthest
 * @property {number} armDeg
 * @property {number} strideMm
 * @property {Stance | null} stance where it stands, or stood before the step under way
 * @property {boolean} stepping
 * @property {Stance[]} steps the next ones, which are numbered
 * @property {Stance | null} goal the stance that is drawn dashed
 * @property {Tube[]} holdsToName the goal's, when a person must find them
 * @property {Stance[]} route
 * @property {Tube[]} badHolds
 */

/** A mark on one tube stays visible on the map of a whole sheet. */
const LEAST_MARK_PX = 3.5;
/** On a smaller body, labels would hide what they name. */
const LEAST_LABELLED_PX = 45;
const MOST_NUMBERED = 9;

/** From the pivot to the farthest foot. @param {Walker} walker */
const sizeMm = ({ feetMm }) => Math.max(...feetMm.map((foot) => Math.hypot(...foot)));

/** What a close look at the walker must show: the step under way, or else its whole reach and its next steps. @param {Walker} walker */
export function boundsOfWalker(walker) {
  const { stance, goal, steps, stepping, reachMm } = walker;
  const stances = [stance ?? [], goal ?? [], stepping ? [] : steps].flat();
  return stances.length ? boundsOf(stances, Math.max(sizeMm(walker), stepping ? 0 : reachMm[1])) : null;
}

/** Paints a walking manipulator: its route, reach, body, feet, bad holds and next steps. */
export class WalkerLayer {
  #sketch;
  #markPx = LEAST_MARK_PX;

  /** @param {import('./sketch.js').Sketch} sketch */
  constructor(sketch) {
    this.#sketch = sketch;
  }

  /** @param {Walker} walker @param {Tube | null} primary where its arm holds the tool @param {number} tubePx */
  paint(walker, primary, tubePx) {
    const { stance, goal, steps, route } = walker;
    const sketch = this.#sketch;
    this.#markPx = Math.max(LEAST_MARK_PX, tubePx);

    stretchesOf(route, walker.strideMm).forEach((stretch) => sketch.line(stretch, '--active-dim', 1.5));
    route.forEach((each) => sketch.circle(each, 1.25, '--active-dim', 2.5));
    if (stance && !walker.stepping) {
      this.#reach(stance, walker);
    }
    if (stance) {
      this.#body(stance, walker, walker.stepping ? '--muted' : '--text');
    }
    if (stance && primary) {
      const armMm = distanceMm(stance, primary);
      sketch.line([stance, toward(stance, directionDeg(stance, primary), armMm - (tubePx + 2) / sketch.view.pxPerMm)], '--active', 2);
    }
    walker.badHolds.forEach((tube) => this.#mark('bad-hold', tube));
    sketch.line(stance ? [stance, ...steps] : steps, '--text', 2);
    if (goal) {
      sketch.dashed(() => this.#outline(goal, walker, '--text'));
      this.#facing(goal, walker, '--text');
    }
    steps.forEach((step) => sketch.circle(step, 1.5, '--text', 3));
    if (sizeMm(walker) * sketch.view.pxPerMm >= LEAST_LABELLED_PX) {
      this.#numbers(steps);
      walker.holdsToName.forEach((tube) => sketch.tag(tube.id, tube, '--warn', this.#markPx + 13));
    }
  }

  /** Where the arm can hold the primary guide. @param {Stance} stance @param {Walker} walker */
  #reach(stance, { reachMm: [nearest, farthest], armDeg }) {
    const sketch = this.#sketch;
    sketch.path([]);
    sketch.arc(stance, farthest, stance.facingDeg - armDeg, stance.facingDeg + armDeg);
    sketch.arc(stance, nearest, stance.facingDeg + armDeg, stance.facingDeg - armDeg);
    sketch.pen.closePath();
    sketch.fill('--active-wash');
    sketch.stroke('--active-dim', 1);
  }

  /** @param {Stance} stance @param {Walker} walker @param {string} ink */
  #body(stance, walker, ink) {
    this.#outline(stance, walker, ink, '--walker-wash');
    this.#facing(stance, walker, ink);
    feetAt(stance, walker.feetMm).forEach((foot) => this.#mark('foot', foot));
  }

  /** The body's true shape is not known, so it is drawn from foot to foot. @param {Stance} stance @param {Walker} walker @param {string} ink @param {string} [wash] */
  #outline(stance, { feetMm }, ink, wash) {
    const sketch = this.#sketch;
    const feet = feetAt(stance, [...feetMm].sort((a, b) => Math.atan2(a[1], a[0]) - Math.atan2(b[1], b[0])));
    sketch.path(feet.length > 2 ? feet : [...feet, stance]);
    sketch.pen.closePath();
    if (wash) {
      sketch.fill(wash);
    }
    sketch.stroke(ink, 1.25);
    feet.forEach((foot) => sketch.circle(foot, this.#markPx + 2, ink, 1.25));
  }

  /** An arrowhead ahead of the pivot. @param {Stance} stance @param {Walker} walker @param {string} ink */
  #facing(stance, walker, ink) {
    const tip = toward(stance, stance.facingDeg, 0.5 * sizeMm(walker));
    const barb = (/** @type {number} */ deg) => toward(tip, stance.facingDeg + deg, 0.2 * sizeMm(walker));
    this.#sketch.line([barb(140), tip, barb(-140)], ink, 2);
    this.#sketch.circle(stance, 1.5, ink, 3);
  }

  /** Turns on the spot share a pivot, and so one tag. @param {Stance[]} steps */
  #numbers(steps) {
    const numbered = steps.slice(0, MOST_NUMBERED);
    const numbersAt = (/** @type {string} */ pivot) => numbered.flatMap((step, index) => (step.pivot === pivot ? index + 1 : []));
    // The earliest go on top.
    [...numbered].reverse().forEach((step) => this.#sketch.tag(numbersAt(step.pivot).join(','), step, '--text'));
  }

  /** @param {string} name @param {{xMm: number, yMm: number}} at */
  #mark(name, at) {
    const { pen, view } = this.#sketch;
    drawMark(pen, MARKS[name], view.x(at.xMm), view.y(at.yMm), this.#markPx);
  }
}
