// Tube by tube: choose a tube and a guide, see what will happen, and go.

import { send, tell, whyNot } from '../commands.js';
import { jobList, preview, selectedTube, tubeDetails, tubeOver } from '../data.js';
import { capital, parseTube, sentence } from '../format.js';
import { html, keyed, live, nothing } from '../lit.js';
import { followsList, selectNext } from '../selection.js';
import { ui, update } from '../store.js';
import { visits } from './visits.js';
import { because, button, choice, commandButton, field, folded, form, iconButton, section, status } from './widgets.js';

/** @typedef {import('../sheet.js').Tube} Tube */
/** @typedef {import('../store.js').Json} Json */

const NO_TUBE = 'choose a tube first';

export function tubePanel() {
  const tube = selectedTube();
  const details = tube && tubeDetails(tube.id).value;
  return html`${section('Tube', html`${tubeField()}${standing(tube, details?.job)}`)}
    ${section('Guide', html`
      ${choice('Guide', [['primary', 'Primary'], ['secondary', 'Secondary']], ui.guide, (guide) => update({ guide }))}
      ${move(tube)}`)}
    ${section('At the tube', atTube(tube))}
    ${tube && details ? keyed(tube, html`${visits(details)}${decisions(tube, details.job)}`) : nothing}`;
}

function tubeField() {
  const among = followsList() && jobList() ? 'of the job' : 'of the tubesheet';
  const type = (/** @type {InputEvent} */ event) => update({ typed: /** @type {HTMLInputElement} */ (event.target).value, visit: null });
  // Enter only leads to Go, so that the preview is seen before anything moves.
  return form(
    () => document.getElementById('go')?.focus(),
    html`${iconButton('previous', `Previous tube ${among} (P)`, () => selectNext(-1))}
      <input id="tube" aria-label="Tube" placeholder="R12C34" maxlength="40" spellcheck="false" .value=${live(ui.typed)} @input=${type} />
      ${iconButton('next', `Next tube ${among} (N)`, () => selectNext(1))}`,
    'row tube-field',
  );
}

/** @param {Tube | null} tube @param {Json} line its line in the job */
function standing(tube, line) {
  if (!tube) {
    const id = parseTube(ui.typed);
    return html`<p id="standing" class="muted">${id ? status('warn', 'warning', `${id} is not on this tubesheet`) : 'Click the map, or type a row and a column.'}</p>`;
  }
  const state = ui.statuses.get(tube.id) ?? tube.position;
  const remarks = line ? [line.probe, line.extent, line.note, line.reason].filter(Boolean) : [];
  return html`<p id="standing"><tube-mark status=${state}></tube-mark> ${state === 'open' ? 'Open, not listed' : capital(state)}
    <span class="muted">${remarks.map((remark) => ` · ${remark}`)}</span></p>`;
}

/** @param {Tube | null} tube */
function move(tube) {
  const { value, refusal, fresh } = tube && !ui.state.activity ? preview(tube.id) : { value: null, refusal: null, fresh: false };
  const why = whyNot('go-to') ?? (tube ? (refusal?.message ?? (fresh ? null : 'the move is being worked out')) : NO_TUBE);
  const there = tube && tubeOver(ui.guide) === tube.id;
  const steps = value?.steps.map((/** @type {string} */ step) => html`<li>${step}</li>`);
  return html`<div id="preview">
      ${refusal ? status('warn', 'warning', sentence(refusal.message)) : steps ? html`<ol>${steps}</ol>` : html`<p class="muted">What Go will do appears here.</p>`}
    </div>
    ${commandButton(tube ? `Go to ${tube.id}` : 'Go', 'go-to', { id: 'go', look: there ? 'big' : 'big main', key: 'G', why, details: { tube: tube?.id, guide: ui.guide } })}
    ${because(tube || whyNot('go-to') ? why : null)}
    ${tube && ui.state.calibration === null ? commandButton(`Only carry the tool to ${tube.id}`, 'carry-to', { details: { tube: tube.id } }) : nothing}`;
}

/** @param {Tube | null} tube */
function atTube(tube) {
  const whyNoProbe = () => {
    if (tube?.position !== 'open') {
      return tube ? `${tube.id} is ${tube.position}` : NO_TUBE;
    }
    return tubeOver(ui.guide) === tube.id ? null : `the ${ui.guide} guide is not under ${tube.id}; go there first`;
  };
  return html`<div class="row even">
    ${commandButton('Extend', 'extend')} ${commandButton('Retract', 'retract')}
    ${commandButton('Run probe', 'probe', { why: whyNoProbe(), details: { tube: tube?.id, guide: ui.guide } })}
  </div>`;
}

/** @param {Tube} tube @param {Json} line */
function decisions(tube, line) {
  if (!ui.state.job || tube.position !== 'open') {
    return nothing;
  }
  /** @param {string} label @param {string} command @param {object} details @param {string} hint @param {string} done */
  const decide = (label, command, details, hint, done) =>
    folded(label, form(
      async ({ reason }) => (await send(command, { ...details, reason })) && tell(done),
      html`${field('Reason', 'reason', { required: true, hint })}${button(label, 'submit', { id: `${command}-tube`, why: whyNot(command) })}`,
    ));
  const again = { tubes: [{ tube: tube.id, probe: line?.probe ?? '', extent: line?.extent ?? '', note: line?.note ?? '' }] };
  const settled = !line || ['complete', 'skipped'].includes(line.status);
  return html`${settled ? nothing : decide(`Skip ${tube.id}`, 'skip', { tube: tube.id }, 'Why it is excused', `${tube.id} is skipped.`)}
    ${line?.status === 'waiting' ? nothing : decide(line ? `Retest ${tube.id}` : `Add ${tube.id} to the job`, 'add-retests', again, 'Bad data, restricted, …', `${tube.id} is queued.`)}`;
}
