// The right-hand column: the camera, the swing, the lift and the drive.

import { tool } from '../data.js';
import { capital, degrees, fixed, UNKNOWN } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui } from '../store.js';
import { bar, facts, status } from './widgets.js';

/** @type {Record<string, [string, string, string]>} */
const HOLDING = {
  motor: ['', 'good', 'The motor'],
  worm: ['', 'good', 'The worm'],
  nothing: ['warn', 'warning', 'Nothing'],
};

export const instruments = () => html`<aside class="live" aria-label="Instruments">${camera()}${swing()}${lift()}${drive()}</aside>`;

export function camera() {
  const { refusal } = ui.state.camera;
  const fitted = ui.state.calibration !== null;
  return html`<figure class="camera">
    ${ui.frame ? html`<img src=${ui.frame} alt="The calibrator, with the lines that were found" />` : html`<p class="muted">No picture yet</p>`}
    <figcaption>${refusal && fitted ? status('warn', 'warning', capital(refusal)) : 'Camera'}</figcaption>
  </figure>`;
}

function swing() {
  const { swing: { target_deg: target, encoder_deg: encoder }, camera: { angle_deg: measured, current } } = ui.state;
  return html`<section class="stack">
    <div class="pair">
      <div><h2>Measured</h2><p id="measured" class="readout large ${current ? '' : 'outdated'}">${degrees(measured)}</p></div>
      <div><h2>Target</h2><p id="target" class="readout">${degrees(target)}</p></div>
    </div>
    ${scale(encoder, target)}
    <p class="spread"><span id="aim">${aim()}</span><span class="muted">Encoder <span id="encoder">${degrees(encoder)}</span></span></p>
  </section>`;
}

function aim() {
  const { swing: { target_deg: target, moving }, camera: { angle_deg: measured, current } } = ui.state;
  if (moving) {
    return status('active', 'working', 'Swinging');
  }
  if (measured === null || !current) {
    return status('muted', 'minus', 'No fresh reading');
  }
  if (target === null) {
    return status('muted', 'minus', 'No target');
  }
  const off = measured - target;
  return Math.abs(off) <= tool().value.tolerance_deg ? status('good', 'good', 'On target') : status('warn', 'warning', `Off by ${degrees(off)}`);
}

/** Counter-clockwise is to the left, as on the jog buttons. @param {number | null} encoder @param {number | null} target */
function scale(encoder, target) {
  const { min_deg: min, max_deg: max } = tool().value;
  const at = (/** @type {number | null} */ deg) => `${3 + (94 * (max - (deg ?? 0))) / (max - min)}%`;
  const shown = (/** @type {number | null} */ deg) => (deg === null ? 'hidden' : nothing);
  return html`<svg class="scale" aria-hidden="true">
    <line x1="3%" x2="97%" y1="9" y2="9" />
    <line x1="3%" x2="3%" y1="5" y2="13" /><line x1=${at(0)} x2=${at(0)} y1="5" y2="13" /><line x1="97%" x2="97%" y1="5" y2="13" />
    <line class="target" x1=${at(target)} x2=${at(target)} y1="0" y2="18" visibility=${shown(target)} />
    <circle cx=${at(encoder)} cy="9" r="5" visibility=${shown(encoder)} />
  </svg>`;
}

function lift() {
  const { guides, camera: { lift_mm: liftMm, current } } = ui.state;
  const state = guides === 'unknown' ? status('warn', 'question', 'Not proved') : html`<b>${capital(guides)}</b>`;
  return html`<section class="stack">
    <div class="spread">
      <div><h2>Lift</h2><p id="guides">${state}</p></div>
      <p class="readout ${current ? '' : 'outdated'}">${fixed(liftMm, 1)}<small>mm</small></p>
    </div>
    ${bar((liftMm ?? 0) / tool().value.stroke_mm)}
  </section>`;
}

function drive() {
  const { drive: state, swing: { holding } } = ui.state;
  const limit = tool().value.current_limit_a;
  const amps = state && Math.abs(state.current_a);
  const lamp = (/** @type {boolean} */ on, /** @type {string} */ yes, /** @type {string} */ no) =>
    state ? html`<span class="lamp ${on ? 'on' : ''}">${on ? yes : no}</span>` : UNKNOWN;
  return html`<section class="stack">
    <div class="spread">
      <div><h2>Motor current</h2><p class="muted">Limit ${fixed(limit, 2)} A</p></div>
      <p class="readout">${fixed(amps, 2)}<small>A</small></p>
    </div>
    ${bar(amps / limit)}
    ${facts([
      ['Swing held by', state ? status(...HOLDING[holding]) : UNKNOWN],
      ['Motor power', lamp(state?.powered, 'On', 'Off')],
      ['Valve', lamp(state?.valve_extends, 'Extend', 'Retract')],
      ['Retracted switch', lamp(state?.retracted_switch, 'Closed', 'Open')],
      ['End switch', lamp(state?.end_switch, 'Closed', 'Open')],
    ])}
    ${state ? nothing : status('bad', 'offline', 'No link to the controller')}
    ${state?.fault ? status('bad', 'warning', capital(state.fault)) : nothing}
  </section>`;
}
