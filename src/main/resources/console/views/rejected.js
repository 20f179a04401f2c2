// Sending a file, and showing by line why it was refused.

import { Refusal, request, withQuery } from '../api.js';
import { attempt } from '../commands.js';
import { capital, sentence } from '../format.js';
import { html } from '../lit.js';
import { ui, update } from '../store.js';
import { iconButton, status } from './widgets.js';

const MOST_BYTES = 32 * 2 ** 20;

/**
 * @param {string} method @param {string} path @param {File} file @param {Record<string, string>} [choice]
 * @returns {Promise<import('../store.js').Json>} null when the file is refused
 */
export async function upload(method, path, file, choice = {}) {
  let answer = null;
  const reject = (/** @type {string} */ reason, problems = [{ line: 0, cause: reason }]) => update({ rejected: { name: file.name, problems, page: ui.page } });
  update({ rejected: null });
  if (file.size > MOST_BYTES) {
    reject('the file is larger than 32 MiB');
    return null;
  }
  await attempt(async () => {
    try {
      answer = await request(method, withQuery(path, { name: file.name, ...choice }), file);
    } catch (error) {
      if (!(error instanceof Refusal && error.code === 'bad-input')) {
        throw error;
      }
      reject(error.message, error.problems.length ? error.problems : undefined);
    }
  });
  return answer;
}

/** A list is read by the same code as in a terminal, whose options are fields here. @param {string} cause */
const inOwnTerms = (cause) =>
  cause.replace(/ --(generator|leg|probe|worksheet|table|encoding)\b(?: NUMBER| (all))?/g, (_, name, value) => `${value ? ` “${value}” in` : ''} the ${capital(name)} field`);

export function rejectedStage() {
  const { rejected } = ui;
  return rejected?.page !== ui.page ? null : html`<div class="spread">
      <h3 role="alert">${status('warn', 'warning', `${rejected.name} was not loaded`)}</h3>
      ${iconButton('close', 'Close', () => update({ rejected: null }))}
    </div>
    <p class="muted">Nothing has changed. Mend what is named here, and load it again.</p>
    <table id="problems" class="lines">
      <thead><tr><th>Line</th><th>Problem</th></tr></thead>
      <tbody>${rejected.problems.map(({ line, cause }) => html`<tr><td>${line || 'File'}</td><td>${sentence(inOwnTerms(cause))}</td></tr>`)}</tbody>
    </table>`;
}
