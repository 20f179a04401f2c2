// What the card advises while the tool is idle. It picks a goal, and the service's refusals say what stands in the way,
// so it never invites a command that would be refused.

import { capital, counted, parseTube, sentence } from './format.js';
import { explain } from './wording.js';

/** @typedef {import('./store.js').Json} Json */
/**
 * @typedef {object} Situation
 * @property {Json} state the service's
 * @property {string} page
 * @property {boolean} drafting
 * @property {number} troubled how many tubes wait for a decision
 * @property {string} guide
 * @property {string} typed what stands in the tube field
 * @property {string | null} tube the one that it names, if that is on the sheet
 * @property {Json} tubeRefusals by command, for that tube and guide; null until they are known
 */
/** @typedef {{title: string, text: string, tone?: string, command?: string, page?: string}} Advice it may offer a command, or lead to a page */

/** The commands that the service can name as the way on. @type {Record<string, Advice>} */
const STEPS = {
  calibrate: { title: 'Calibrate the tool', text: 'It finds its zero and fits the camera, as it must after every mount.' },
  'declare-probes-clear': { title: 'Look at both probes', text: 'Nothing can move until they are known to be wholly back in their guides.' },
  retract: { title: 'Retract the guides', text: 'Nothing can swing, and no angle can be confirmed, until they are proved to be down.' },
  'check-position': { title: 'Check the position', text: 'No probe may run on the manipulator’s word alone.' },
};

/** @param {string} command @returns {Advice} */
const step = (command) => ({ ...STEPS[command], command });

/** @param {string} title @param {string} text @returns {Advice} */
const warning = (title, text) => ({ tone: 'warn', title, text });

/** The step that removes a refusal, or else its reason and remedy. @param {Json} refusal @returns {Advice | null} */
function obstacle(refusal) {
  if (!refusal) {
    return null;
  }
  const [reason, remedy] = explain(refusal).split('; ');
  return refusal.next in STEPS ? step(refusal.next) : warning(capital(reason), remedy ? sentence(remedy) : '');
}

/** @param {Situation} now @returns {Advice} */
export function advise(now) {
  const { refusals, guides } = now.state;
  const move = refusals['go-to'];
  if (move?.cause === 'example-sheet') {
    return now.drafting ? PREPARE : { ...obstacle(move), page: 'job' };
  }
  if (move?.cause === 'probes-not-clear' && !move.next) {
    return warning('Withdraw the probes', 'Nothing can move while a pusher reports that its probe is out.');
  }
  const retract = guides === 'unknown' && !refusals.retract ? step('retract') : null;
  const onTubePage = now.page === 'tube';
  return obstacle(move) ?? retract ?? (onTubePage && now.typed.trim() ? null : forJob(now)) ?? (onTubePage ? forTube(now) : READY);
}

const PREPARE = { title: 'Prepare a job', text: 'Choose the tubes, look over the plan, and open the job.' };
const READY = { tone: 'good', title: 'The tool is calibrated and ready', text: 'Send it to a tube, or run a job.', page: 'tube' };

/** @param {Situation} now @returns {Advice | null} */
function forJob({ state: { job, refusals }, drafting, troubled }) {
  if (drafting) {
    return PREPARE;
  }
  if (!job || (job.totals.listed === job.totals.extras && job.finished)) {
    return null;
  }
  if (['closed', 'abandoned'].includes(job.state)) {
    return { title: `Job ${job.number} is ${job.state}`, text: 'Go back to a job, or prepare another.', page: 'outage' };
  }
  if (job.finished) {
    return { tone: 'good', title: 'The job is finished', text: 'Every examination is complete or excused. Download the report.', page: 'job' };
  }
  if (job.totals.queued > 0) {
    const verb = job.totals.visits ? 'Resume' : 'Start';
    const text = `${counted(job.totals.queued, 'examination')} to run. Nothing moves until you press ${verb}.`;
    return obstacle(refusals.scan) ?? { title: `${verb} the job`, text, page: 'job' };
  }
  if (job.totals.open > 0) {
    return obstacle(refusals.skip) ?? { ...warning(`${counted(troubled, 'tube')} to decide on`, 'Retest each one, or excuse it with a reason.'), page: 'job' };
  }
  if (job.awaits_group) {
    const text = 'Its visits count once the standard has been run again. Resume the job to close it.';
    return obstacle(refusals.scan) ?? { title: 'A calibration group is still open', text, page: 'job' };
  }
  return obstacle(refusals['check-position']) ?? { title: 'A position check is due', text: 'It vouches for the visits since the last good one.', command: 'check-position' };
}

/** Why the tube field names no tube of the sheet. @param {string} typed */
export function whyNoTube(typed) {
  const id = parseTube(typed);
  if (id) {
    return `${id} is not on this tubesheet`;
  }
  return typed.trim() ? `“${typed.trim()}” is not a tube’s name` : 'choose a tube first';
}

/** @param {Json} walker */
function previewed(walker) {
  if (!walker) {
    return 'The dashed outline shows where the guides will stand.';
  }
  return walker.stance ? 'A white line shows any steps, and the dashed outlines where they end.' : 'The walk can be shown once the walker’s stance is known.';
}

/** @param {Situation} now @returns {Advice} */
function forTube({ state: { refusals, manipulator, walker }, guide, typed, tube, tubeRefusals }) {
  if (!tube) {
    return typed.trim()
      ? warning(whyNoTube(typed), 'Type a row and a column, such as R12C34, or click the map.')
      : { title: 'Click a tube on the map', text: 'Or type its name. Nothing moves until you press Go.' };
  }
  if (!tubeRefusals) {
    return { title: `Looking at ${tube}`, text: 'The move is being worked out.' };
  }
  const { 'go-to': move, probe } = tubeRefusals;
  if (move) {
    return warning(capital(explain(move)), move.cause === 'out-of-reach' ? 'Try the other guide, or choose another tube.' : 'Choose another tube.');
  }
  if ((guide === 'primary' ? manipulator.at : manipulator.secondary_at) !== tube) {
    return { title: `Press Go to send the ${guide} guide to ${tube}`, text: previewed(walker) };
  }
  const title = `The ${guide} guide is under ${tube}`;
  if (probe) {
    return { title, text: `${capital(explain(probe))}, so no probe may run. Choose another tube.` };
  }
  const first = obstacle(refusals.probe);
  return first
    ? { ...first, title, text: `${sentence(first.title)} ${first.text}` }
    : { tone: 'good', title, text: `${refusals.extend ? 'Run' : 'Extend, run'} its probe, or choose another tube.`, page: 'job' };
}
