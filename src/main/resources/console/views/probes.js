// The probe on each pusher, and the clock of its calibration group.

import { send, whyNot } from '../commands.js';
import { capital, duration } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui } from '../store.js';
import { button, commandButton, facts, field, folded, form, radios, section, status } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

const GUIDES = ['primary', 'secondary'];

export const probeFacts = () => html`<div id="probes" class="live">${facts(GUIDES.map((guide) => [capital(guide), pusher(ui.state.pushers[guide])]))}</div>`;

/** @param {Json} of */
const pusher = ({ type, serial, ready, group }) =>
  html`<div>${type ? [type, serial].filter(Boolean).join(' · ') : html`<span class="muted">Probe not reported</span>`}</div>
    ${group ? html`<small>Group ${group.label || group.number}</small>${status(group.due_soon ? 'warn' : 'muted', group.due_soon ? 'warning' : 'good', `${duration(group.seconds_left)} left`)}` : nothing}
    ${ready ? nothing : html`<div>${status('warn', 'minus', 'Not ready')}</div>`}`;

export function probesSection() {
  const open = GUIDES.filter((guide) => ui.state.pushers[guide].group).length;
  const fit = html`${radios('Guide', 'guide', [['primary', 'Primary'], ['secondary', 'Secondary']])}
    <div class="grid">${field('Type', 'probe', { required: true, hint: 'bobbin', most: 80 })}${field('Serial number', 'serial', { most: 80 })}</div>
    ${open ? html`<p class="muted">Close its group first, or the group’s examinations must be run again.</p>` : nothing}
    ${button('It is fitted', 'submit', { id: 'fit-probe', why: whyNot('fit-probe') })}`;
  const standard = html`<p class="muted">The visits between two good runs are a calibration group.</p>
    <div class="row even">${commandButton('Open groups', 'open-groups')}${commandButton('Close groups', 'close-groups')}</div>`;
  return html`${section('Probes', probeFacts())} ${folded('Report a probe', form((fields) => send('fit-probe', fields), fit))}
    ${folded('Run the reference standard', standard)}`;
}

/** In view on every page, since a group that runs out of time costs all of its work. */
export function probeStrips() {
  const dueSoon = GUIDES.filter((guide) => ui.state.pushers[guide].group?.due_soon);
  const seconds = Math.min(...dueSoon.map((guide) => ui.state.pushers[guide].group.seconds_left));
  const [groups, their] = dueSoon.length > 1 ? ['both calibration groups', 'their'] : [`the ${dueSoon[0]} probe’s calibration group`, 'its'];
  return dueSoon.length
    ? html`<div class="strip" id="groups-due">
        ${status('warn', 'warning', `Close ${groups} within ${duration(seconds)}, or ${their} examinations must be run again.`)}
        ${ui.state.activity?.scanning ? html`<span class="muted">The scan does so between shots</span>` : commandButton('Close groups', 'close-groups', { id: 'close-groups-now', look: 'small' })}
      </div>`
    : nothing;
}
