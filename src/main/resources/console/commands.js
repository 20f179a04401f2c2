// Asking the service for things, and telling the operator what came of it.

import { Refusal, request } from './api.js';
import { sentence } from './format.js';
import { ui, update } from './store.js';
import { explain } from './wording.js';

const NEWS_MS = 5000;
const POLL_MS = 200;

export const inControl = () => ui.lease !== null && ui.state.control?.id === ui.lease.id;

/**
 * Why a control is disabled, or null. The service decides; this only says so beforehand.
 *
 * @param {string} [command] without one, for anything that takes control
 * @returns {string | null}
 */
export function whyNot(command = '') {
  if (ui.stale) {
    return 'the console has no live state';
  }
  const forbidden = ui.session?.why_not[command || 'control'];
  if (forbidden) {
    return forbidden;
  }
  if (!inControl()) {
    return ui.state.control ? `${ui.state.control.name} has control` : 'take control first';
  }
  const refusal = ui.state.refusals[command];
  return refusal ? explain(refusal) : null;
}

/** It stays until it is dismissed, or the operator does something else. @param {string} reason */
export function refuse(reason) {
  update({ message: { text: sentence(reason), refused: true } });
}

/** @param {string} text */
export function tell(text) {
  const message = { text, refused: false };
  update({ message });
  setTimeout(() => ui.message === message && update({ message: null }), NEWS_MS);
}

/** Runs requests, and shows their refusal if there is one. @param {() => Promise<unknown>} requests */
export async function attempt(requests) {
  update({ message: null });
  try {
    await requests();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    refuse(error.message);
    return false;
  }
}

/** randomUUID would need TLS on any address but loopback. */
export const newId = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** @param {string} command @param {object} details */
const submit = (command, details) => request('POST', '/commands', { id: newId(), stamp: ui.state.stamp, command, ...details });

/** Resolves to whether the command was accepted. @param {string} command @param {object} [details] */
export const send = (command, details = {}) => attempt(() => submit(command, details));

/** Sends a short command, and tells its result once it is done. @param {string} command @param {object} details @param {() => Promise<string>} result */
export const sendAndTell = (command, details, result) =>
  attempt(async () => {
    let operation = await submit(command, details);
    while (operation.state === 'running') {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      operation = await request('GET', `/operations/${operation.id}`);
    }
    if (operation.state === 'done') {
      tell(await result());
    }
  });

/** One that a fault has ended needs no message, as the fault is on show. @param {import('./store.js').Json} operation */
export function ended(operation) {
  if (operation.state === 'declined' && inControl()) {
    refuse(`${operation.name}: ${explain(operation)}`);
  }
}
