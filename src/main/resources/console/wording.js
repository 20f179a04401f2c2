// The service's refusals in the console's own terms. Any other cause is shown with the service's reason.

/** @typedef {import('./store.js').Json} Json */

/** @type {Record<string, (data: Json) => string>} */
const OWN_WORDS = {
  'example-sheet': () => 'the tubesheet is the bundled example; load the real one on the Job page, and open a job on it',
  'no-job': () => 'there is no job; prepare one on the Job page',
  'job-closed': ({ job }) => `job ${job} has been closed; go back to it on the Outage page to open it again`,
  'job-on-other-sheet': ({ sheet }) => `the job is on another tubesheet, ${sheet}; go back to it on the Outage page`,
  'jog-lapsed': () => 'the link was too slow, so the jog has stopped; press the key again',
  'rise-obstructed': () => 'a guide would rise at an obstruction here; swing away on the Jog page, or go to another tube',
  'trim-too-large': ({ net_deg: netDeg, limit_deg: limitDeg }) =>
    `the net trim would be ${Math.abs(netDeg).toFixed(2)}°, and ${limitDeg}° is the most; see that this is the right tube, or calibrate again`,
};

/** @param {{cause?: string | null, reason: string, data?: Json}} refusal */
export const explain = ({ cause, reason, data }) => OWN_WORDS[cause ?? '']?.(data) ?? reason;
