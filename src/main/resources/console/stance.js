// A walker's stances: where its feet go, and what a step is in words.

import { fixed } from './format.js';

/** @typedef {{xMm: number, yMm: number}} Point */
/** @typedef {{pivot: string, xMm: number, yMm: number, facingDeg: number}} Stance */

/** The directions of a stride, by eighths of a turn to the left from forward. */
const WAYS = ['forward', 'forward and left', 'left', 'back and left', 'back', 'back and right', 'right', 'forward and right'];

/** @param {import('./store.js').Json} json the API's @returns {Stance} */
export const stanceOf = (json) => ({ pivot: json.pivot, xMm: json.x_mm, yMm: json.y_mm, facingDeg: json.facing_deg });

/** @param {Stance} stance @param {number[][]} feetMm each forward, then to the left @returns {Point[]} */
export function feetAt({ xMm, yMm, facingDeg }, feetMm) {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((facingDeg * Math.PI) / 180));
  return feetMm.map(([forward, left]) => ({ xMm: xMm + forward * cos - left * sin, yMm: yMm + forward * sin + left * cos }));
}

/** @param {Point} from @param {Point} to */
export const distanceMm = (from, to) => Math.hypot(to.xMm - from.xMm, to.yMm - from.yMm);

/** The map direction from one place to another. @param {Point} from @param {Point} to */
export const directionDeg = (from, to) => (Math.atan2(to.yMm - from.yMm, to.xMm - from.xMm) * 180) / Math.PI;

/**
 * A route in stretches that can be walked. It has a gap where a scan has yet to plan its way back from a position check.
 *
 * @param {Stance[]} route @param {number} strideMm
 */
export function stretchesOf(route, strideMm) {
  const starts = route.flatMap((stance, i) => (i === 0 || distanceMm(route[i - 1], stance) > strideMm + 1 ? i : []));
  return starts.map((start, i) => route.slice(start, starts[i + 1]));
}

/** @param {Stance} stance */
export const stanceInWords = ({ pivot, facingDeg }) => `${pivot}, facing ${fixed(facingDeg, 0)}°`;

/** Left and right are as the map shows them, which is from the tool's side. @param {Stance} from @param {Stance} to */
export function stepInWords(from, to) {
  if (from.pivot === to.pivot) {
    const turnDeg = signed(to.facingDeg - from.facingDeg);
    return `Turn ${fixed(Math.abs(turnDeg), 0)}° ${turnDeg > 0 ? 'counter-clockwise' : 'clockwise'} on the spot`;
  }
  const offDeg = signed(directionDeg(from, to) - from.facingDeg);
  return `Step ${fixed(distanceMm(from, to), 0)} mm ${WAYS[(Math.round(offDeg / 45) + 8) % 8]}`;
}

/** From −180 to 180. @param {number} deg */
const signed = (deg) => deg - 360 * Math.round(deg / 360);
