// One page for the change of shift, beside the journal.

import { send, whyNot } from '../commands.js';
import { calibrations, faults, journal, tubeOver } from '../data.js';
import { capital, clock, count, duration, UNKNOWN, words } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { incidentStage, openIncident } from './incident.js';
import { lastCheck, troubledTubes } from './job.js';
import { probeFacts } from './probes.js';
import { probeStatus } from './tool-strip.js';
import { button, choice, facts, folded, form, section, status, warnings } from './widgets.js';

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
        ['Job', job ? `${job.number} · ${job.name}` : 'None'],
        ['Left to do', job ? `${count(job.totals.open)} of ${count(job.totals.listed)}` : UNKNOWN],
      ])}
      ${warnings(calibrations().value?.warnings ?? [])}</div>`)}
    ${section('Probes', probeFacts())}
    ${job ? section('Position check', lastCheck(job)) : nothing}
    ${troubledTubes()}
    ${section('Note', form(({ text }) => send('note', { text }), note, 'row'))}
    ${section('Backup', html`<p class="muted">One zip of the journal, its frames and the settings, from which the work can go on elsewhere. A scan need not stop for it.</p>
      <div class="links"><a id="backup" href="/api/backup.zip" download>Save a backup</a></div>`)}
    ${section('Support', html`<p class="muted">One zip of the log, the settings, the calibration and the recordings of the last faults, without passwords.</p>
      <div class="links"><a id="support" href="/api/support.zip" download>Save a support file</a></div>`)}
    ${folded('Keys', facts(KEYS.map(([name, keys]) => [name, keys.split(' ').map((key) => html` <kbd>${key}</kbd>`)])))}`;
}

export function journalStage() {
  if (ui.incident) {
    return incidentStage();
  }
  const lines = ui.faultsOnly ? (faults().value?.lines ?? []) : [...(journal().value?.lines ?? [])].reverse();
  const row = (/** @type {import('../store.js').Json} */ line) =>
    html`<tr><td>${clock(line.time, true)}</td><td class=${line.kind === 'manipulator-move' ? 'muted' : ''}>${line.text}</td><td class="muted" title=${line.operator}>${line.operator}</td>
      <td>${line.kind === 'faulted' ? button('Plot', () => openIncident(line), { look: 'small' }) : nothing}</td></tr>`;
  return html`<div class="spread"><h3>Journal, newest first</h3>
      ${choice('Entries', [['all', 'All'], ['faults', 'Faults']], ui.faultsOnly ? 'faults' : 'all', (shown) => update({ faultsOnly: shown === 'faults' }))}
    </div>
    <table id="journal" class="lines">
      <thead><tr><th>Time</th><th>Entry</th><th>Operator</th><td></td></tr></thead>
      <tbody>${lines.map(row)}</tbody>
    </table>`;
}
