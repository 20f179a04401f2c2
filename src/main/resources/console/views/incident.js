// The seconds around a fault, from the flight recorder: the traces on one time axis, and the camera's frames.

import { incident } from '../data.js';
import { capital, clock, fixed, sentence, words } from '../format.js';
import { html, nothing, svg } from '../lit.js';
import { memo, ui, update } from '../store.js';
import { plot, swatch } from './plot.js';
import { iconButton, status } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */
/** @typedef {import('./plot.js').Frame} Frame */
/** @typedef {{label: string, look: string, of: (sample: Json, before: Json) => number | null}} Trace */

const WIDTH = 700;
const LANE = 15;
/** The height of the time axis with its label. */
const AXIS = 36;
/** Cycles further apart than this have a hole in the recording between them. */
const GAP_S = 1;

/** The camera's last reading stays in each sample while the guides move on, so only a new or a current one is drawn. */
const seen = (/** @type {string} */ key) => (/** @type {Json} */ sample, /** @type {Json} */ before) =>
  sample.camera_current || (before && sample[key] !== before[key]) ? sample[key] : null;

/** @type {{label: string, least: number, height: number, traces: Trace[]}[]} `least` is the smallest span of the axis */
const CHARTS = [
  { label: 'Swing, °', least: 0.5, height: 115, traces: [
    { label: 'Target', look: 'series-2', of: (sample) => sample.target_deg },
    { label: 'Encoder', look: '', of: (sample) => sample.encoder_deg },
    { label: 'Motor, with no calibration', look: 'series-6', of: (sample) => (sample.encoder_deg === null ? sample.motor_deg : null) },
    { label: 'Camera', look: 'dots', of: seen('camera_deg') },
  ] },
  { label: 'Current, A', least: 0.2, height: 62, traces: [{ label: 'Current', look: '', of: (sample) => sample.current_a }] },
  { label: 'Lift, mm', least: 5, height: 56, traces: [{ label: 'Lift', look: 'dots', of: seen('lift_mm') }] },
];

/** @type {[string, string][]} */
const LANES = [
  ['powered', 'Motor on'],
  ['valve_extends', 'Valve to extend'],
  ['retracted_switch', 'Retracted switch'],
  ['end_switch', 'End switch'],
  ['emergency_stop', 'Emergency stop'],
  ['move_permit', 'Move permit'],
  ['manipulator', 'Manipulator'],
  ['primary_permit', 'Primary permit'],
  ['primary_pusher', 'Primary pusher'],
  ['secondary_permit', 'Secondary permit'],
  ['secondary_pusher', 'Secondary pusher'],
  ['fault', 'Held'],
];
const AT_REST = [false, null, 'still', 'clear'];
const ALARMING = ['silent', 'stuck', 'no link'];
const MARGIN = { left: 116, right: 10, top: 5 };

/** @param {Json} line of the journal */
export const openIncident = (line) => update({ incident: { ...line, openedAt: Date.now() }, incidentFrame: null });

export function incidentStage() {
  const { seq, time } = ui.incident;
  const { value, refusal } = incident();
  const absent = refusal ? status('warn', 'warning', sentence(refusal.message)) : 'Reading the recording…';
  return html`<div class="spread">
      <h3>Held${value ? ` (${words(value.kind)})` : ''} at ${clock(time, true)}</h3>
      <div class="row links">
        ${value ? html`<a id="incident-csv" href="/api/incidents/${seq}/samples.csv" download>CSV</a>` : nothing}
        ${iconButton('close', 'Back to the journal', () => update({ incident: null }))}
      </div>
    </div>
    <p>${value ? value.cause : ui.incident.text}</p>
    ${value ? html`${traces(value)}${frames(value)}` : html`<p id="no-recording" class="muted" role="status">${absent}</p>`}`;
}

/** Drawn once for each answer, since the page is redrawn with every state. */
const traces = memo((/** @type {Json} */ value) => {
  const samples = withMotorAligned(value.samples);
  const x = { label: 'Seconds from the fault', from: value.from_s, to: value.to_s };
  const [first, last] = [samples[0].time_s, samples.at(-1).time_s];
  const partial = first > x.from + GAP_S || last < x.to - GAP_S;
  return html`<div id="incident">
    <p class="key">
      ${CHARTS[0].traces.filter((trace) => runs(samples, trace).length).map(({ label, look }) => swatch(look, label))}
      ${value.provenance === 'real' ? nothing : html`<span>${capital(words(value.provenance))} record</span>`}
      ${partial ? html`<span>Recorded from ${fixed(first, 1)} s to ${fixed(last, 1)} s only</span>` : nothing}
    </p>
    ${CHARTS.map((spec) => chart(spec, spec === CHARTS.at(-1) ? x : { ...x, label: '' }, samples))}
    ${lanes(x, samples)}
  </div>`;
});

/** The motor's count has a zero of its own. Shifted, it carries the encoder's trace on once a fault has voided the calibration. @param {Json[]} samples */
function withMotorAligned(samples) {
  const both = samples.findLast((sample) => sample.encoder_deg !== null);
  const offset = both ? both.encoder_deg - both.motor_deg : 0;
  return samples.map((sample) => (sample.motor_deg === null ? sample : { ...sample, motor_deg: sample.motor_deg + offset }));
}

/** A trace as unbroken runs of points. @param {Json[]} samples @param {Trace} trace @returns {[number, number][][]} */
function runs(samples, trace) {
  /** @type {[number, number][][]} */
  const found = [[]];
  samples.forEach((sample, i) => {
    const value = trace.of(sample, samples[i - 1]);
    if (value === null || sample.time_s - samples[i - 1]?.time_s > GAP_S) {
      found.push([]);
    }
    if (value !== null) {
      found[found.length - 1].push([sample.time_s, value]);
    }
  });
  return found.filter((run) => run.length);
}

/** @param {Frame} frame */
const faultLine = ({ x, top, bottom }) => svg`<path class="moment" d="M${x(0)} ${top}V${bottom}" />`;

/** @param {typeof CHARTS[0]} spec @param {import('./plot.js').Axis} x @param {Json[]} samples */
function chart({ label, least, height, traces: drawn }, x, samples) {
  const series = drawn.map((trace) => ({ look: trace.look, parts: runs(samples, trace) }));
  const values = series.flatMap(({ parts }) => parts.flat().map(([, value]) => value));
  const [low, high] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 0];
  const half = 0.55 * Math.max(least, high - low);
  const y = { label, from: (low + high) / 2 - half, to: (low + high) / 2 + half };
  const margin = { ...MARGIN, bottom: x.label ? AXIS : 5 };
  return plot({ title: `${label} against time`, x, y, width: WIDTH, height: height + margin.bottom, margin }, (frame) => {
    const point = (/** @type {[number, number]} */ [time, value]) => `${frame.x(time).toFixed(1)} ${frame.y(value).toFixed(1)}`;
    const path = (/** @type {typeof series[0]} */ { look, parts }) =>
      parts.map((run) => (look === 'dots' ? run.map((each) => `M${point(each)}h0`).join('') : `M${run.map(point).join('L')}`)).join('');
    return svg`${series.map((each) => svg`<path class="curve ${each.look}" d=${path(each)} />`)}${faultLine(frame)}`;
  });
}

/** The stretches in which a signal keeps one value other than rest. @param {Json[]} samples @param {string} key */
function stretches(samples, key) {
  /** @type {{value: Json, from: number, to: number}[]} */
  const found = [];
  for (const sample of samples) {
    const value = key === 'powered' ? (sample.powered ?? 'no link') : sample[key];
    const open = found.at(-1);
    const joins = open && sample.time_s - open.to <= GAP_S;
    if (joins) {
      open.to = sample.time_s;
    }
    if (!joins || open.value !== value) {
      found.push({ value, from: sample.time_s, to: sample.time_s });
    }
  }
  return found.filter(({ value }) => !AT_REST.includes(value));
}

/** @param {import('./plot.js').Axis} x @param {Json[]} samples */
function lanes(x, samples) {
  const height = MARGIN.top + LANES.length * LANE + AXIS;
  return plot({ title: 'Switches, permits and peers against time', x, width: WIDTH, height, margin: MARGIN }, (frame) => svg`
    ${LANES.map(([key, name], row) => {
      const top = frame.top + row * LANE;
      return svg`<text x=${frame.left - 8} y=${top + 11} text-anchor="end">${name}</text>
        <path class="grid" d="M${frame.left} ${top + LANE}H${frame.right}" />
        ${stretches(samples, key).map(({ value, from, to }) => {
          const text = value === true ? '' : value.replaceAll('-', ' ');
          const width = Math.max(1, frame.x(to) - frame.x(from));
          return svg`<rect class="stretch ${key === 'fault' || ALARMING.includes(value) ? 'bad' : ''}" x=${frame.x(from)} y=${top + 1.5} width=${width} height=${LANE - 3}>
              <title>${name} ${text}: ${fixed(from, 2)} s to ${fixed(to, 2)} s</title></rect>
            ${width > 6.5 * text.length + 6 ? svg`<text class="label" x=${frame.x(from) + 4} y=${top + 11.5}>${text}</text>` : nothing}`;
        })}`;
    })}
    ${faultLine(frame)}`);
}

/** @param {Json} value */
function frames({ seq, frames: kept }) {
  const card = (/** @type {Json} */ frame, /** @type {number} */ i) => {
    const enlarged = ui.incidentFrame === i;
    return html`<button type="button" aria-pressed=${enlarged} @click=${() => update({ incidentFrame: enlarged ? null : i })}>
      <img src="/api/incidents/${seq}/frames/${i + 1}" loading="lazy" alt="The camera's frame" />
      <small>${fixed(frame.time_s, 2)} s${frame.refusal ? `: ${frame.refusal}` : ''}</small>
    </button>`;
  };
  return html`<h2>Frames</h2>
    ${kept.length ? html`<div id="incident-frames">${kept.map(card)}</div>` : html`<p class="muted">No frame was kept from these seconds.</p>`}`;
}
