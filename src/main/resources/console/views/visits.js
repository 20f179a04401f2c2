// A tube's visits, each with the frame that confirmed it.

import { capital, clock, degrees, fixed } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { facts, iconButton, section, status } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

/** A visit that the camera did not confirm has no frame. @param {Json} visit */
const frame = (visit) =>
  visit.evidence.measured_deg === null
    ? html`<span class="muted">No frame</span>`
    : html`<img src="/api/visits/${visit.number}/frame.jpg" loading="lazy" alt="Frame of visit ${visit.number}" />`;

/** @param {Json} tube */
export function visits(tube) {
  const card = (/** @type {Json} */ visit) =>
    html`<button type="button" class="visit" @click=${() => update({ visit: { ...visit, tube: tube.tube } })}>
      ${frame(visit)}
      <span>
        <b><tube-mark status=${visit.status}></tube-mark> ${capital(visit.status)}</b>
        <span class="muted">${clock(visit.started)} · ${visit.guide} · ${degrees(visit.evidence.measured_deg)}</span>
        ${visit.evidence.override ? status('warn', 'warning', 'Under an override') : nothing}
      </span>
    </button>`;
  return tube.visits.length ? section('Visits', [...tube.visits].reverse().map(card)) : nothing;
}

export function visitStage() {
  const { visit } = ui;
  if (!visit) {
    return null;
  }
  const { evidence } = visit;
  /** @type {[string, string][]} */
  const pairs = [
    ['Result', capital(visit.status)],
    ['Examination', `${visit.probe} ${visit.extent}`.trim()],
    ['Probe', capital(visit.fitted_probe)],
    ['Covered', visit.covered_extent],
    ['Guide', `${capital(visit.guide)}, from ${visit.placement}`],
    ['Started', clock(visit.started, true)],
    ['Ended', visit.ended ? clock(visit.ended, true) : 'No end is recorded'],
    ['Target', degrees(evidence.target_deg, 3)],
    ['Measured', degrees(evidence.measured_deg, 3)],
    ['Encoder', degrees(evidence.encoder_deg, 3)],
    ['Lift', `${fixed(evidence.lift_mm, 1)} mm`],
    ['Calibration', `No. ${evidence.calibration}`],
    ['Operator', visit.operator],
    ['Record', capital(visit.provenance)],
    ['Calibration group', visit.group],
    ['Note', visit.note],
    ['Override', evidence.override],
  ];
  return html`<div class="spread"><h3>Visit ${visit.number} to ${visit.tube}</h3>${iconButton('close', 'Back to the map', () => update({ visit: null }))}</div>
    <div class="evidence">${frame(visit)}${facts(pairs.filter(([, value]) => value))}</div>`;
}
