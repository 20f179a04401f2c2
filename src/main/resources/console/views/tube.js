// Tube by tube: choose a tube and a guide, see what will happen, and go.

import { whyNoTube } from '../advice.js';
import { whyNot } from '../commands.js';
import { jobList, preview, selectedTube, stanceToAsk, tubeDetails, tubeOver } from '../data.js';
import { capital, sentence } from '../format.js';
import { html, keyed, live, nothing } from '../lit.js';
import { followsList, selectNext, whyNotAtTube } from '../selection.js';
import { ui, update } from '../store.js';
import { decisions } from './decisions.js';
import { visits } from './visits.js';
import { walkerSection } from './walker.js';
import { because, choice, commandButton, form, iconButton, section, status } from './widgets.js';

/** @typedef {import('../sheet.js').Tube} Tube */
/** @typedef {import('../store.js').Json} Json */

export function tubePanel() {
  const tube = selectedTube();
  const details = tube && tubeDetails(tube.id).value;
  return html`${section('Tube', html`${tubeField()}${standing(tube, details?.examinations ?? [])}`)}
    ${section('Guide', html`
      ${choice('Guide', [['primary', 'Primary'], ['secondary', 'Secondary']], ui.guide, (guide) => update({ guide }))}
      ${move(tube)}`)}
    ${section('At the tube', atTube(tube))}
    ${walkerSection()}
    ${tube && details ? keyed(tube, html`${visits(details)}${decisions(tube, details)}`) : nothing}`;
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

/** @param {Tube | null} tube @param {Json[]} lines its examinations in the job */
function standing(tube, lines) {
  if (!tube) {
    return html`<p id="standing" class="muted">${ui.typed.trim() ? status('warn', 'warning', whyNoTube(ui.typed)) : 'Click the map, or type a row and a column.'}</p>`;
  }
  const state = ui.statuses.get(tube.id) ?? tube.position;
  const row = (/** @type {string} */ shown, /** @type {Json} */ line = {}) =>
    html`<p><tube-mark status=${shown}></tube-mark> ${shown === 'open' ? 'Open, not listed' : capital(statusWord(shown))}
      <span class="muted">${[line.probe, line.extent, line.note, line.reason, line.excused_by].filter(Boolean).map((remark) => ` · ${remark}`)}</span></p>`;
  return html`<div id="standing">${lines.length && tube.position !== 'open' ? row(tube.position) : nothing}${lines.length > 1 ? lines.map((line) => row(line.status, line)) : row(state, lines[0])}</div>`;
}

/** The API's `skipped` reads as "excused". @param {string} state */
const statusWord = (state) => (state === 'skipped' ? 'excused' : state);

/** @param {Tube | null} tube */
function move(tube) {
  const { value, refusal, fresh } = tube && !ui.state.activity ? preview(tube.id) : { value: null, refusal: null, fresh: false };
  const why = whyNotAtTube('go-to') ?? refusal?.message ?? (fresh ? null : 'the move is being worked out');
  const there = tube && tubeOver(ui.guide) === tube.id;
  const steps = value?.steps.map((/** @type {string} */ step) => html`<li>${step}</li>`);
  return html`<div id="preview">
      ${refusal ? status('warn', 'warning', sentence(refusal.message)) : steps ? html`<ol>${steps}</ol>` : html`<p class="muted">${tube && fresh && stanceToAsk() ? 'Go first asks where the walker stands, and then for each step.' : 'What Go will do appears here.'}</p>`}
    </div>
    ${commandButton(tube ? `Go to ${tube.id}` : 'Go', 'go-to', { id: 'go', look: there ? 'big' : 'big main', key: 'G', why, details: { tube: tube?.id, guide: ui.guide } })}
    ${because(whyNot('go-to'))}
    ${tube && ui.state.calibration === null ? commandButton(`Only carry the tool to ${tube.id}`, 'carry-to', { details: { tube: tube.id } }) : nothing}`;
}

/** @param {Tube | null} tube */
function atTube(tube) {
  return html`<div class="row even">
    ${commandButton('Extend', 'extend')} ${commandButton('Retract', 'retract')}
    ${commandButton('Run probe', 'probe', { why: whyNotAtTube('probe'), details: { tube: tube?.id, guide: ui.guide } })}
  </div>`;
}
