// The keyboard, but for Esc, which stop.js has. A key that moves the tool works only on the page that shows its button.

import { holdJog, stepJog } from './jog.js';
import { selectNext } from './selection.js';
import { ui, update } from './store.js';
import { mainMap } from './views/map.js';

/** @type {Record<string, (event: KeyboardEvent) => unknown>} */
const KEYS = {
  t: () => {
    update({ page: 'tube' });
    requestAnimationFrame(() => /** @type {HTMLInputElement | null} */ (document.getElementById('tube'))?.select());
  },
  n: () => selectNext(1),
  p: () => selectNext(-1),
  1: () => update({ guide: 'primary' }),
  2: () => update({ guide: 'secondary' }),
  g: (event) => event.repeat || document.getElementById('go')?.click(),
  a: (event) => jog(event, 1),
  d: (event) => jog(event, -1),
  '+': () => mainMap()?.zoom(1),
  '=': () => mainMap()?.zoom(1),
  '-': () => mainMap()?.zoom(-1),
  w: () => ui.state.walker && mainMap()?.followWalker(),
  0: () => mainMap()?.fit(),
};

/** A repeat is ignored, so that a key held through a stop starts nothing. @param {KeyboardEvent} event @param {number} direction */
function jog(event, direction) {
  if (ui.page === 'jog' && !event.repeat) {
    (event.shiftKey ? stepJog : holdJog)(direction);
  }
}

/** @param {EventTarget | null} target */
const takesText = (target) => target instanceof Element && target.matches('textarea, input:not([type=radio], [type=file])');

export function listenForKeys() {
  addEventListener('keydown', (event) => {
    const act = KEYS[event.key?.toLowerCase()];
    if (event.key === 'Enter' && event.repeat) {
      // A held Enter must not press whichever button gets the focus next.
      event.preventDefault();
    } else if (act && ui.state && !takesText(event.target) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      act(event);
    }
  });
}
