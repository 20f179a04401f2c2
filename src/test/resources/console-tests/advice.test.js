import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advise } from '../../../main/resources/console/advice.js';

const TUBE = 'R14C34';

/** A calibrated, idle tool on the Tube page, with its secondary guide under TUBE unless it stands `away`. */
function card({ refusals = {}, tubeRefusals = {}, away = false, job = null, ...rest }) {
  const state = { refusals, job, guides: 'retracted', manipulator: { at: 'R12C32', secondary_at: away ? null : TUBE } };
  return advise({ state, page: 'tube', drafting: false, troubled: 0, guide: 'secondary', typed: TUBE, tube: TUBE, tubeRefusals, ...rest });
}

test('a probe run is invited where nothing refuses it', () => {
  assert.equal(card({}).tone, 'good');
  assert.match(card({}).text, /run its probe/);
});

test('an obstructed tube is called so, and Go is not invited', () => {
  const advice = card({ away: true, tubeRefusals: { 'go-to': { cause: 'tube-not-open', reason: `${TUBE} is obstructed` } } });
  assert.deepEqual(advice, { tone: 'warn', title: `${TUBE} is obstructed`, text: 'Choose another tube.' });
});

test('a name that is not on the sheet is told from one that is no tube', () => {
  assert.equal(card({ typed: 'R999C1', tube: null }).title, 'R999C1 is not on this tubesheet');
  assert.equal(card({ typed: 'banana', tube: null }).title, '“banana” is not a tube’s name');
});

test('under a plugged tube no probe run is invited, nor a step towards one', () => {
  const advice = card({
    refusals: { probe: { cause: 'not-located', reason: 'not located', next: 'check-position' } },
    tubeRefusals: { probe: { cause: 'tube-not-open', reason: `${TUBE} is plugged` } },
  });
  assert.match(advice.text, /is plugged, so no probe may run/);
  assert.deepEqual([advice.tone, advice.command], [undefined, undefined]);
});

test('a refused probe run gives way to the command that the service names', () => {
  const advice = card({ refusals: { probe: { cause: 'not-retracted', reason: 'not retracted', next: 'retract' } } });
  assert.deepEqual([advice.tone, advice.command], [undefined, 'retract']);
});

test('a job that cannot run is not called ready to start, and the remedy names a page', () => {
  const job = { state: 'open', totals: { listed: 3, extras: 0, queued: 3 } };
  const scan = { cause: 'job-on-other-sheet', reason: 'elsewhere', data: { sheet: 'cold.csv' }, next: null };
  assert.equal(card({ page: 'job', job }).title, 'Start the job');
  assert.equal(card({ page: 'job', job, refusals: { scan } }).text, 'Go back to it on the Outage page.');
});
