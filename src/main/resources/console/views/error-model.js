// What a calibration has learned about the tool, and the accuracy that it vouches for.

import { tool } from '../data.js';
import { fixed, sentence, withUnit } from '../format.js';
import { html, nothing, svg } from '../lit.js';
import { plot, swatch } from './plot.js';
import { bar } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

/** The curves share one scale, so that their sizes compare. Below this it would only magnify noise. */
const SMALLEST_SCALE_DEG = 0.02;

const degrees = (/** @type {number} */ deg) => withUnit(fixed(deg, 3), '°');

/** @param {Json} calibration */
export function errorModel({ accuracy, curves, gauge }) {
  if (!accuracy && !curves.length) {
    return nothing;
  }
  return html`<div class="results">
    <div class="stack">${accuracy ? budget(accuracy, gauge) : nothing}</div>
    <div class="stack">${curves.length ? learned(curves) : nothing}</div>
  </div>`;
}

/** @param {Json} accuracy @param {Json} gauge */
const budget = (accuracy, gauge) => html`<h2>Accuracy</h2>
  <p id="accuracy"><b>Within ${degrees(accuracy.deg)}</b> for 95 % of shots
    <span class="muted">· ${gauge ? `gauge table ${gauge.name}` : 'no gauge table'}</span></p>
  <table id="budget" class="figures">
    <tbody>${accuracy.budget.map((/** @type {Json} */ { label, deg }) =>
      html`<tr><th scope="row">${label}</th><td>${degrees(deg)}</td><td class="use">${bar(deg / accuracy.deg)}</td></tr>`)}</tbody>
  </table>
  <p class="key">The sources are independent, so they add as squares.</p>
  ${accuracy.unseen.length
    ? html`<h2>Not included: no sensor of the tool sees it</h2>
        <ul id="unseen" class="unseen">${accuracy.unseen.map((/** @type {string} */ text) => html`<li>${sentence(text)}</li>`)}</ul>`
    : nothing}`;

/** @param {Json[]} curves */
function learned(curves) {
  const sizes = curves.flatMap((curve) => curve.points.map((/** @type {Json} */ point) => Math.abs(point.error_deg)));
  const most = 1.15 * Math.max(SMALLEST_SCALE_DEG, ...sizes);
  const { min_deg: min, max_deg: max } = tool().value;
  const axes = { x: { label: 'Swing angle, °', from: min - 5, to: max + 5 }, y: { label: 'Error, °', from: -most, to: most } };
  const line = (/** @type {Json} */ curve, /** @type {import('./plot.js').Frame} */ { x, y }) =>
    curve.points.map((/** @type {Json} */ point) => `${x(point.angle_deg)},${y(point.error_deg)}`).join(' ');
  return html`<h2>Learned errors</h2>
    <div id="learned">${plot({ title: 'Learned errors against swing angle', ...axes, width: 330, height: 190 }, (frame) =>
      curves.map((curve, i) => svg`<polyline class="curve series-${i % 8}" points=${line(curve, frame)} />`))}</div>
    <p class="key">${curves.map((curve, i) => swatch(`series-${i % 8}`, curve.label))}</p>`;
}
