// A jog that lasts while a key or button is held. The service ends it by itself when the renewals stop coming.

import { request } from './api.js';
import { newId, refuse, send, whyNot } from './commands.js';
import { ui, update } from './store.js';
import { explain } from './wording.js';

const RENEW_MS = 80;
/** A browser has few connections to a host, and Stop must always find one free. */
const MOST_UNANSWERED = 2;

/** @type {{id: string, timer: number} | null} */
let held = null;

/** @param {number} direction +1 is counter-clockwise */
export async function holdJog(direction) {
  const reason = whyNot('jog-held');
  if (held || reason) {
    releaseJog();
    refuse(reason ?? 'hold one direction at a time');
    return;
  }
  const id = newId();
  let unanswered = 0;
  const renew = async () => {
    if (unanswered < MOST_UNANSWERED) {
      unanswered++;
      await request('POST', '/jog', { id, held: true, stamp: ui.state.stamp }).catch((refusal) => notRenewed(id, refusal));
      unanswered--;
    }
  };
  held = { id, timer: setInterval(renew, RENEW_MS) };
  update({ jogging: direction });
  if (!(await send('jog-held', { id, direction })) && held?.id === id) {
    releaseJog();
  }
}

/** A jog that the link has ended is explained, even if its key has been released since. @param {string} id @param {import('./api.js').Refusal} refusal */
function notRenewed(id, { code, cause }) {
  if (held?.id === id) {
    releaseJog();
  }
  if (!held && (code === 'unreachable' || cause === 'jog-lapsed' || cause === 'state-too-old')) {
    refuse(explain({ cause: 'jog-lapsed', reason: '' }));
  }
}

export function releaseJog() {
  if (held) {
    clearInterval(held.timer);
    // If this is lost, the jog lapses all the same.
    request('POST', '/jog', { id: held.id, held: false }).catch(() => {});
    held = null;
    update({ jogging: 0 });
  }
}

/** @param {number} direction */
export function stepJog(direction) {
  const reason = whyNot('jog-by');
  return reason ? refuse(reason) : send('jog-by', { step_deg: direction * ui.stepDeg });
}

// Whatever could swallow the release ends the jog too.
for (const event of ['keyup', 'pointerup', 'pointercancel', 'blur', 'contextmenu', 'pagehide']) {
  addEventListener(event, (cause) => (cause.type !== 'blur' || cause.target === window) && releaseJog(), { capture: true });
}
document.addEventListener('visibilitychange', releaseJog);
