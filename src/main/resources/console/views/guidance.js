// What the tool is doing, or what to do next, when nothing is amiss.

import { inControl, send, whyNot } from '../commands.js';
import { calibrating, drafting, isClosed, secondsLeft, selectedTube, troubled, tubeOver } from '../data.js';
import { counted, duration } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { notice } from './notice.js';
import { declareProbesClear } from './recovery.js';
import { bar, button, commandButton } from './widgets.js';

/** @typedef {Parameters<typeof notice>[0]} Advice */

/** @param {string} label @param {string} page */
const open = (label, page) => (ui.page === page ? null : button(label, () => update({ page }), { id: `open-${page}`, look: 'main' }));

const checkNow = () => commandButton('Check the position', 'check-position', { id: 'check-now', look: 'main' });

export const guidance = () => notice({ id: 'guidance', ...(ui.state.activity ? progress(ui.state.activity) : nextStep()) });

/** @param {import('../store.js').Json} activity @returns {Advice} */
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

/** @returns {Advice} */
function nextStep() {
  const { calibration, control, guides, pushers } = ui.state;
  if (!inControl()) {
    return { shape: 'eye', title: `You are watching, and ${control.name} has control`, text: 'You can look at everything, and Stop works for you too.' };
  }
  if (calibration === null) {
    const calibrate = async () => (await send('calibrate')) && update({ page: 'calibrate' });
    return {
      title: 'Calibrate the tool',
      text: 'It finds its zero and fits the camera, as it must after every mount.',
      actions: button('Calibrate', calibrate, { id: 'calibrate-now', look: 'main', why: whyNot('calibrate') }),
    };
  }
  if ([pushers.primary.probe, pushers.secondary.probe].includes('unknown')) {
    const actions = button('Both probes are withdrawn', declareProbesClear, { id: 'declare-now', look: 'main', why: whyNot('declare-probes-clear') });
    return { title: 'Look at both probes', text: 'Nothing can move until they are known to be wholly back in their guides.', actions };
  }
  if (guides === 'unknown') {
    const actions = commandButton('Retract', 'retract', { id: 'retract-now', look: 'main' });
    return { title: 'Retract the guides', text: 'Nothing can swing until they are proved to be down.', actions };
  }
  return (ui.page === 'tube' && selectedTube() ? null : jobStep()) ?? tubeStep();
}

/** @returns {Advice | null} */
function jobStep() {
  const { job } = ui.state;
  if (drafting()) {
    return { title: 'Prepare a job', text: 'Choose the tubes, look over the plan, and open the job.' };
  }
  if (!job || (job.totals.listed === job.totals.extras && job.finished)) {
    return null;
  }
  if (isClosed(job)) {
    return { title: `Job ${job.number} is ${job.state}`, text: 'Go back to a job, or prepare another.', actions: open('Show all jobs', 'outage') };
  }
  const actions = open('Show the job', 'job');
  if (job.finished) {
    return { tone: 'good', shape: 'good', title: 'The job is finished', text: 'Every examination is complete or excused. Download the report.', actions };
  }
  if (job.totals.queued > 0) {
    const verb = job.totals.visits ? 'Resume' : 'Start';
    return { title: `${verb} the job`, text: `${counted(job.totals.queued, 'examination')} to run. Nothing moves until you press ${verb}.`, actions };
  }
  if (job.totals.open > 0) {
    return { tone: 'warn', shape: 'warning', title: `${counted(troubled(ui.statuses).length, 'tube')} to decide on`, text: 'Retest each one, or excuse it with a reason.', actions };
  }
  if (job.awaits_group) {
    return { title: 'A calibration group is still open', text: 'Its visits count once the standard has been run again. Resume the job to close it.', actions };
  }
  return { title: 'A position check is due', text: 'It vouches for the visits since the last good one.', actions: checkNow() };
}

/** @returns {Advice} */
function tubeStep() {
  const tube = selectedTube();
  if (ui.page !== 'tube') {
    return { tone: 'good', shape: 'good', title: 'The tool is calibrated and ready', text: 'Send it to a tube, or run a job.', actions: open('Choose a tube', 'tube') };
  }
  if (!tube) {
    return { title: 'Click a tube on the map', text: 'Or type its name. Nothing moves until you press Go.' };
  }
  if (tubeOver(ui.guide) === tube.id) {
    const title = `The ${ui.guide} guide is under ${tube.id}`;
    if (!ui.state.located && whyNot('probe')) {
      return { title, text: 'That is the manipulator’s word. No probe may run until a position check has passed.', actions: checkNow() };
    }
    return { tone: 'good', shape: 'good', title, text: 'Extend, run its probe, or choose another tube.', actions: open('Run a whole job', 'job') };
  }
  return { title: `Press Go to send the ${ui.guide} guide to ${tube.id}`, text: 'The dashed outline shows where the guides will stand.' };
}
