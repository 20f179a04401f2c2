// The controlled ways out when a pusher or a sensor is dead.

import { refuse, send, tell, whyNot } from '../commands.js';
import { parseNumber } from '../format.js';
import { html } from '../lit.js';
import { because, button, commandButton, field, form, section } from './widgets.js';

const SENSORS = [
  ['camera', 'Camera', 'The encoder gives the angle, and the switch the lift'],
  ['retracted-switch', 'Retracted switch', 'The camera shows that the guides are down'],
  ['end-switch', 'End switch', 'Only homing needs it'],
];

export const declareProbesClear = async () => (await send('declare-probes-clear')) && tell('Your statement is in the journal.');

export const recoveryPanel = () => html`
  ${section('A silent pusher or a freed probe', html`<p class="muted">Say this only when you have seen both probes wholly back in their guides. It holds until the next permit, stop, fault, release or change of operator.</p>
    ${button('Both probes are withdrawn', declareProbesClear, { id: 'declare-probes-clear', why: whyNot('declare-probes-clear') })}`)}
  ${section('The lift', html`<div class="row even">${commandButton('Retract', 'retract')}${commandButton('Test the lift', 'test-lift')}</div>`)}
  ${section('Override a dead sensor', form(override, html`
    <div class="options" role="radiogroup" aria-label="Sensor">
      ${SENSORS.map(([id, name, instead]) => html`<label><input type="radio" name="sensor" value=${id} required /><span>${name}<small>${instead}</small></span></label>`)}
    </div>
    <div class="grid wide-first">${field('Reason', 'reason', { required: true })}${field('Minutes', 'minutes', { value: '30', required: true })}</div>
    ${button('Override in my name', 'submit', { id: 'override', why: whyNot('override') })} ${because(whyNot('override'))}
    <p class="muted">It is logged, expires, and marks each visit made under it or under way now. No override moves the tool while a probe may be in.</p>`))}`;

/** @param {Record<string, string>} fields */
function override({ sensor, reason, minutes }) {
  const number = parseNumber(minutes);
  return number === null ? refuse('the minutes must be a number') : send('override', { sensor, reason, minutes: number });
}
