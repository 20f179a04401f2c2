// The tool's design check, from the same model that gates the machine.

import { tool } from '../data.js';
import { capital, figure, fixed, withUnit } from '../format.js';
import { html, nothing, svg } from '../lit.js';
import { plot } from './plot.js';
import { facts, section, status } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

/** @type {Record<string, string>} */
const RELATIONS = { '<=': '≤', '>=': '≥' };

/** @param {number} value @param {string} unit */
const quantity = (value, unit) => withUnit(figure(value), unit);

export function designPanel() {
  const { check } = tool().value;
  return html`${section('Design check', html`<h3>${check.title}</h3>
      <p id="design-verdict">${check.passed ? status('good', 'good', 'Every requirement is met') : status('bad', 'close', 'A requirement is not met')}</p>`)}
    <section class="stack">${check.verdicts.map(verdict)}</section>`;
}

/** One that is not required is a property of the tool, and no failure. @param {Json} each */
function verdict({ part, label, passed, required, value, relation, limit, margin, unit }) {
  const text = `${part}: ${label}`;
  const no = required ? status('bad', 'close', `${text}: failed`) : status('', 'minus', `${text}: no`);
  return html`<div class="verdict">${passed ? status('', 'good', text) : no}
    <small>${figure(value)} ${passed ? '' : 'is not '}${RELATIONS[relation] ?? relation} ${quantity(limit, unit)} · margin ${quantity(margin, unit)}</small></div>`;
}

export function designStage() {
  const { check, locking } = tool().value;
  const parts = [...new Set(check.results.map((/** @type {Json} */ result) => result.part))];
  const resultsOf = (/** @type {string} */ part) =>
    check.results.filter((/** @type {Json} */ result) => result.part === part).map((/** @type {Json} */ result) => [capital(result.label), quantity(result.value, result.unit)]);
  const assumed = check.inputs.filter((/** @type {Json} */ input) => input.origin === 'assumed');
  return html`<h3>Locking margin against speed</h3>
    ${locking.length ? lockingPlot(locking, check) : html`<p>This tool has spur gears, which never lock: the motor holds the load.</p>`}
    ${check.notes.map((/** @type {string} */ note) => html`<p class="muted">${note.replaceAll('N.m', 'N·m')}</p>`)}
    <div class="columns">
      ${parts.map((part) => section(part, facts(resultsOf(part))))}
      ${assumed.length ? section('Assumed inputs', facts(assumed.map((/** @type {Json} */ input) => [capital(input.meaning), withUnit(String(input.value), input.unit)]))) : nothing}
    </div>`;
}

/** @param {{speed_deg_per_s: number, margin_deg: number}[]} points @param {Json} check */
function lockingPlot(points, check) {
  const margins = points.map((point) => point.margin_deg);
  const [least, most] = [Math.min(0, ...margins), Math.max(0, ...margins)];
  const room = 0.3 * (most - least);
  const topSpeed = points[points.length - 1].speed_deg_per_s;
  const crossing = check.results.find((/** @type {Json} */ result) => result.id === 'worm.locks_below')?.value;
  const axes = {
    x: { label: 'Swing speed, °/s', from: 0, to: topSpeed },
    y: { label: 'Friction angle − lead angle, °', from: least - room, to: most + room },
  };
  return plot({ title: 'Locking margin against swing speed', ...axes, width: 640, height: 215 }, ({ x, y, left, right, top, bottom }) => svg`
    <rect class="unlocked" x=${left} y=${y(0)} width=${right - left} height=${bottom - y(0)} />
    <text class="label" x=${right - 8} y=${top + 16} text-anchor="end">The worm locks</text>
    <text class="label" x=${left + 8} y=${bottom - 8}>The load can drive the worm: the motor must hold</text>
    <polyline class="curve" points=${points.map((point) => `${x(point.speed_deg_per_s)},${y(point.margin_deg)}`).join(' ')} />
    <text class="label" x=${left + 8} y=${y(margins[0]) - 8}>${fixed(margins[0], 2)}° at rest</text>
    ${crossing > 0 && crossing < topSpeed
      ? svg`<circle class="up" cx=${x(crossing)} cy=${y(0)} r="4" />
          <text class="label" x=${x(crossing) + 8} y=${y(0) - 8}>Locks below ${fixed(crossing, 0)}°/s</text>`
      : nothing}`);
}
