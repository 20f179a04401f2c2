import { html, nothing } from '../lit.js';
import { icon } from './icons.js';

/**
 * A card above the map. One that is grave, or a question, is announced by screen readers.
 *
 * @param {{id?: string, tone?: string, shape?: string, title: unknown, text?: unknown, actions?: unknown}} parts
 */
export const notice = ({ id, tone = '', shape = 'arrow', title, text = nothing, actions }) =>
  html`<div id=${id ?? nothing} class="notice ${tone}" role=${['bad', 'question'].includes(tone) ? 'alert' : nothing}>
    ${icon(shape)}
    <div class="words"><strong>${title}</strong><div>${text}</div></div>
    ${actions ? html`<div class="actions">${actions}</div>` : nothing}
  </div>`;
