// Preparing the next job: its tubesheet, its list and its plan. Every viewer sees the same draft.

import { request } from '../api.js';
import { attempt, refuse, send, whyNot } from '../commands.js';
import { draft, draftJaws, draftPlan, tool } from '../data.js';
import { count, counted, duration, fixed, parseNumber, sentence } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { planTable, probesChoice } from './plan.js';
import { upload } from './rejected.js';
import { because, button, field, fileButton, folded, form, iconButton, identity, section, warnings, withReason } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

export function draftPanel() {
  const next = draft().value;
  return next
    ? html`${section('1 · Tubesheet', sheetStep(next))} ${section('2 · Tubes', listStep(next))} ${section('3 · Plan', planStep(next))}`
    : nothing;
}

/** @param {Json} next */
const sheetStep = ({ sheet, revision }) => html`<div class="spread">
    <h3>${sheet.name}</h3>
    ${sheet.in_use ? nothing : button('Undo', () => attempt(() => request('DELETE', '/draft')), { look: 'small', why: whyNot() })}
    <span class="small">${fileButton('Load…', 'sheet-file', (file) => upload('PUT', '/draft/sheet', file))}</span>
  </div>
  ${identity(sheet.identity)}
  <p class="muted">${count(sheet.open)} open, ${count(sheet.plugged)} plugged, ${count(sheet.obstructed)} obstructed</p>
  ${sheet.in_use || !ui.state.job
    ? nothing
    : withReason(`Use as job ${ui.state.job.number}’s new revision`, 'revise-sheet', { draft: revision }, { id: 'revise-sheet', hint: 'Who issued it, and why', done: 'The new revision is in force.' })}`;

/** @param {{from?: string} & Record<string, unknown>} rule */
function choose(rule) {
  update({ rejected: null, listFile: rule.from === 'list' ? ui.listFile : null });
  attempt(() => request('PUT', '/draft/selection', rule));
}

/** @param {File} file @param {Record<string, string>} [lines] */
function loadList(file, lines) {
  update({ listFile: file });
  upload('PUT', '/draft/list', file, lines, loadList);
}

/** @param {Json} next */
function listStep({ list, from }) {
  const { listFile } = ui;
  return html`${list ? html`<p id="draft-list"><b>${counted(list.tubes.length, 'examination')}</b> <span class="muted">· ${list.title}</span></p>${warnings(list.warnings)}` : nothing}
    <div class="row even">
      ${fileButton('Load a list…', 'list-file', (file) => loadList(file))}
      ${button('All open', () => choose({}), { id: 'all-open', why: whyNot() })}
      ${ui.state.simulator ? button('Example', () => choose({ from: 'example' }), { id: 'example-list', why: whyNot() }) : nothing}
    </div>
    ${listFile ? folded('Choose a generator, leg or probe', linesForm(listFile)) : nothing}
    ${from === 'list' ? folded('Narrow the list by rule', ruleForm('list')) : folded('Select by rule', ruleForm('sheet'))}`;
}

/** @param {File} file */
const linesForm = (file) =>
  form((lines) => loadList(file, lines), html`<div class="grid">
      ${field('Generator', 'generator')}${field('Leg', 'leg', { hint: 'hot or cold' })}${field('Probe', 'probe')}${field('Worksheet', 'worksheet')}
      ${field('Table', 'table', { hint: 'a number, or all' })}${field('Encoding', 'encoding', { hint: 'UTF-8' })}
    </div>
    ${button('Read the list again', 'submit', { why: whyNot() })}`);

/** @param {'list' | 'sheet'} from */
function ruleForm(from) {
  const apply = (/** @type {Record<string, string>} */ { periphery, sample, ...names }) => {
    const [deep, percent] = [parseNumber(periphery || '0'), parseNumber(sample || '100')];
    if (!Number.isInteger(deep) || percent === null) {
      refuse('the periphery must be a whole number, and the sample a number');
    } else {
      choose({ ...names, from, periphery: deep, sample_percent: percent });
    }
  };
  return form(apply, html`<div class="grid">
      ${field('Rows', 'rows', { hint: '1-10,15' })}${field('Columns', 'cols', { hint: 'all' })}
      ${field('Periphery, tubes deep', 'periphery', { hint: 'all' })}${field('Sample, %', 'sample', { hint: '100' })}
      ${from === 'list' ? nothing : html`${field('Generator', 'generator')}${field('Leg', 'leg', { hint: 'hot or cold' })}`}
    </div>
    ${button('Select', 'submit', { why: whyNot() })}`);
}

/** @param {Json} next */
function planStep(next) {
  const { job } = ui.state;
  const why = whyNot('open-job');
  const open = async () => (await send('open-job', { draft: next.revision })) && update({ preparing: false, comparingJaws: false, rejected: null });
  return html`${next.list ? html`${probesChoice(whyNot(), (only) => attempt(() => request('PUT', '/draft/guides', { only })))}${planTable(draftPlan())}` : nothing}
    ${warnings([...staysOpen(job), ...(next.sheet.in_use ? [] : checkBeforeLeaving(job))])}
    ${button('Open the job', open, { id: 'open-draft', look: 'big main', why })} ${why ? because(why) : nothing}
    <div class="row even">
      ${next.list ? button('Compare jaws', () => update({ comparingJaws: true })) : nothing}
      ${job ? button('Back to the job', () => update({ preparing: false, rejected: null })) : nothing}
    </div>`;
}

/** @param {Json} job the one in hand */
function staysOpen(job) {
  if (job?.state !== 'open') {
    return [];
  }
  const owed = job.totals.open ? `${counted(job.totals.open, 'examination')} left` : job.awaits_group ? 'a calibration group to close' : 'a position check due';
  return [`Job ${job.number} stays open, with ${owed}. The Outage page leads back to it.`];
}

/** @param {Json} job the one in hand */
export const checkBeforeLeaving = (job) =>
  job?.awaits_check ? [`Check the position before you go to another tubesheet, or the latest visits of job ${job.number} must be run again.`] : [];

export function draftStage() {
  if (!ui.comparingJaws || !draft().value?.list) {
    return null;
  }
  const { value, refusal, fresh } = draftJaws();
  // A walker chooses its own headings.
  const heading = (/** @type {unknown} */ cell) => (ui.state.walker ? nothing : cell);
  const row = (/** @type {Json} */ jaw) =>
    html`<tr><th scope="row">${fixed(jaw.spacing_mm, 3)} mm</th>${heading(html`<td>${fixed(jaw.heading_deg, 0)}°</td>`)}<td>${count(jaw.figures.shots)}</td>
      <td>${count(jaw.figures.placements)}</td><td>${count(jaw.unreachable)}</td><td>${duration(3600 * jaw.figures.hours)}</td></tr>`;
  return html`<div class="spread"><h3>Jaws for this list, best first</h3>${iconButton('close', 'Back to the map', () => update({ comparingJaws: false }))}</div>
    <p class="muted">The declared jaw is ${fixed(tool().value.spacing_mm, 3)} mm${heading(`, at heading ${fixed(tool().value.heading_deg, 0)}°`)}. Another takes a restart with new settings.</p>
    ${fresh && value
      ? html`<table class="figures">
          <thead><tr><th>Jaw</th>${heading(html`<th>Heading</th>`)}<th>Shots</th><th>Moves</th><th>Unreachable</th><th>Time</th></tr></thead>
          <tbody>${value.jaws.map(row)}</tbody>
        </table>`
      : html`<p>${fresh && refusal ? sentence(refusal.message) : 'Planning with each jaw…'}</p>`}`;
}
