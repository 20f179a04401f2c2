import { tool } from '../data.js';
import { fixed, withUnit } from '../format.js';
import { html, nothing, svg } from '../lit.js';
import { plot } from './plot.js';

/** @typedef {import('../store.js').Json} Json */

/** The figures in which wear shows. */
const WEARING = ['backlash', 'current', 'extend_time', 'retract_time'];

/** @param {Json} calibration @param {string} key */
const figureOf = (calibration, key) => calibration.figures.find((/** @type {Json} */ figure) => figure.key === key);

/** @param {Json} calibration */
export function residualPlot(calibration) {
  const { residuals } = calibration;
  const worst = figureOf(calibration, 'residual');
  if (!worst) {
    return nothing;
  }
  const most = 1.25 * Math.max(worst.limit, worst.value);
  const { min_deg: min, max_deg: max } = tool().value;
  const axes = { x: { label: 'Swing angle, °', from: min - 5, to: max + 5 }, y: { label: 'Residual, °', from: -most, to: most } };
  return html`<h2>Residuals of the sweep</h2>
    ${plot({ title: 'Residuals against swing angle', ...axes, width: 330, height: 190 }, ({ x, y, left, right }) => svg`
      <path class="limit" d="M${left} ${y(worst.limit)}H${right}M${left} ${y(-worst.limit)}H${right}" />
      ${residuals.map((/** @type {Json} */ { angle_deg: angle, error_deg: error, direction }) =>
        svg`<circle class=${direction > 0 ? 'up' : 'down'} cx=${x(angle)} cy=${y(error)} r="2.6" />`)}`)}
    <p class="key">● on the way up <span>○ on the way down</span><span>╌ limit</span></p>`;
}

/** @param {Json[]} calibrations of one tool, oldest first */
export function trends(calibrations) {
  const series = WEARING.map((key) => calibrations.flatMap((each) => figureOf(each, key) ?? [])).filter((figures) => figures.length > 1);
  return series.length ? html`<h2>Across calibrations</h2><div id="trends" class="grid">${series.map(sparkline)}</div>` : nothing;
}

/** From zero at the bottom to the limit at the dashed line. @param {Json[]} figures */
function sparkline(figures) {
  const { label, limit, value, unit } = figures.at(-1);
  const top = Math.max(limit, ...figures.map((figure) => figure.value));
  const y = (/** @type {number} */ of) => 30 - (27 * of) / top;
  const points = figures.map((figure, i) => `${3 + (144 * i) / (figures.length - 1)},${y(figure.value)}`);
  return html`<figure>
    <figcaption class="key">${label}</figcaption>
    <svg class="plot" viewBox="0 0 150 32" role="img" aria-label="${label}, now ${withUnit(fixed(value, 3), unit)}">
      <path class="limit" d="M0 ${y(limit)}H150" /><path class="grid" d="M0 30H150" />
      <polyline class="curve" points=${points.join(' ')} /><circle class="up" cx="147" cy=${y(value)} r="2.6" />
    </svg>
  </figure>`;
}
