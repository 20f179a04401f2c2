// What the operator may decide about one tube of the job: excuse, retest, or mark it as plugged.

import { html, nothing } from '../lit.js';
import { ui } from '../store.js';
import { field, withReason } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

const RETEST_HINT = 'Bad data, restricted, …';

/** @param {import('../sheet.js').Tube} tube @param {Json} details */
export function decisions({ id, position }, { examinations, marked_plugged: marked }) {
  if (marked) {
    return withReason('Take back the plug mark', 'mark-plugged', { tube: id, undo: true }, { hint: 'Why it was wrong', done: `${id} is open again.` });
  }
  if (!ui.state.job || position !== 'open') {
    return nothing;
  }
  return html`${examinations.map((/** @type {Json} */ line) => onExamination(line, examinations.length > 1))} ${addExamination(id, examinations.length > 0)}
    ${withReason(`Mark ${id} as plugged`, 'mark-plugged', { tube: id }, { id: 'plug-tube', hint: 'Who reported it', done: `${id} is marked as plugged.` })}`;
}

/** @param {Json} line @param {boolean} several whether the tube has other examinations */
function onExamination({ tube, probe, extent, note, status, pending_retest: pending }, several) {
  const name = several ? [tube, probe, extent].filter(Boolean).join(' ') : tube;
  const which = { tube, probe, extent };
  const only = (/** @type {string} */ id) => (several ? undefined : id);
  return html`${['complete', 'skipped'].includes(status)
      ? nothing
      : withReason(`Excuse ${name}`, 'skip', which, { id: only('skip-tube'), hint: 'Why it is left out', done: `${name} is excused.` })}
    ${status === 'waiting'
      ? nothing
      : withReason(`Retest ${name}`, 'add-retests', { tubes: [{ ...which, note }] }, { id: only('add-retests-tube'), hint: RETEST_HINT, done: `${name} is queued.` })}
    ${pending ? withReason(`Cancel the retest of ${name}`, 'cancel-retest', which, { hint: 'Why it was a mistake', done: 'The retest is cancelled.' }) : nothing}`;
}

/** @param {string} tube @param {boolean} listed */
function addExamination(tube, listed) {
  const label = listed ? 'Add an examination' : `Add ${tube} to the job`;
  const fields = html`<div class="grid">
    ${field('Probe', 'probe', { hint: '+Point', required: listed, most: 80 })}${field('Extent', 'extent', { hint: 'TSH-3 TSH+3', most: 80 })}
  </div>`;
  return withReason(label, 'add-retests', (typed) => ({ tubes: [{ tube, ...typed }] }), { id: 'add-examination', fields, hint: RETEST_HINT, done: `${tube} is queued.` });
}
