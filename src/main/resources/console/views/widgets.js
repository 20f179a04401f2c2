// The parts that every page is made of.

import { refuse, send, tell, whyNot } from '../commands.js';
import { capital, sentence } from '../format.js';
import { html, keyed, live, nothing } from '../lit.js';
import { ui } from '../store.js';
import { icon } from './icons.js';

/** @typedef {{why?: string | null, id?: string, look?: string, key?: string}} Options `why` disables it */

/**
 * A disabled button keeps its place in the tab order, and says why when it is pointed at or pressed. The second half
 * of a double click is dropped, since another button may be under the pointer by then.
 *
 * @param {unknown} label
 * @param {(() => unknown) | 'submit'} act
 * @param {Options} [options]
 */
export function button(label, act, { why = null, id, look = '', key } = {}) {
  const press = (/** @type {MouseEvent} */ event) => {
    if (event.detail > 1) {
      event.preventDefault();
    } else if (why) {
      event.preventDefault();
      refuse(why);
    } else if (act !== 'submit') {
      act();
    }
  };
  return html`<button type=${act === 'submit' ? 'submit' : 'button'} id=${id ?? nothing} class=${look}
    aria-disabled=${why !== null} title=${why ? sentence(why) : nothing} @click=${press}
    >${label}${key ? html`<kbd>${key}</kbd>` : nothing}</button>`;
}

/** @param {unknown} label @param {string} command @param {Options & {details?: object}} [options] */
export function commandButton(label, command, { details, why = null, ...options } = {}) {
  return button(label, () => send(command, details), { id: command, ...options, why: whyNot(command) ?? why });
}

/** @param {string} name of the icon @param {string} label @param {() => unknown} act */
export const iconButton = (name, label, act) =>
  html`<button type="button" class="square" aria-label=${label} title=${label} @click=${act}>${icon(name)}</button>`;

/** The reason under a disabled control. @param {string | null} why */
export const because = (why) => html`<p class="because">${why ? sentence(why) : nothing}</p>`;

/**
 * @param {(fields: Record<string, string>) => unknown} act the form is emptied when this resolves to true
 * @param {unknown} content
 */
export function form(act, content, look = 'stack') {
  const submit = async (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    const element = /** @type {HTMLFormElement} */ (event.target);
    const fields = [...new FormData(element)].map(([name, value]) => [name, String(value).trim()]);
    if ([...element.querySelectorAll('[required]')].some((input) => !(/** @type {HTMLInputElement} */ (input).value.trim()))) {
      refuse('spaces alone will not do; type some words');
    } else if ((await act(Object.fromEntries(fields))) === true) {
      element.reset();
    }
  };
  return html`<form class=${look} autocomplete="off" @submit=${submit}>${content}</form>`;
}

/**
 * Numbers are typed as text too, since a number field reads them by the browser's locale.
 *
 * @param {string} label @param {string} name
 * @param {{value?: string, hint?: string, required?: boolean, most?: number}} [options]
 */
export const field = (label, name, { value = '', hint = '', required = false, most = 500 } = {}) =>
  html`<label class="field"><span>${label}</span>
    <input name=${name} value=${value} placeholder=${hint} maxlength=${most} ?required=${required} spellcheck="false" /></label>`;

/**
 * @template {string | number} T
 * @param {string} label @param {[T, string][]} options @param {T} chosen @param {(value: T) => unknown} choose
 */
export const choice = (label, options, chosen, choose) =>
  html`<div class="choice" role="radiogroup" aria-label=${label}>
    ${options.map(([value, text]) => html`<label><input type="radio" name=${label} .checked=${live(value === chosen)}
      @change=${() => choose(value)} />${text}</label>`)}
  </div>`;

/** A choice that is read with its form. The first is chosen at first. @param {string} label @param {string} name @param {[string, string][]} options */
export const radios = (label, name, options) =>
  html`<div class="choice" role="radiogroup" aria-label=${label}>
    ${options.map(([value, text], index) => html`<label><input type="radio" name=${name} value=${value} ?checked=${index === 0} />${text}</label>`)}
  </div>`;

/** @param {string} label @param {string} id @param {(file: File) => unknown} take */
export function fileButton(label, id, take) {
  const chosen = (/** @type {Event} */ event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    const file = input.files?.[0];
    // Emptied, so that the same file can be chosen again once it is mended.
    input.value = '';
    return file && take(file);
  };
  return html`${button(label, () => document.getElementById(id)?.click(), { why: whyNot() })}
    <input type="file" id=${id} hidden @change=${chosen} />`;
}

/** @param {string} path below /api, with a query or without @param {[string, string][]} choices each label and its query */
export const downloads = (path, choices) =>
  html`<div class="links">${choices.map(([label, query]) => html`<a href="/api${path}${path.includes('?') ? '&' : '?'}${query}" download>${label}</a>`)}</div>`;

/**
 * A command that needs a reason, folded away until it is wanted.
 *
 * @param {string} label @param {string} command
 * @param {object | ((typed: Record<string, string>) => object)} details may be made from the other fields
 * @param {{hint: string, done: string, id?: string, fields?: unknown}} parts `done` is told once it is accepted
 */
export function withReason(label, command, details, { hint, done, id, fields = nothing }) {
  const job = ui.state.job?.number;
  const why = whyNot(command);
  const submit = async (/** @type {Record<string, string>} */ { reason, ...typed }) => {
    const accepted = await send(command, { job, ...(details instanceof Function ? details(typed) : details), reason });
    if (accepted) {
      tell(done);
      // The form may go with the edit, and would take the focus with it.
      focusOn('#tube');
    }
    return accepted;
  };
  // Keyed, so that a reason that was typed for one edit or job is never sent with another.
  return keyed(`${job} ${label}`, folded(label, form(submit, html`${fields}${field('Reason', 'reason', { required: true, hint })}
    ${button(label, 'submit', { id, why })}${why ? because(why) : nothing}`)));
}

/** Waits for the next drawing, which may be what makes the element. @param {string} selector */
export function focusOn(selector) {
  requestAnimationFrame(() => {
    const element = /** @type {HTMLInputElement | null} */ (document.querySelector(selector));
    element?.focus();
    element?.select?.();
  });
}

/** @param {string} title @param {unknown} content */
export const section = (title, content) => html`<section class="stack"><h2>${title}</h2>${content}</section>`;

/** @param {string} title @param {unknown} content */
export const folded = (title, content) => html`<details><summary>${title}</summary><div class="stack">${content}</div></details>`;

/** @param {[unknown, unknown][]} pairs */
export const facts = (pairs) => html`<dl class="facts">${pairs.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;

/** @param {number} share from 0 to 1 */
export const bar = (share, tone = '') =>
  html`<svg class="bar ${tone}" aria-hidden="true"><rect height="100%" width="${100 * Math.max(0, Math.min(1, share || 0))}%" /></svg>`;

/** A state as a shape, a word and a colour. @param {string} tone @param {string} shape @param {unknown} text */
export const status = (tone, shape, text) => html`<span class="status ${tone}">${icon(shape)}<span>${text}</span></span>`;

/** Which leg a tubesheet maps, if its file says. @param {{text: string}} of */
export const identity = ({ text }) => (text ? html`<p class="muted">${capital(text)}</p>` : nothing);

/** @param {string[]} texts */
export const warnings = (texts) =>
  texts.length ? html`<ul class="warnings">${texts.map((text) => html`<li>${status('warn', 'warning', text)}</li>`)}</ul>` : nothing;
