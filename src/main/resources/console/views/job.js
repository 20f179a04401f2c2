// The job in hand: its progress, its controls, its position checks and its reports.

import { send, whyNot } from '../commands.js';
import { drafting, isClosed, jobPlan, planWanted, secondsLeft, troubled } from '../data.js';
import { capital, clock, count, counted, duration, UNKNOWN } from '../format.js';
import { html, keyed, nothing } from '../lit.js';
import { select } from '../selection.js';
import { ui, update } from '../store.js';
import { draftPanel, draftStage } from './draft.js';
import { planTable, probesChoice } from './plan.js';
import { probesSection } from './probes.js';
import { rejectedStage } from './rejected.js';
import { retests } from './retests.js';
import { walkerSection } from './walker.js';
import { bar, because, button, commandButton, downloads, folded, identity, section, status } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

const MOST_TROUBLED_SHOWN = 60;
/** @type {[string, string][]} */
export const REPORTS = [
  ['HTML', 'format=html'],
  ['Excel', 'format=xlsx'],
  ['CSV', 'format=csv'],
  ['JSON', 'format=json'],
];

/** @param {number} number */
export const jobReports = (number) => downloads(`/job/report?job=${number}`, [...REPORTS, ['Visits', 'format=csv&visits=true']]);

export const jobStage = () => rejectedStage() ?? (drafting() ? draftStage() : null);

export function jobPanel() {
  if (drafting()) {
    return draftPanel();
  }
  const { job } = ui.state;
  return html`${section(`Job ${job.number}`, html`<h3 id="job-name">${job.name}</h3>${identity(job.identity)}${progress(job)}${run(job)}`)}
    ${troubledTubes()}
    ${walkerSection()}
    ${probesSection()}
    ${section('Position check', html`<p>${lastCheck(job)}</p>${commandButton('Check the position', 'check-position')}`)}
    ${planWanted() ? folded('Plan', planTable(jobPlan())) : nothing}
    ${keyed(job.number, folded('Add retests', retests()))}
    ${section('Report', jobReports(job.number))}
    <section class="stack">${button('Another job, or a new tubesheet…', () => update({ preparing: true }), { id: 'new-job' })}</section>`;
}

/** @param {Json} job */
function progress({ totals }) {
  const seconds = secondsLeft();
  const hours = planWanted() ? jobPlan().value?.figures.hours : null;
  const finish = seconds ? clock(Date.parse(ui.state.time) + 1000 * seconds) : UNKNOWN;
  const [time, day = 'at'] = finish.split(' ').reverse();
  return html`<div class="stack live">
    <div class="pair">
      <div><h2>Examinations left</h2><p id="tubes-left" class="readout large">${count(totals.open)}</p></div>
      <div><h2>${hours ? 'Planned time' : `Finish ${day}`}</h2><p class="readout">${hours ? duration(3600 * hours) : time}</p></div>
    </div>
    ${bar((totals.complete + totals.excused) / totals.listed, 'good')}
    <p id="totals" class="muted">${count(totals.complete)} complete and ${count(totals.excused)} excused, of ${count(totals.listed)}</p>
  </div>`;
}

/** @param {Json} job */
function run(job) {
  const { activity } = ui.state;
  if (activity?.scanning) {
    return html`${commandButton(activity.pausing ? 'Pausing…' : 'Pause after this shot', 'pause', { look: 'big' })}
      ${job.only ? html`<p id="only" class="muted">The ${job.only} probe runs alone.</p>` : nothing}`;
  }
  if (isClosed(job)) {
    return html`<p>${capital(job.state)}: ${job.closing_reason}</p>${commandButton('Open it again', 'resume-job', { details: { job: job.number } })}`;
  }
  const why = whyNot('scan');
  return html`${commandButton(job.totals.visits ? 'Resume' : 'Start', 'scan', { look: 'big main', details: { job: job.number, only: job.only } })}
    ${why ? because(why) : nothing} ${probesChoice(whyNot('choose-guides'), (only) => send('choose-guides', { job: job.number, only }))}`;
}

/** @param {Json} job */
export function lastCheck(job) {
  if (job.last_check_failed) {
    return status('bad', 'warning', 'The last check failed');
  }
  return job.last_good_check
    ? status('', 'good', `Passed at ${clock(job.last_good_check)}, ${counted(job.shots_since_good_check, 'shot')} ago`)
    : status('muted', 'minus', 'None yet in this job');
}

export function troubledTubes() {
  const tubes = troubled(ui.statuses);
  const chip = (/** @type {[string, string]} */ [id, state]) =>
    html`<button type="button" class="small" @click=${() => select(id)}><tube-mark status=${state}></tube-mark>${id} <span class="muted">${state}</span></button>`;
  const more = tubes.length > MOST_TROUBLED_SHOWN ? html`<p class="muted">The report lists them all.</p>` : nothing;
  return tubes.length
    ? section(`${counted(tubes.length, 'tube')} to look at`, html`<div id="troubled" class="links">${tubes.slice(0, MOST_TROUBLED_SHOWN).map(chip)}</div>${more}`)
    : nothing;
}
