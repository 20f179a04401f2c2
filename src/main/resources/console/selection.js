// Choosing the tube to work on.

import { whyNoTube } from './advice.js';
import { whyNot } from './commands.js';
import { jobList, selectedTube, sheet, tubeRefusals } from './data.js';
import { ui, update } from './store.js';
import { explain } from './wording.js';

/** The Jog page stays, since a zero trim needs a tube. @param {string} id */
export function select(id) {
  update({ typed: id, page: ui.page === 'jog' ? 'jog' : 'tube', visit: null });
}

/** Why a command is not on offer for the selected tube, or null. @param {string} command */
export function whyNotAtTube(command, guide = ui.guide) {
  const tube = selectedTube();
  if (whyNot(command) || !tube) {
    return whyNot(command) ?? whyNoTube(ui.typed);
  }
  const refusals = tubeRefusals(tube.id, guide);
  if (!refusals) {
    return 'the move is being worked out';
  }
  return refusals[command] ? explain(refusals[command]) : null;
}

/** Whether Next and Previous follow the job's list, rather than the tubesheet. */
export const followsList = () => ui.statuses.size > 0 && ui.state.job?.totals.listed > ui.state.job?.totals.extras;

/** @returns {string[]} */
function order() {
  if (followsList()) {
    return [...new Set(/** @type {string[]} */ (jobList().value?.tubes.map((/** @type {{tube: string}} */ line) => line.tube)))];
  }
  return sheet()?.tubes.filter((tube) => tube.position === 'open').map((tube) => tube.id) ?? [];
}

/** @param {1 | -1} step */
export function selectNext(step) {
  const ids = order();
  const index = ids.indexOf(selectedTube()?.id ?? '');
  const next = ids.at(index < 0 ? Math.min(step, 0) : (index + step) % ids.length);
  if (next) {
    select(next);
  }
}
