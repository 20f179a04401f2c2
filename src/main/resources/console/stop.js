// Stop imports nothing and lives outside the rendered page, so that no defect elsewhere can take it away.

const PATIENCE_MS = 1500;

const button = /** @type {HTMLElement} */ (document.getElementById('stop'));
const warning = /** @type {HTMLElement} */ (document.getElementById('stop-failed'));

async function stop() {
  // A slow request is not given up, since a late stop is better than none.
  const overdue = setTimeout(() => (warning.hidden = false), PATIENCE_MS);
  // The lease only says whose stop it is. The service takes one without it.
  const headers = { 'Guidetube-Lease': button.dataset.lease ?? '' };
  const answer = await fetch('/api/stop', { method: 'POST', headers, priority: 'high', keepalive: true }).catch(() => null);
  clearTimeout(overdue);
  warning.hidden = answer?.ok ?? false;
}

warning.querySelector('button')?.addEventListener('click', () => (warning.hidden = true));
// A hurried press may slide off the button before it is released, and so never become a click.
button.addEventListener('pointerdown', stop);
button.addEventListener('click', (event) => event.detail === 0 && stop());
addEventListener('keydown', (event) => event.key === 'Escape' && !event.repeat && stop(), { capture: true });
