// Sending a file, and showing by line why it was refused.

import { Refusal, request, withQuery } from '../api.js';
import { attempt, whyNot } from '../commands.js';
import { capital, sentence } from '../format.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { button, field, form, iconButton, status } from './widgets.js';

/** @typedef {Record<string, string>} Choice which part of a list to read, by the name of its parameter */

const MOST_BYTES = 32 * 2 ** 20;

/**
 * @param {string} method @param {string} path @param {File} file @param {Choice} [choice]
 * @param {(file: File, choice: Choice) => unknown} [readAgain] for a list, whose refusal a choice may mend
 * @returns {Promise<import('../store.js').Json>} null when the file is refused
 */
export async function upload(method, path, file, choice = {}, readAgain = undefined) {
  let answer = null;
  const choose = readAgain && ((/** @type {Choice} */ more) => readAgain(file, { ...choice, ...more }));
  const reject = (/** @type {string} */ reason, problems = [{ line: 0, cause: reason }]) => {
    update({ rejected: { name: file.name, problems, choose, page: ui.page } });
    requestAnimationFrame(() => /** @type {HTMLElement | null} */ (document.querySelector('#remedy :is(button, input)'))?.focus());
  };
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

/** The means to a problem's remedy, if it takes no more than reading the list again. @param {import('../store.js').Json} problem @param {(choice: Choice) => unknown} choose */
function remedyFor({ remedy, choices }, choose) {
  if (remedy === 'name-encoding') {
    return form(choose, html`${field('Encoding', 'encoding', { value: 'windows-1252', required: true, most: 80 })}${button('Read the list again', 'submit', { why: whyNot() })}`, 'links');
  }
  const part = /^choose-(generator|leg|probe|worksheet|table)$/.exec(remedy)?.[1];
  const offer = (/** @type {string} */ label, /** @type {string} */ value) => button(label, () => choose({ [String(part)]: value }), { why: whyNot() });
  return part && html`<div class="links">
    ${choices.map((/** @type {string} */ value) => offer(part === 'leg' ? `${capital(value)} leg` : `${capital(part)} ${value}`, value))}
    ${part === 'table' ? offer('All tables', 'all') : nothing}
  </div>`;
}

export function rejectedStage() {
  const { rejected } = ui;
  if (rejected?.page !== ui.page) {
    return null;
  }
  const remedy = rejected.choose && rejected.problems.map((problem) => remedyFor(problem, rejected.choose)).find(Boolean);
  return html`<div class="spread">
      <h3 role="alert">${status('warn', 'warning', `${rejected.name} was not loaded`)}</h3>
      ${iconButton('close', 'Close', () => update({ rejected: null }))}
    </div>
    <p class="muted">Nothing has changed. ${remedy ? 'Choose how to read it.' : 'Mend what is named here, and load it again.'}</p>
    ${remedy ? html`<div id="remedy">${remedy}</div>` : nothing}
    <table id="problems" class="lines">
      <thead><tr><th>Line</th><th>Problem</th></tr></thead>
      <tbody>${rejected.problems.map(({ line, cause }) => html`<tr><td>${line || 'File'}</td><td>${sentence(cause)}</td></tr>`)}</tbody>
    </table>`;
}
