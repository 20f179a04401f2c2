// Taking control, giving it up, and keeping it over a reload.

import { request } from './api.js';
import { attempt } from './commands.js';
import { ui, update } from './store.js';

const LEASE = 'guidetube.lease.1';

/** Stop imports nothing, so it finds the lease on its own button. @param {typeof ui.lease} lease */
function hold(lease) {
  document.getElementById('stop')?.setAttribute('data-lease', lease?.lease ?? '');
  update({ lease });
}

/** The lease is stored only between two pages, or a duplicated tab would be a second console in control. */
export function keepLeaseOverReloads() {
  const restore = () => {
    hold(ui.lease ?? JSON.parse(sessionStorage.getItem(LEASE) ?? 'null'));
    sessionStorage.removeItem(LEASE);
  };
  restore();
  addEventListener('pageshow', restore);
  addEventListener('pagehide', () => sessionStorage.setItem(LEASE, JSON.stringify(ui.lease)));
}

/** @param {string} name @param {boolean} takeover */
export function takeControl(name, takeover) {
  return attempt(async () => {
    hold(await request('POST', '/control', { name, takeover }));
    update({ takingOver: false });
  });
}

export function giveUpControl() {
  return attempt(async () => {
    await request('DELETE', '/control');
    hold(null);
  });
}
