// The page that stands in for the console until somebody has signed in, and that person's place in the header.

import { inControl } from '../commands.js';
import { sentence } from '../format.js';
import { html, nothing } from '../lit.js';
import { signIn, signOut } from '../session.js';
import { ui } from '../store.js';
import { button, focusOn, form, status } from './widgets.js';

export function signInPage() {
  const problem = ui.message?.refused ? ui.message.text : ui.session.why_not.watch && sentence(ui.session.why_not.watch);
  if (!document.getElementById('sign-in')) {
    // The browser's own autofocus works only once in a page's life.
    focusOn('#account');
  }
  return html`<header><h1><img src="/console/icon.svg" alt="" />guidetube</h1></header>
    <section id="sign-in" class="stack" aria-label="Sign in">
      <h3>Sign in</h3>
      ${ui.sessionEnded ? html`<p>You were signed out: the service has restarted, or your account has changed. The tool may still be working.</p>` : nothing}
      ${form(submit, html`<label class="field"><span>Name</span><input id="account" name="name" required maxlength="80" spellcheck="false" /></label>
        <label class="field"><span>Password</span><input id="password" name="password" type="password" required maxlength="200" /></label>
        ${button('Sign in', 'submit', { id: 'sign-in-now', look: 'main' })}`)}
      <div role="alert">${problem ? status('warn', 'warning', problem) : nothing}</div>
      <p class="muted">Stop works without signing in.</p>
    </section>`;
}

/** @param {Record<string, string>} fields */
async function submit({ name, password }) {
  if (!(await signIn(name, password))) {
    focusOn('#password');
  }
}

export function account() {
  const { name, role } = ui.session ?? {};
  return name
    ? html`<div id="account-held"><span class="muted" title="${name}, ${role}">${inControl() ? `Signed in as ${role}` : `${name}, ${role}`}</span>
        ${button('Sign out', signOut, { id: 'sign-out', look: 'small' })}</div>`
    : nothing;
}
