// What the views read beside the state. Each is fetched when it is first asked for, and again when it has changed.

import { resource, withQuery } from './api.js';
import { parseTube } from './format.js';
import { Sheet } from './sheet.js';
import { memo, ui } from './store.js';

const JOURNAL_LINES = 200;

/**
 * @template {unknown[]} A
 * @param {(...args: A) => [string, ...unknown[]]} ask gives the path, and whatever its answer depends on
 * @returns {(...args: A) => import('./api.js').Fetched}
 */
function route(ask) {
  const read = resource();
  return (...args) => read(...ask(...args));
}

/** @param {() => import('./api.js').Fetched} read @returns {() => Sheet | null} */
function asSheet(read) {
  const build = memo((/** @type {import('./store.js').Json} */ json) => json && new Sheet(json));
  return () => build(read().value);
}

const revisions = () => ui.state.revisions;

/** What a walker's plans start from. */
const footing = () => JSON.stringify([ui.state.walker?.stance, ui.state.walker?.bad_holds]);

export const tool = route(() => ['/tool']);
export const walker = route(() => ['/walker', revisions().walker]);
export const simulator = route(() => ['/simulator']);
export const calibrations = route(() => ['/calibrations', revisions().calibrations]);
export const gauge = route(() => ['/gauge', revisions().gauge]);
export const journal = route(() => [`/journal?limit=${JOURNAL_LINES}`, revisions().journal]);
export const faults = route(() => [`/incidents?limit=${JOURNAL_LINES}`, revisions().journal]);
export const sheet = asSheet(route(() => ['/sheet', revisions().sheet]));

export const draft = route(() => ['/draft', revisions().draft]);
export const draftSheet = asSheet(route(() => ['/draft/sheet', revisions().draft]));
export const draftPlan = route(() => [withQuery('/draft/plan', { only: onlyGuide() }), draft().value?.revision]);
export const draftJaws = route(() => [withQuery('/draft/jaws', { only: onlyGuide() }), draft().value?.revision]);

export const jobs = route(() => ['/jobs', revisions().job]);
export const jobPlan = route(() => [withQuery('/job/plan', { only: onlyGuide() }), revisions().job, footing()]);
/** A whole job is large, so it is read only for the order of its list. */
export const jobList = route(() => ['/job', ui.state.job.number, ui.state.job.totals.listed]);

export const tubeDetails = route((/** @type {string} */ id) => [`/tubes/${id}`, revisions().sheet, revisions().job]);
export const reachFrom = route((/** @type {string} */ id) => [`/tubes/${id}`, revisions().sheet, ui.state.manipulator.heading_deg]);
const readPreview = route((/** @type {string} */ id) => {
  const { manipulator, swing, guides, calibration } = ui.state;
  return [`/tubes/${id}/preview?guide=${ui.guide}`, revisions().sheet, manipulator.at, footing(), swing.target_deg, swing.moving, guides, calibration];
});

/** A walker that is moved by hand reports no stance until the operator is asked for it, which Go does first. */
export const stanceToAsk = () => ui.state.walker?.stance === null && tool().value.manipulator === 'manual';

/** @param {string} id */
export function preview(id) {
  const answer = readPreview(id);
  return answer.refusal?.cause === 'stance-unknown' && stanceToAsk() ? { ...answer, refusal: null } : answer;
}

const readTubeRefusals = route((/** @type {string} */ id, /** @type {string} */ guide) => {
  const { manipulator, swing } = ui.state;
  return [`/tubes/${id}/refusals?guide=${guide}`, revisions().sheet, manipulator.at, manipulator.secondary_at, swing.target_deg ?? Math.round(swing.encoder_deg)];
});

/** By command, why it would be refused for this tube. Null while that is not known. @param {string} id @param {string} guide */
export function tubeRefusals(id, guide) {
  const answer = ui.state.activity ? null : readTubeRefusals(id, guide);
  return answer?.fresh ? answer.value : null;
}

const readIncident = resource();
let incidentRevision = 0;

/** The recording of a fresh fault is still growing, so it is read again a few times until it is whole. */
export function incident() {
  const { seq, openedAt } = ui.incident;
  const answer = readIncident(`/incidents/${seq}`, openedAt, incidentRevision);
  const whole = answer.value && answer.value.samples.at(-1).time_s > answer.value.to_s - 1;
  if (answer.fresh && !whole) {
    incidentRevision = Math.min(5, Math.floor((Date.now() - openedAt) / 3000));
  }
  return answer;
}

export const selectedTube = () => sheet()?.find(parseTube(ui.typed)) ?? null;

/** The position over a guide, if it stands under one. @param {string} guide @returns {string | null} */
export const tubeOver = (guide) => (guide === 'primary' ? ui.state.manipulator.at : ui.state.manipulator.secondary_at);

/** Whether the Job page shows the next job rather than the present one. */
export const drafting = () => ui.page === 'job' && (ui.preparing || !ui.state.job);

/** The guide whose probe runs alone, or '' for both: in the draft, or in the job. @returns {string} */
export const onlyGuide = () => (drafting() ? draft().value : ui.state.job)?.only ?? '';

/** @param {import('./store.js').Json} job */
export const isClosed = (job) => ['closed', 'abandoned'].includes(job.state);

/** The plan of the job's queue is worth its cost only while somebody is deciding whether to start. */
export const planWanted = () => ui.page === 'job' && !ui.state.activity && ui.state.job?.totals.queued > 0 && !isClosed(ui.state.job);

/** Of a running scan, by the operator's watch rather than the simulator's. @returns {number | null} */
export function secondsLeft() {
  const seconds = ui.state.activity?.seconds_left;
  return seconds ? seconds / (ui.state.simulator?.speed ?? 1) : null;
}

/** The net zero trim's figure, if this record is that of a trim. @param {import('./store.js').Json} calibration */
export const trimOf = (calibration) => calibration?.figures.find((/** @type {{key: string}} */ figure) => figure.key === 'zero_trim');

export const calibrating = () => ui.state.activity?.name === 'Calibrate';

/** The job's tubes that only a person can settle, or whose visit is in doubt. */
export const troubled = memo((/** @type {Map<string, string>} */ statuses) =>
  [...statuses].filter(([, status]) => !['complete', 'skipped', 'waiting', 'running'].includes(status)),
);
