// One page for the change of shift, beside the journal.

import { send, whyNot } from '../commands.js';
import { calibrations, journal, tubeOver } from '../data.js';
import { capital, clock, count, duration, UNKNOWN, words } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui } from '../store.js';
import { lastCheck, troubledTubes } from './job.js';
import { probeStatus } from './tool-strip.js';
import { button, facts, folded, form, section, status, warnings } from './widgets.js';

/** @type {[string, string][]} */
const KEYS = [
  ['Stop', 'Esc'],
  ['Type a tube', 'T'],
  ['Next, previous tube', 'N P'],
  ['Primary, secondary guide', '1 2'],
  ['Go (Tube page)', 'G'],
  ['Jog while held (Jog page)', 'A D'],
  ['Zoom in, out, to all', '+ − 0'],
];

export function shiftPanel() {
  const { control, calibration, override, guides, job } = ui.state;
  const note = html`<input id="note" name="text" required maxlength="500" aria-label="Note" placeholder="For the journal" />
    ${button('Add', 'submit', { why: whyNot('note') })}`;
  return html`${section('Handover', html`<div class="stack live">
      ${facts([
        ['Control', control?.name ?? 'Nobody'],
        ['Calibration', calibration === null ? status('warn', 'warning', 'None') : `No. ${calibration}`],
        ['Guides', capital(guides)],
        ['Primary', html`${tubeOver('primary')} ${probeStatus('primary')}`],
        ['Secondary', html`${tubeOver('secondary')} ${probeStatus('secondary')}`],
        ['Override', override ? status('warn', 'warning', `${capital(words(override.sensor))}, ${duration(override.seconds_left)}`) : 'None'],
        ['Job', job?.name ?? 'None'],
        ['Tubes left', job ? `${count(job.totals.open)} of ${count(job.totals.listed)}` : UNKNOWN],
      ])}
      ${warnings(calibrations().value?.warnings ?? [])}</div>`)}
    ${job ? section('Position check', lastCheck(job)) : nothing}
    ${troubledTubes()}
    ${section('Note', form(({ text }) => send('note', { text }), note, 'row'))}
    ${folded('Keys', facts(KEYS.map(([name, keys]) => [name, keys.split(' ').map((key) => html` <kbd>${key}</kbd>`)])))}`;
}

export function journalStage() {
  const lines = journal().value?.lines ?? [];
  const row = (/** @type {import('../store.js').Json} */ { time, operator, text }) =>
    html`<tr><td>${clock(time, true)}</td><td>${text}</td><td class="muted">${operator}</td></tr>`;
  return html`<h3>Journal, newest first</h3>
    <table id="journal" class="lines">
      <thead><tr><th>Time</th><th>Entry</th><th>Operator</th></tr></thead>
      <tbody>${[...lines].reverse().map(row)}</tbody>
    </table>`;
}
