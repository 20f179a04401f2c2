import { fixed } from '../format.js';
import { html, svg } from '../lit.js';

/** @typedef {{label: string, from: number, to: number}} Axis */
/** @typedef {{x: (value: number) => number, y: (value: number) => number, left: number, right: number, top: number, bottom: number}} Frame */

const MARGIN = { left: 62, right: 6, top: 8, bottom: 36 };
const NO_AXIS = { label: '', from: 0, to: 1 };

/** Round values along an axis, each with its label. @param {Axis} axis @param {number} most */
function ticks({ from, to }, most) {
  const decade = 10 ** Math.floor(Math.log10((to - from) / most));
  const step = decade * ([1, 2, 5].find((times) => (to - from) / (times * decade) <= most) ?? 10);
  const digits = Math.max(0, -Math.floor(Math.log10(step)));
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step)
    .map((value) => ({ value, label: fixed(value, digits) }));
}

/**
 * Axes and a grid, around whatever `draw` returns. An x axis with no label has no numbers either, for a plot that
 * stands above another on the same axis.
 *
 * @param {{title: string, x: Axis, y?: Axis, width: number, height: number, margin?: Partial<typeof MARGIN>}} spec
 * @param {(frame: Frame) => unknown} draw
 */
export function plot({ title, x: across, y: up = NO_AXIS, width, height, margin: given }, draw) {
  const margin = { ...MARGIN, ...given };
  const [left, right, top, bottom] = [margin.left, width - margin.right, margin.top, height - margin.bottom];
  const x = (/** @type {number} */ value) => left + ((right - left) * (value - across.from)) / (across.to - across.from);
  const y = (/** @type {number} */ value) => bottom - ((bottom - top) * (value - up.from)) / (up.to - up.from);
  return html`<svg class="plot" viewBox="0 0 ${width} ${height}" role="img" aria-label=${title}>
    ${ticks(across, width / 55).map(({ value, label }) => svg`
      <path class="grid" d="M${x(value)} ${top}V${bottom}" />
      <text x=${x(value)} y=${bottom + 16} text-anchor="middle">${across.label && label}</text>`)}
    ${(up === NO_AXIS ? [] : ticks(up, Math.min(6, (bottom - top) / 14))).map(({ value, label }) => svg`
      <path class=${value === 0 ? 'zero' : 'grid'} d="M${left} ${y(value)}H${right}" />
      <text x=${left - 8} y=${y(value) + 4} text-anchor="end">${label}</text>`)}
    <text x=${(left + right) / 2} y=${height - 4} text-anchor="middle">${across.label}</text>
    <text transform="translate(11 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">${up.label}</text>
    ${draw({ x, y, left, right, top, bottom })}
  </svg>`;
}

/** An entry of a plot's key. @param {string} look the curve's class @param {string} label */
export const swatch = (look, label) =>
  html`<span><svg class="plot swatch" viewBox="0 0 24 8" aria-hidden="true"><path class="curve ${look}" d=${look === 'dots' ? 'M4 4h0m8 0h0m8 0h0' : 'M0 4H24'} /></svg>${label}</span>`;
