// The gauge table for the next calibration: loading one, and taking it away.

import { request } from '../api.js';
import { attempt, whyNot } from '../commands.js';
import { calibrations, gauge } from '../data.js';
import { counted } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui } from '../store.js';
import { upload } from './rejected.js';
import { button, fileButton, section, warnings } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

export function gaugeSection() {
  const { value } = gauge();
  if (!value) {
    return nothing;
  }
  const { next } = value;
  return section('Gauge table', html`<div class="spread">
      <p id="gauge">${next ? html`<b>${next.name}</b><small>${counted(next.points.length, 'point')}, from the next calibration on</small>` : 'None'}</p>
      ${next ? button('Remove', () => attempt(() => request('DELETE', '/gauge')), { id: 'remove-gauge', look: 'small', why: whyNot() }) : nothing}
      <span class="small">${fileButton('Load…', 'gauge-file', (file) => upload('PUT', '/gauge', file))}</span>
    </div>
    <div id="gauge-notes">${warnings(notes(value))}</div>`);
}

/** @param {Json} choice */
function notes({ next, configured }) {
  const inForce = calibrations().value?.calibrations.find((/** @type {Json} */ each) => each.number === ui.state.calibration);
  const pending = inForce && JSON.stringify(inForce.gauge?.points) !== JSON.stringify(next?.points);
  return [
    ...(pending ? [`This takes effect at the next calibration. The one in force uses ${inForce.gauge?.name ?? 'no table'}.`] : []),
    ...(configured && configured !== next?.name ? [`The settings name ${configured}, which comes back at a restart.`] : []),
  ];
}
