// What stands above the map: whatever needs the operator now, or else the next step.

import { request } from '../api.js';
import { attempt, inControl, whyNot } from '../commands.js';
import { capital, clock, duration, sentence, words } from '../format.js';
import { takeControl } from '../lease.js';
import { html, keyed, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { guidance } from './guidance.js';
import { notice } from './notice.js';
import { probeStrips } from './probes.js';
import { stuckGuides, stuckProbeNotice } from './stuck-probe.js';
import { stepAskedFor } from './walker.js';
import { button, commandButton, form, status } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

/** The faults whose next step may be a test of the lift, an override or a statement about the probes. */
const RECOVERED_BY_HAND = ['retracted-switch', 'end-switch', 'camera', 'pusher'];
const NOTE_HINTS = new Map([
  ['fit-probe', 'The probe’s serial number'],
  ['walker-stands-at', 'If not: its pivot and facing'],
]);
const CHOICE_LABELS = new Map([['stuck', 'Stuck: still in the tube']]);

export function notices() {
  const { questions, fault, control, override, disk_failure: diskFailure, activity } = ui.state;
  const claiming = !control || (ui.takingOver && !inControl());
  // The news of a lost connection lies over the rest, so that a short break loses nothing that is being typed.
  return html`<div id="notices">
    ${ui.stale ? staleNotice() : nothing}
    ${questions.map((/** @type {Json} */ asked) => keyed(asked.id, question(asked)))}
    ${stuckGuides().length ? stuckProbeNotice() : fault ? faultNotice(fault) : nothing}
    ${claiming ? controlNotice() : nothing}
    ${fault || questions.length || (claiming && !activity) ? nothing : guidance()}
    ${diskFailure ? html`<div class="strip" role="alert">${status('bad', 'warning', `The journal cannot be written. ${sentence(diskFailure)}`)}</div>` : nothing}
    ${probeStrips()}
    ${override ? overrideStrip(override) : nothing}
  </div>`;
}

const staleNotice = () =>
  notice({
    id: 'stale',
    tone: 'bad',
    shape: 'offline',
    title: ui.stale === 'link' ? 'The connection is lost. Trying again…' : 'The control loop is not responding',
    text: `Grey values are from ${clock(ui.state.time, true)}. The tool may still be working, and Stop may not reach it: if in doubt, use the wired emergency stop.`,
  });

/** @param {Json} asked */
function question(asked) {
  const typed = () => /** @type {HTMLInputElement} */ (document.getElementById(`note-${asked.id}`)).value.trim();
  const answer = (/** @type {string} */ choice, note = typed()) => attempt(() => request('POST', `/questions/${asked.id}`, { choice, note }));
  const step = asked.kind === 'step-walker' ? stepAskedFor() : null;
  const why = whyNot();
  // No answer is the default, and none takes the focus: each is a statement that goes into the journal.
  return notice({
    tone: 'question',
    shape: 'question',
    title: step?.title ?? asked.text,
    text: html`${step ? html`<p>The feet go into ${step.holds.join(', ')}. Is it there, and still?</p>` : nothing}${ui.state.simulator && asked.choices.includes('yes') ? 'In this simulation the answer is Yes, unless you have injected a wrong place or jaw.' : nothing}<div class="answers">
      ${asked.choices.map((/** @type {string} */ choice) => button(CHOICE_LABELS.get(choice) ?? capital(choice), () => answer(choice), { why }))}
      ${why ? sentence(why) : html`<input id="note-${asked.id}" maxlength="500" aria-label="Note" placeholder=${NOTE_HINTS.get(asked.kind) ?? 'Note for the journal (optional)'} />`}
    </div>
    ${step ? html`<div id="holds" class="answers holds">I went back; no grip in
      ${step.holds.map((hold) => button(hold, () => answer('no', hold), { why, look: 'small' }))}</div>` : nothing}`,
  });
}

/** @param {Json} fault */
function faultNotice(fault) {
  const stopped = fault.kind === 'stopped' && !fault.later.length;
  const injected = ui.state.simulator?.faults.length > 0 && ui.page !== 'simulator';
  return notice({
    id: 'fault',
    tone: 'bad',
    shape: stopped ? 'stopped' : 'warning',
    title: fault.cause,
    text: html`${fault.confirmed} <b>Next:</b> ${fault.next_step}
      ${fault.later.map((/** @type {Json} */ later) => html`<div><b>Also:</b> ${later.cause} ${later.next_step}</div>`)}`,
    actions: html`${commandButton(stopped ? 'Clear the stop' : 'Clear the fault', 'clear-fault', { look: 'main' })}
      ${[fault, ...fault.later].some(({ kind }) => RECOVERED_BY_HAND.includes(kind)) && ui.page !== 'recover' ? button('Recover…', () => update({ page: 'recover' })) : nothing}
      ${injected && !stopped ? button('Heal the cause…', () => update({ page: 'simulator' })) : nothing}`,
  });
}

function controlNotice() {
  const holder = ui.state.control;
  const { name: account, why_not: forbidden } = ui.session ?? {};
  return notice({
    tone: holder ? 'warn' : '',
    shape: 'person',
    title: holder ? `Take over from ${holder.name}` : forbidden?.control ? 'Nobody has control' : 'Take control to begin',
    text: holder ? 'This stops the tool first.' : forbidden?.control ? 'You can look at everything, and Stop works for you too.' : 'Your name goes into the journal.',
    actions: form(
      ({ name }) => takeControl(name, Boolean(holder)),
      html`${account ? nothing : html`<input id="operator" name="name" required maxlength="80" aria-label="Your name" placeholder="Your name" />`}
        ${button(holder ? 'Stop and take over' : 'Take control', 'submit', { id: 'take-control', look: 'main', why: forbidden?.control })}
        ${holder ? button('Cancel', () => update({ takingOver: false })) : nothing}`,
      'row',
    ),
  });
}

/** @param {Json} override */
const overrideStrip = ({ sensor, name, reason, seconds_left: secondsLeft }) =>
  html`<div class="strip" id="overridden">
    ${status('warn', 'warning', `${capital(words(sensor))} overridden by ${name}, for ${duration(secondsLeft)} more: ${reason}`)}
    ${commandButton('End override', 'end-override', { look: 'small' })}
  </div>`;
