// The two sockets: the state, and the camera's frames.

import { ended } from './commands.js';
import { mustSignIn, readSession } from './session.js';
import { ui, update } from './store.js';

/** States come twice a second at least. */
const SILENCE_MS = 1500;
const OLDEST_STATE_MS = 1000;
/** A pulled cable closes no socket, so one that stays silent is replaced. */
const GIVE_UP_MS = 5000;
const RECONNECT_MS = 1000;
const FRAME_LIFE_MS = 2000;

/** @type {WebSocket | null} */
let camera = null;

/** @param {string} path */
const open = (path) => new WebSocket(location.origin.replace(/^http/, 'ws') + path);

/** A session that ends closes its sockets, so each attempt begins by asking who is signed in. */
export async function connect() {
  await Promise.race([readSession(), new Promise((resolve) => setTimeout(resolve, GIVE_UP_MS))]);
  if (mustSignIn()) {
    setTimeout(connect, RECONNECT_MS);
  } else {
    openLive();
  }
}

function openLive() {
  const socket = open('/api/live');
  let silence = 0;
  let giveUp = setTimeout(reconnect, GIVE_UP_MS);

  function reconnect() {
    clearTimeout(giveUp);
    clearTimeout(silence);
    socket.onclose = socket.onmessage = null;
    socket.close();
    camera?.close();
    camera = null;
    update({ stale: 'link' });
    setTimeout(connect, RECONNECT_MS);
  }

  socket.onopen = () => update({ connection: ui.connection + 1 });
  socket.onclose = reconnect;
  socket.onmessage = ({ data }) => {
    clearTimeout(giveUp);
    clearTimeout(silence);
    giveUp = setTimeout(reconnect, GIVE_UP_MS);
    silence = setTimeout(() => update({ stale: 'link' }), SILENCE_MS);
    receive(JSON.parse(data));
    followCamera();
  };
}

/** @param {import('./store.js').Json} message */
function receive(message) {
  if (message.type === 'state') {
    if (message.state.job?.number !== ui.state?.job?.number) {
      // What was chosen or read under one job must not reach the next.
      update({ retests: null, rejected: null, visit: null, listFile: null });
    }
    update({ state: message.state, stale: message.state.age_ms > OLDEST_STATE_MS ? 'loop' : null });
  } else if (message.type === 'operation') {
    ended(message.operation);
  } else if (message.type === 'tubes') {
    const statuses = new Map(message.full ? [] : ui.statuses);
    for (const [status, tubes] of Object.entries(message.tubes)) {
      tubes.forEach((/** @type {string} */ tube) => statuses.set(tube, status));
    }
    update({ statuses });
  }
}

/** Frames cost the service time, so a hidden tab asks for none. */
function followCamera() {
  if (document.hidden) {
    camera?.close();
    camera = null;
  } else if (!camera) {
    const socket = (camera = open('/api/camera'));
    socket.onmessage = ({ data }) => showFrame(URL.createObjectURL(data));
    socket.onclose = () => {
      if (camera === socket) {
        showFrame(null);
        setTimeout(() => camera === socket && (camera = null), RECONNECT_MS);
      }
    };
  }
}

/** @param {string | null} frame */
function showFrame(frame) {
  const old = ui.frame;
  if (old) {
    setTimeout(() => URL.revokeObjectURL(old), FRAME_LIFE_MS);
  }
  update({ frame });
}
