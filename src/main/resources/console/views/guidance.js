// What the tool is doing, or what to do next, when nothing is amiss.

import { advise } from '../advice.js';
import { inControl, send, whyNot } from '../commands.js';
import { calibrating, drafting, preview, secondsLeft, selectedTube, troubled, tubeRefusals } from '../data.js';
import { counted, duration } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { notice } from './notice.js';
import { declareProbesClear } from './recovery.js';
import { bar, button, commandButton } from './widgets.js';

/** @typedef {Parameters<typeof notice>[0]} Card */

/** @type {Record<string, string>} */
const SHAPES = { good: 'good', warn: 'warning' };

/** Each command's label and id, and what its button does if that is more than to send it. @type {Record<string, [string, string, (() => unknown)?]>} */
const OFFERS = {
  calibrate: ['Calibrate', 'calibrate-now', async () => (await send('calibrate')) && update({ page: 'calibrate' })],
  'declare-probes-clear': ['Both probes are withdrawn', 'declare-now', declareProbesClear],
  retract: ['Retract', 'retract-now'],
  'check-position': ['Check the position', 'check-now'],
};

export const guidance = () => notice({ id: 'guidance', ...(ui.state.activity ? progress(ui.state.activity) : nextStep()) });

/** @param {import('../store.js').Json} activity @returns {Card} */
function progress({ name, step, done, total, scanning, pausing, waiting_for: waitingFor }) {
  const waiting = waitingFor ? `Waiting for ${waitingFor}` : '\u00a0';
  const working = { tone: 'active', shape: 'working', text: html`${waiting}${total ? bar(done / total, 'active') : nothing}` };
  if (scanning) {
    const seconds = secondsLeft();
    const left = `${counted(ui.state.job?.totals.queued ?? 0, 'examination')} left${seconds ? `, about ${duration(seconds)}` : ''}`;
    const pause = commandButton('Pause after this shot', 'pause', { id: 'pause-now' });
    return { ...working, title: pausing ? 'Pausing after this shot' : `${step}: ${left}`, actions: ui.page === 'job' ? null : pause };
  }
  return { ...working, title: calibrating() && total ? `Step ${done + 1} of ${total}: ${step}` : name };
}

/** @returns {Card} */
function nextStep() {
  if (!inControl()) {
    return { shape: 'eye', title: `You are watching, and ${ui.state.control.name} has control`, text: 'You can look at everything, and Stop works for you too.' };
  }
  const { state, page, guide, typed } = ui;
  const tube = selectedTube()?.id ?? null;
  const { command, page: next, ...words } = advise({
    state, page, guide, typed, tube,
    drafting: drafting(),
    troubled: troubled(ui.statuses).length,
    tubeRefusals: tube && page === 'tube' ? refusalsAt(tube) : null,
  });
  return { ...words, shape: SHAPES[words.tone ?? ''], actions: command ? offer(command) : next && leadTo(next) };
}

/** Only the preview's search can tell that a walker has no way to a tube. @param {string} tube */
function refusalsAt(tube) {
  const refusals = tubeRefusals(tube, ui.guide);
  const { refusal, fresh } = preview(tube);
  return refusals && fresh ? { 'go-to': refusal && { cause: refusal.cause, reason: refusal.message }, ...refusals } : null;
}

/** @param {string} command */
function offer(command) {
  const [label, id, act = () => send(command)] = OFFERS[command];
  return button(label, act, { id, look: 'main', why: whyNot(command) });
}

/** @param {string} page */
function leadTo(page) {
  const label = { tube: 'Choose a tube', outage: 'Show all jobs', job: ui.state.job ? 'Show the job' : 'Prepare a job' }[page];
  return ui.page === page ? null : button(label, () => update({ page }), { id: `open-${page}`, look: 'main' });
}
