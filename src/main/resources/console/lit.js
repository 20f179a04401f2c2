// The one place that knows where lit is served from.
export { html, svg, render, nothing } from '/webjars/lit-html/3.3.2/lit-html.js';
export { keyed } from '/webjars/lit-html/3.3.2/directives/keyed.js';
export { live } from '/webjars/lit-html/3.3.2/directives/live.js';
