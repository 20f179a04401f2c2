// Swinging by hand, and trimming the zero on a known tube.

import { request } from '../api.js';
import { refuse, send, sendAndTell, whyNot } from '../commands.js';
import { calibrations, selectedTube, tool, trimOf } from '../data.js';
import { degrees, parseNumber, sentence } from '../format.js';
import { holdJog, releaseJog, stepJog } from '../jog.js';
import { html, nothing } from '../lit.js';
import { whyNotAtTube } from '../selection.js';
import { ui, update } from '../store.js';
import { icon } from './icons.js';
import { because, button, choice, commandButton, form, section } from './widgets.js';

const STEPS_DEG = [0.05, 0.2, 1, 5];

export const jogPanel = () => html`
  ${section('Hold to jog', html`<div class="row even">${hold(1)}${hold(-1)}</div>${because(ui.jogging ? null : whyNot('jog-held'))}`)}
  ${section('Step', html`
    ${choice('Step', STEPS_DEG.map((deg) => [deg, `${deg}°`]), ui.stepDeg, (stepDeg) => update({ stepDeg }))}
    <div class="row even">${step(1)}${step(-1)}</div>`)}
  ${section('Swing to an angle', swingTo())}
  ${section('Lift', html`<div class="row even">${commandButton('Extend', 'extend')}${commandButton('Retract', 'retract')}</div>`)}
  ${section('Zero trim', zeroTrim())}`;

/** @param {number} direction */
function hold(direction) {
  const why = ui.jogging === direction ? null : whyNot('jog-held');
  const pointer = (/** @type {PointerEvent} */ event) => event.button === 0 && holdJog(direction);
  const key = (/** @type {KeyboardEvent} */ event) => [' ', 'Enter'].includes(event.key) && !event.repeat && holdJog(direction);
  return html`<button type="button" class="hold" aria-pressed=${ui.jogging === direction} aria-disabled=${why !== null}
    title=${why ? sentence(why) : nothing} @pointerdown=${pointer} @pointerleave=${releaseJog} @keydown=${key}>
    ${icon(direction > 0 ? 'left' : 'right')}${direction > 0 ? 'Counter-clockwise' : 'Clockwise'}<kbd>${direction > 0 ? 'A' : 'D'}</kbd>
  </button>`;
}

/** @param {number} direction */
function step(direction) {
  const why = whyNot('jog-by');
  return html`<button type="button" aria-disabled=${why !== null} title=${why ? sentence(why) : nothing} @click=${() => stepJog(direction)}>
    ${direction > 0 ? '+' : '−'}${ui.stepDeg}°<kbd>Shift ${direction > 0 ? 'A' : 'D'}</kbd>
  </button>`;
}

function swingTo() {
  const { min_deg: min, max_deg: max } = tool().value;
  const range = `−${-min} to ${max}`;
  const swing = (/** @type {Record<string, string>} */ { angle }) => {
    const deg = parseNumber(angle);
    if (deg === null || deg < min || deg > max) {
      refuse(`the angle must be a number from ${range}`);
    } else {
      send('swing-to', { angle_deg: deg });
    }
  };
  return form(swing, html`<input id="angle" name="angle" required aria-label="Angle in degrees" placeholder="${range}°" />
    ${button('Swing', 'submit', { why: whyNot('swing-to') })}`, 'row');
}

function zeroTrim() {
  const tube = selectedTube();
  const trim = ui.state.calibration !== null && trimOf(calibrations().value?.calibrations.at(-1));
  const result = async () => `The zero is trimmed. ${netTrim(trimOf((await request('GET', '/calibrations')).calibrations.at(-1)))}`;
  const why = whyNotAtTube('trim-zero', 'secondary');
  return html`<p id="net-trim" class="muted">${trim ? netTrim(trim) : 'Go to a known tube with the secondary guide, and jog until you see it truly centred.'}</p>
    ${button(tube ? `It is centred under ${tube.id}` : 'Trim the zero', () => sendAndTell('trim-zero', { tube: tube?.id }, result), { id: 'trim-zero', why })}`;
}

/** @param {{value: number, limit: number}} figure */
const netTrim = ({ value, limit }) => `The net trim is ${degrees(value)}, and ${limit}° either way is the most.`;
