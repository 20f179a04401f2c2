// Signing in and out. The session is a cookie that no script can read.

import { request } from './api.js';
import { attempt } from './commands.js';
import { ui, update } from './store.js';

/** Whether the service shows nothing until somebody who may watch has signed in. */
export const mustSignIn = () => Boolean(ui.session?.accounts && (!ui.session.name || ui.session.why_not.watch));

/** Asks who is signed in. What is known stays, if the service does not answer. */
export async function readSession() {
  const before = ui.session;
  const session = await request('GET', '/session').catch(() => before);
  // A sign-in or sign-out that came meanwhile is the newer word.
  if (ui.session === before) {
    update({ session, sessionEnded: Boolean(session?.accounts && !session.name && (before?.name || ui.sessionEnded)) });
  }
}

/** @param {string} name @param {string} password */
export function signIn(name, password) {
  return attempt(async () => update({ session: await request('POST', '/session', { name, password }), sessionEnded: false }));
}

export function signOut() {
  return attempt(async () => {
    await request('DELETE', '/session');
    update({ session: { accounts: true, name: null, why_not: {} }, sessionEnded: false });
  });
}
