// A walking manipulator: what the map shows of it, its section of a page, and a step that a person must make.

import { sheet, walker } from '../data.js';
import { count, counted } from '../format.js';
import { html, nothing } from '../lit.js';
import { select } from '../selection.js';
import { feetAt, stanceInWords, stanceOf, stepInWords, stretchesOf } from '../stance.js';
import { memo, ui } from '../store.js';
import { commandButton, facts, section, status } from './widgets.js';

/** @typedef {import('../sheet.js').Sheet} Sheet */
/** @typedef {import('../store.js').Json} Json */
/** @typedef {import('../map/walker-layer.js').Walker} Walker */

/** @param {Json[] | undefined} json */
const stancesOf = (json) => json?.map(stanceOf) ?? [];
const routeOf = memo(stancesOf);
const plannedRouteOf = memo(stancesOf);

/** The tubes that the permitted step grips, while the operator is asked to make it. @param {Sheet | null} on */
function holdsAskedFor(on) {
  const permit = ui.state.walker?.step_permit;
  const shape = permit && walker().value;
  const asked = ui.state.questions.some((/** @type {Json} */ question) => question.kind === 'step-walker');
  return on && shape && asked ? feetAt(stanceOf(permit), shape.feet_mm).map((foot) => on.nearest(foot)) : [];
}

/**
 * @param {Sheet} on
 * @param {Json[]} proposed the walk that Go would make
 * @returns {Walker | null}
 */
export function walkerScene(on, proposed) {
  const now = ui.state.walker;
  const shape = now && walker().value;
  if (!shape) {
    return null;
  }
  const stance = now.stance ?? now.step_from;
  const goal = now.step_permit ?? proposed.at(-1);
  const ahead = stance ? stancesOf([stance, ...(proposed.length ? proposed : now.next_steps)]) : [];
  const route = now.steps_left ? routeOf(shape.route) : [];
  return {
    feetMm: shape.feet_mm,
    reachMm: shape.reach_mm,
    armDeg: shape.arm_deg,
    strideMm: shape.stride_mm,
    stance: stance && stanceOf(stance),
    stepping: Boolean(now.step_permit),
    steps: stretchesOf(ahead, shape.stride_mm)[0]?.slice(1) ?? [],
    goal: goal ? stanceOf(goal) : null,
    holdsToName: holdsAskedFor(on),
    route,
    badHolds: now.bad_holds.flatMap((/** @type {string} */ id) => on.find(id) ?? []),
  };
}

/** A walker with a plan's route, and nothing else of it if the plan is for another sheet. @param {Walker} shown @param {Json} plan @param {boolean} here @returns {Walker} */
export const withPlan = (shown, plan, here) => ({
  ...shown,
  ...(here ? {} : { stance: null, goal: null, steps: [], holdsToName: [], badHolds: [] }),
  route: plannedRouteOf(plan?.walk?.route),
});

export function walkerSection() {
  const now = ui.state.walker;
  if (!now) {
    return nothing;
  }
  const stands = now.stance ? stanceInWords(stanceOf(now.stance)) : status('muted', 'question', now.step_permit ? 'In mid-step' : 'Not known yet');
  const chip = (/** @type {string} */ id) => html`<button type="button" class="small" @click=${() => select(id)}><tube-mark status="bad-hold"></tube-mark>${id}</button>`;
  return section('Walker', html`<div id="walker" class="stack">
    <div class="live">${facts([['Stance', stands], ...(now.steps_left ? [['Steps left', count(now.steps_left)]] : [])])}</div>
    ${walker().value?.mount ? commandButton('Walk to the mount', 'walk-to-mount') : nothing}
    ${now.bad_holds.length
      ? html`${status('warn', 'warning', `${counted(now.bad_holds.length, 'bad hold')}, which no plan uses`)}
          <div class="links">${now.bad_holds.map(chip)}</div>${commandButton('Forget the bad holds', 'forget-bad-holds')}`
      : nothing}
  </div>`);
}

/** The step that the operator is asked to make, or null until it can be told. */
export function stepAskedFor() {
  const holds = holdsAskedFor(sheet()).map((tube) => tube.id);
  if (!holds.length) {
    return null;
  }
  const [from, to] = [ui.state.walker.step_from, ui.state.walker.step_permit].map(stanceOf);
  return { title: `${stepInWords(from, to)}, to ${stanceInWords(to)}`, holds };
}
