import { ui, update } from './store.js';
import { explain } from './wording.js';

/** @typedef {import('./store.js').Json} Json */
/** @typedef {{value: Json, refusal: Refusal | null, fresh: boolean}} Fetched `fresh` once it is of the revision asked for */

const RETRY_MS = 2000;

export class Refusal extends Error {
  /** @param {{code: string, reason: string, cause?: string | null, data?: Json, problems?: Json[]}} body */
  constructor({ code, problems = [], ...why }) {
    super(explain(why), { cause: why.cause });
    this.code = code;
    this.problems = problems;
  }
}

/** @param {string} path @param {Record<string, string>} parameters those that are empty are left out */
export function withQuery(path, parameters) {
  const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== '')).toString();
  return query ? `${path}?${query}` : path;
}

/**
 * @param {string} method
 * @param {string} path below /api
 * @param {Blob | object} [body]
 * @returns {Promise<Json>} rejects with a {@link Refusal}
 */
export async function request(method, path, body) {
  const headers = new Headers(ui.lease ? { 'Guidetube-Lease': ui.lease.lease } : {});
  if (body) {
    headers.set('Content-Type', body instanceof Blob ? 'application/octet-stream' : 'application/json');
  }
  const answer = await fetch(`/api${path}`, { method, headers, body: body instanceof Blob ? body : JSON.stringify(body) }).catch(() => {
    throw new Refusal({ code: 'unreachable', reason: 'the service did not answer' });
  });
  const json = await answer.json().catch(() => null);
  if (!answer.ok) {
    throw new Refusal(json ?? { code: 'internal', reason: `the service answered with status ${answer.status}` });
  }
  return json;
}

/**
 * Makes a reader that a view may call on every redraw. It fetches when the path or the revision has changed, with one
 * request under way at most. An older revision stays on show meanwhile, but never the answer for another path.
 *
 * @returns {(path: string, ...revision: unknown[]) => Fetched}
 */
export function resource() {
  /** @type {{path: string, key: string, value: Json, refusal: Refusal | null}} */
  let held = { path: '', key: '', value: null, refusal: null };
  let busy = false;

  /** @param {string} path @param {string} key */
  async function load(path, key) {
    busy = true;
    try {
      held = { path, key, value: await request('GET', path), refusal: null };
    } catch (error) {
      const refusal = /** @type {Refusal} */ (error);
      if (['unreachable', 'busy'].includes(refusal.code)) {
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      } else {
        held = { path, key, value: null, refusal };
      }
    }
    busy = false;
    update();
  }

  return (path, ...revision) => {
    const key = JSON.stringify([path, ui.connection, revision]);
    if (key !== held.key && !busy && ui.stale !== 'link') {
      load(path, key);
    }
    return held.path === path ? { ...held, fresh: key === held.key } : { value: null, refusal: null, fresh: false };
  };
}
