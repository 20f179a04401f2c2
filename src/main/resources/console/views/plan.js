import { refuse } from '../commands.js';
import { onlyGuide } from '../data.js';
import { count, duration, sentence } from '../format.js';
import { html } from '../lit.js';
import { choice, warnings } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

const MOST_UNREACHABLE_SHOWN = 100;

/**
 * Shows the service's choice, so that every console shows the same one.
 *
 * @param {string | null} why it cannot be changed @param {(only: string | null) => unknown} choose
 */
export const probesChoice = (why, choose) =>
  choice('Probes', [['', 'Both probes'], ['primary', 'Primary'], ['secondary', 'Secondary']], onlyGuide(), (only) => (why ? refuse(why) : choose(only || null)));

/** A plan beside its lower bound and its baselines. @param {import('../api.js').Fetched} fetched */
export function planTable({ value: plan, refusal, fresh }) {
  if (!fresh || refusal) {
    return html`<p class="muted">${fresh && refusal ? sentence(refusal.message) : 'Planning…'}</p>`;
  }
  const { walk } = plan;
  const row = (/** @type {string} */ label, /** @type {Json} */ figures, /** @type {number} */ moves = figures.placements, look = 'muted') =>
    html`<tr class=${look}><th scope="row">${label}</th><td>${count(figures.shots)}</td><td>${count(moves)}</td><td>${duration(3600 * figures.hours)}</td></tr>`;
  const unreachable = plan.unreachable.slice(0, MOST_UNREACHABLE_SHOWN).map((/** @type {Json} */ { tube, reason }) => `${tube} cannot be reached: ${reason}`);
  const unlisted = plan.unreachable.length - unreachable.length;
  return html`<table id="plan" class="figures">
      <thead><tr><td></td><th>Shots</th><th>${walk ? 'Steps' : 'Moves'}</th><th>Time</th></tr></thead>
      <tbody>
        ${row('This plan', plan.figures, walk?.steps, 'strong')} ${row('Lower bound', plan.lower_bound, walk?.fewest_steps)}
        ${walk ? row('Greedy walk', walk.greedy, walk.greedy_steps) : [row('Row by row', plan.row_by_row), row('One probe', plan.single_probe)]}
      </tbody>
    </table>
    ${warnings(unlisted ? [`${count(plan.unreachable.length)} tubes cannot be reached. These are the first.`, ...unreachable] : unreachable)}`;
}
