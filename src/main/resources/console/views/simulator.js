// The simulator's speed, and the faults that it can stage.

import { request } from '../api.js';
import { attempt, refuse, tell, whyNot } from '../commands.js';
import { simulator } from '../data.js';
import { capital, parseNumber } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui } from '../store.js';
import { because, button, choice, form, section, status } from './widgets.js';

/** @typedef {import('../store.js').Json} Json */

const SPEEDS = [1, 3, 10, 30, 100];

export function speedChoice() {
  const { speed } = ui.state.simulator;
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  const set = (/** @type {number} */ chosen) => {
    const why = whyNot();
    return why ? refuse(why) : attempt(() => request('PUT', '/simulator/speed', { speed: chosen }));
  };
  return choice('Speed', speeds.map((each) => [each, `${each}×`]), speed, set);
}

export function simulatorPanel() {
  const faults = simulator().value?.faults ?? [];
  const injected = faults.filter((/** @type {Json} */ fault) => ui.state.simulator.faults.includes(fault.id));
  const none = html`<p class="muted">None. To recover from one, heal it here, and then follow the fault's next step.</p>`;
  return html`${section('Injected', injected.length ? injected.map(injectedRow) : none)}
    ${section('Inject a fault', html`${whyNot() ? because(whyNot()) : nothing}<div class="faults">${faults.map(faultRow)}</div>`)}`;
}

/** @param {Json} fault */
const injectedRow = ({ id, label }) =>
  html`<div class="spread">${status('warn', 'warning', capital(label))}
    ${button('Heal', () => attempt(() => request('DELETE', `/simulator/faults/${id}`)), { id: `heal-${id}`, look: 'small main', why: whyNot() })}</div>`;

/** @param {Json} fault */
function faultRow({ id, label, unit, magnitude, least, most, lasts }) {
  const why = whyNot() ?? (ui.state.simulator.faults.includes(id) ? 'it is injected already' : null);
  const inject = async (/** @type {Record<string, string>} */ fields) => {
    const size = unit ? parseNumber(fields.magnitude) : undefined;
    if (size === null || Number(size) < least || Number(size) > most) {
      refuse(`the size must be a number from ${least} to ${most}`);
    } else if ((await attempt(() => request('PUT', `/simulator/faults/${id}`, { magnitude: size }))) && !lasts) {
      tell(`Injected once: ${label}.`);
    }
  };
  return form(
    inject,
    html`<span class="name">${capital(label)}${unit ? html`<span class="muted">, ${unit}</span>` : nothing}</span>
      ${unit ? html`<input name="magnitude" value=${magnitude} aria-label="${label}, ${unit}" />` : nothing}
      ${button('Inject', 'submit', { id: `inject-${id}`, look: 'small', why })}`,
    'row',
  );
}
