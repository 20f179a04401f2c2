// The manual, as a page of the console. In a window of its own it would take the reader away from Stop.

import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { button, section } from './widgets.js';

const ROOT = `${location.origin}/manual/`;
const INDEX = `${ROOT}index.html`;

/** The address being read, with its heading if it names one. */
let address = `${ROOT}docs/operator.html`;
/** The addresses read before it. @type {string[]} */
const earlier = [];
/** Each page by its address: null while it loads. They are asked for afresh after each connection. @type {Map<string, Element | null>} */
const articles = new Map();
let connection = 0;

const pageOf = (/** @type {string} */ url) => url.split('#')[0];

/** @param {string} page @returns {Element | null} */
function article(page) {
  if (connection !== ui.connection) {
    connection = ui.connection;
    articles.clear();
  }
  if (!articles.has(page)) {
    articles.set(page, null);
    load(page).then((loaded) => {
      articles.set(page, loaded);
      update();
    });
  }
  return articles.get(page) ?? null;
}

/** @param {string} page @returns {Promise<Element>} */
async function load(page) {
  const text = await fetch(page).then((answer) => answer.text()).catch(() => '');
  const loaded = new DOMParser().parseFromString(text, 'text/html').querySelector('article');
  if (!loaded) {
    return Object.assign(document.createElement('article'), { textContent: 'The service did not send this page.' });
  }
  for (const image of loaded.querySelectorAll('img')) {
    image.src = new URL(image.getAttribute('src') ?? '', page).href;
  }
  for (const link of loaded.querySelectorAll('a')) {
    link.href = new URL(link.getAttribute('href') ?? '', page).href;
    if (!link.href.startsWith(ROOT) || !link.pathname.endsWith('.html')) {
      link.target = '_blank';
    }
  }
  return loaded;
}

/** Opens a page of the manual in place. Any other link is left to the browser. @param {MouseEvent} event */
function follow(event) {
  const link = event.composedPath().find((element) => element instanceof HTMLAnchorElement);
  if (link && !link.target && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    earlier.push(address);
    address = link.href;
    update();
  }
}

function back() {
  address = earlier.pop() ?? address;
  update();
}

export function manualPanel() {
  const pages = [...(article(INDEX)?.querySelectorAll('#manual ~ table a') ?? [])];
  return section('Manual', html`<div class="links">
      ${button('Back', back, { id: 'manual-back', look: 'small', why: earlier.length ? null : 'no link has been followed yet' })}
      <a href=${address} target="_blank">Open in a new tab</a>
    </div>
    <ul id="contents" @click=${follow}>
      <li>${entry(INDEX, 'Overview')}</li>
      ${pages.map((link) => html`<li>${entry(/** @type {HTMLAnchorElement} */ (link).href, link.textContent ?? '')}</li>`)}
    </ul>`);
}

/** @param {string} url @param {string} title */
const entry = (url, title) => html`<a href=${url} aria-current=${pageOf(url) === pageOf(address) ? 'page' : nothing}>${title}</a>`;

export const manualStage = () =>
  html`<manual-page .view=${{ article: article(pageOf(address)), address, step: earlier.length }} @click=${follow}></manual-page>`;

/** Its shadow root keeps the manual's ids and styles apart from the console's: a heading "Stop" has the id "stop". */
class ManualPage extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #style = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `${ROOT}manual.css` });
  #shown = { article: /** @type {Element | null} */ (null), address: '', step: 0 };

  constructor() {
    super();
    this.#style.addEventListener('load', () => this.#scroll());
    this.#root.append(this.#style);
  }

  /** @param {{article: Element | null, address: string, step: number}} view */
  set view(view) {
    if (view.article && (view.article !== this.#shown.article || view.step !== this.#shown.step)) {
      // Following a link removes it, which would drop the keyboard's focus out of the page.
      const focused = this.#root.activeElement !== null;
      this.#shown.article?.remove();
      this.#root.append(view.article);
      this.#shown = view;
      this.#scroll();
      if (focused) {
        /** @type {HTMLElement | null} */ (this.closest('.cover'))?.focus();
      }
    }
  }

  #scroll() {
    const heading = this.#root.getElementById(decodeURIComponent(this.#shown.address.split('#')[1] ?? ''));
    if (heading) {
      heading.scrollIntoView();
    } else {
      this.closest('.cover')?.scrollTo(0, 0);
    }
  }
}

customElements.define('manual-page', ManualPage);
