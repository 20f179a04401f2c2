// The mount calibration: its steps as it runs, and then its figures against their limits.

import { whyNot } from '../commands.js';
import { calibrating, calibrations, tool, trimOf } from '../data.js';
import { duration, fixed, withUnit } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { residualPlot, trends } from './calibration-plots.js';
import { errorModel } from './error-model.js';
import { gaugeSection } from './gauge.js';
import { icon } from './icons.js';
import { camera } from './instruments.js';
import { rejectedStage } from './rejected.js';
import { bar, because, button, commandButton, section, status, warnings } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

/** In the order in which the service counts them. */
const STEPS = [
  ['Proving the retracted switch', 'One stroke in place'],
  ['Homing', 'Slowly to the end switch'],
  ['Sweeping', 'Both ways, with the guides down and up'],
  ['Fitting the camera', 'Its pose, its lens and the calibrator'],
  ['Measuring latency and learning the errors', 'Gears, play and wind-up'],
  ['Taking the zero', "At the end switch's edge"],
  ['Timing the strokes', 'Extend and retract'],
];

export function calibrationPanel() {
  const why = whyNot('calibrate');
  const first = ui.state.calibration === null;
  return html`${section('Mount calibration', html`
      <p class="muted">Fit the ${fixed(tool().value.spacing_mm, 3)} mm jaw, withdraw both probes, and park where nothing obstructs the swing.</p>
      <ol class="steps">${STEPS.map(step)}</ol>
      ${commandButton(first ? 'Calibrate' : 'Calibrate again', 'calibrate', { look: first ? 'big main' : 'big' })} ${because(why)}`)}
    ${gaugeSection()}
    ${section('Afterwards', html`
      ${button('Trim the zero on a tube…', () => update({ page: 'jog' }))}
      ${commandButton('Release the tool', 'release')}
      <p class="muted">To unmount: it retracts, cuts the motor's power and voids the calibration.
        <b>Check the position first:</b> visits that still await a check become suspect, and must be run again.</p>`)}`;
}

/** @param {string[]} texts @param {number} index */
function step([name, detail], index) {
  const { activity, calibration } = ui.state;
  const current = calibrating() && activity.total ? activity.done : -1;
  const done = calibrating() ? index < current : calibration !== null;
  return html`<li class=${done ? 'done' : ''} aria-current=${index === current ? 'step' : nothing}>
    <span class="number">${done ? icon('good') : index + 1}</span><span>${name}<small>${detail}</small></span>
  </li>`;
}

export function calibrationStage() {
  if (calibrating()) {
    return html`<div class="watch live">${camera()}</div>`;
  }
  if (ui.rejected?.page === ui.page) {
    return rejectedStage();
  }
  const { calibrations: all = [], warnings: trendWarnings = [] } = calibrations().value ?? {};
  const full = all.filter((/** @type {Json} */ each) => !trimOf(each));
  const latest = full.at(-1);
  if (!latest) {
    return null;
  }
  const trim = all.at(-1) === latest ? [] : all.at(-1).figures;
  return html`<div class="spread">
      <h3 id="calibration-verdict">${verdict(latest)}</h3>
      <span class="muted">${latest.tool} · ${fixed(latest.jaw_mm, 3)} mm jaw · ${duration(latest.duration_s)}</span>
    </div>
    ${warnings(trendWarnings)}
    ${latest.passed ? errorModel(latest) : nothing}
    <div class="results">
      <table id="figures" class="figures">
        <thead><tr><td></td><th>Measured</th><td></td><th>Limit</th></tr></thead>
        <tbody>${[...trim, ...latest.figures].map(figureRow)}</tbody>
      </table>
      <div class="stack">${residualPlot(latest)}${trends(full.filter((/** @type {Json} */ each) => each.tool === latest.tool))}</div>
    </div>
    ${latest.passed ? nothing : errorModel(latest)}`;
}

/** @param {Json} calibration */
function verdict({ number, passed }) {
  if (!passed) {
    return status('bad', 'close', `Calibration ${number} failed`);
  }
  return ui.state.calibration === null
    ? status('warn', 'warning', `Calibration ${number} passed, but is void now`)
    : status('good', 'good', `Calibration ${number} passed`);
}

/** @param {Json} figure */
const figureRow = ({ label, value, limit, unit, passed }) =>
  html`<tr>
    <th scope="row">${passed ? status('', 'good', label) : status('bad', 'close', `${label}: over`)}</th>
    <td>${withUnit(fixed(value, 3), unit)}</td>
    <td class="use">${bar(Math.abs(value) / limit, passed ? '' : 'bad')}</td>
    <td class="muted">${withUnit(fixed(limit, 2), unit)}</td>
  </tr>`;
