// Swinging by hand, and trimming the zero on a known tube.

import { refuse, send, whyNot } from '../commands.js';
import { selectedTube, tool } from '../data.js';
import { parseNumber, sentence } from '../format.js';
import { holdJog, releaseJog, stepJog } from '../jog.js';
import { html, nothing } from '../lit.js';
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
  const range = tool().value.range_deg;
  const swing = (/** @type {Record<string, string>} */ { angle }) => {
    const deg = parseNumber(angle);
    if (deg === null || Math.abs(deg) > range) {
      refuse(`the angle must be a number from −${range} to ${range}`);
    } else {
      send('swing-to', { angle_deg: deg });
    }
  };
  return form(swing, html`<input id="angle" name="angle" required aria-label="Angle in degrees" placeholder="−${range} to ${range}°" />
    ${button('Swing', 'submit', { why: whyNot('swing-to') })}`, 'row');
}

function zeroTrim() {
  const tube = selectedTube();
  return html`<p class="muted">Go to a known tube with the secondary guide, and jog until you see it truly centred. The trim makes that the tube's angle.</p>
    ${commandButton(tube ? `It is centred under ${tube.id}` : 'Trim the zero', 'trim-zero', { details: { tube: tube?.id }, why: tube ? null : 'choose the tube on the map first' })}`;
}
