// Adding retests to the job: they are read first, so that the operator sees what will be added.

import { send, tell, whyNot } from '../commands.js';
import { counted } from '../format.js';
import { html } from '../lit.js';
import { ui, update } from '../store.js';
import { upload } from './rejected.js';
import { button, field, fileButton, form, warnings } from './widgets.js';

const MOST_NAMED = 12;

/** @param {File} file @param {Record<string, string>} [lines] */
async function read(file, lines) {
  const job = ui.state.job.number;
  const list = await upload('POST', '/lists', file, lines, read);
  update({ retests: list && job === ui.state.job.number ? { ...list, job } : null });
}

export function retests() {
  if (!ui.retests) {
    return form(
      ({ tubes }) => read(new File([tubes], 'typed.txt')),
      html`<textarea id="retest-tubes" name="tubes" rows="2" required aria-label="Tubes to retest" placeholder="R12C34, one a line" spellcheck="false"></textarea>
        <div class="row even">${button('Read these', 'submit', { id: 'read-retests', why: whyNot() })}${fileButton('Load a file…', 'retest-file', read)}</div>`,
    );
  }
  const { tubes, job } = ui.retests;
  const names = tubes.slice(0, MOST_NAMED).map((/** @type {Record<string, string>} */ line) => [line.tube, line.probe, line.extent].join(' ').trim()).join(', ');
  const add = async (/** @type {Record<string, string>} */ { reason }) => {
    if (await send('add-retests', { job, tubes, reason })) {
      update({ retests: null });
      tell(`${counted(tubes.length, 'retest')} added.`);
    }
  };
  return form(add, html`<p>${names}${tubes.length > MOST_NAMED ? ', …' : ''}</p>
    ${warnings(ui.retests.warnings)}
    ${field('Reason', 'reason', { required: true, hint: 'Bad data, restricted, …' })}
    <div class="row even">
      ${button(`Add ${counted(tubes.length, 'retest')}`, 'submit', { id: 'add-retests', look: 'main', why: whyNot('add-retests') })}
      ${button('Cancel', () => update({ retests: null }))}
    </div>`);
}
