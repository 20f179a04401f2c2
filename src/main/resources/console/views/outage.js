// Every job of the data folder: going back to one, closing one, and the report on them all.

import { send, tell, whyNot } from '../commands.js';
import { isClosed, jobs } from '../data.js';
import { capital, count, counted } from '../format.js';
import { html, keyed, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { checkBeforeLeaving } from './draft.js';
import { jobReports, REPORTS } from './job.js';
import { button, downloads, facts, field, focusOn, form, radios, section, status, warnings } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

/** @type {Record<string, [string, string]>} */
const STATES = { open: ['', 'working'], finished: ['good', 'good'], closed: ['muted', 'minus'], abandoned: ['muted', 'close'] };

/** @returns {Json[]} */
const all = () => jobs().value?.jobs ?? [];

export function outagePanel() {
  const closing = all().find((job) => job.number === ui.closing && !isClosed(job));
  const inState = (/** @type {string} */ state) => /** @type {[string, string]} */ ([capital(state), count(all().filter((job) => job.state === state).length)]);
  return html`${closing ? keyed(closing.number, section(`Close job ${closing.number}`, closeForm(closing))) : nothing}
    ${section('Jobs', html`${facts(Object.keys(STATES).map(inState))}${warnings(checkBeforeLeaving(ui.state.job))}
      ${button('Prepare a job…', () => update({ page: 'job', preparing: true }))}`)}
    ${all().length
      ? section('Outage report', html`<p class="muted">Every job in this data folder, by generator, leg and probe type. An examination that two jobs ask for counts once.</p>
          ${downloads('/outage/report', REPORTS)}`)
      : nothing}`;
}

/** The form stands far from its button, so the focus goes there and back. @param {number | null} closing @param {string} focus */
function showCloseForm(closing, focus) {
  update({ closing });
  focusOn(focus);
}

/** @param {Json} job */
function closeForm(job) {
  const close = async (/** @type {Record<string, string>} */ { reason, how }) => {
    if (await send('close-job', { job: job.number, reason, abandon: how === 'abandon' })) {
      tell(`Job ${job.number} is ${how === 'abandon' ? 'abandoned' : 'closed'}.`);
      showCloseForm(null, '#page-outage');
    }
  };
  return form(close, html`<h3>${job.name}</h3>
    ${radios('How', 'how', [['close', 'Close'], ['abandon', 'Abandon']])}
    <p class="muted">It has ${counted(job.totals.open, 'examination')} open. If it is closed, the outage still owes them. Abandon a job that should not have been opened.</p>
    ${field('Reason', 'reason', { required: true })}
    <div class="row even">${button('Confirm', 'submit', { id: 'close-job', look: 'main', why: whyNot('close-job') })}${button('Cancel', () => showCloseForm(null, `#close-job-${job.number}`))}</div>`);
}

export function outageStage() {
  return html`<h3>Jobs, newest first</h3>
    ${all().length
      ? html`<table id="jobs" class="figures">
          <thead><tr><th>Job</th><th>State</th><th>Planned</th><th>Complete</th><th>Excused</th><th>Open</th></tr></thead>
          <tbody>${[...all()].reverse().map(rows)}</tbody>
        </table>`
      : html`<p class="muted">No job has been opened yet.</p>`}`;
}

/** @param {Json} job */
function rows(job) {
  const { number, totals } = job;
  const inHand = number === ui.state.job?.number;
  const goBack = async () => (await send('resume-job', { job: number })) && update({ page: 'job', preparing: false });
  return html`<tr>
      <th scope="row"><b>${number} · ${job.name}</b>
        <span class="muted">${[job.sheet, job.identity.text, job.closing_reason].filter(Boolean).join(' · ')}</span></th>
      <td>${status(...STATES[job.state], `${capital(job.state)}${inHand ? ', in hand' : ''}`)}</td>
      ${[totals.listed, totals.complete, totals.excused, totals.open].map((figure) => html`<td>${count(figure)}</td>`)}
    </tr>
    <tr class="reports"><td colspan="6"><div class="spread">${jobReports(number)}<div class="links">
      ${inHand && !isClosed(job) && !ui.state.why_not.skip ? nothing : button('Go back to it', goBack, { id: `resume-job-${number}`, look: 'small', why: whyNot('resume-job') })}
      ${isClosed(job) ? nothing : button('Close…', () => showCloseForm(number, '#panel [name=reason]'), { id: `close-job-${number}`, look: 'small', why: whyNot('close-job') })}
    </div></div></td></tr>`;
}
