import { tool } from './data.js';
import { listenForKeys } from './keys.js';
import { keepLeaseOverReloads } from './lease.js';
import { html, render } from './lit.js';
import { connect } from './live.js';
import { mustSignIn } from './session.js';
import { onUpdate, ui } from './store.js';
import { shell } from './views/shell.js';
import { signInPage } from './views/sign-in.js';

const root = /** @type {HTMLElement} */ (document.getElementById('console'));

function page() {
  if (mustSignIn()) {
    return signInPage();
  }
  return ui.state && tool().value ? shell() : html`<p class="connecting" role="status">Connecting to guidetube…</p>`;
}

function draw() {
  // Should drawing fail, the old values stay greyed out instead of passing for live ones.
  root.classList.add('stale');
  render(page(), root);
  root.classList.toggle('stale', ui.stale !== null);
}

keepLeaseOverReloads();
listenForKeys();
onUpdate(draw);
connect();
