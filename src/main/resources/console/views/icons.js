import { html } from '../lit.js';

/** @param {number} x @param {number} y @param {number} r */
const circle = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Outlines on a grid of 24. @type {Record<string, string>} */
const PATHS = {
  tube: `${circle(12, 12, 4)}M3 8V3h5M16 3h5v5M21 16v5h-5M8 21H3v-5`,
  walker: `${circle(5, 5, 2)}${circle(19, 5, 2)}${circle(5, 19, 2)}${circle(19, 19, 2)}M7 7l10 10M17 7L7 17`,
  jog: `${circle(12, 18, 2)}M3 12a11 11 0 0 1 18 0M3 7v5h5M21 7v5h-5`,
  job: 'M3 6l2 2 3-4M3 15l2 2 3-4M12 6h9M12 15h9M12 20h6',
  outage: 'M3 7h18v14H3zM7 3h10M3 12h18M10 16h4',
  calibrate: `${circle(12, 12, 7)}M12 2v6M12 16v6M2 12h6M16 12h6`,
  recover: `${circle(12, 12, 9)}${circle(12, 12, 4)}M5.6 5.6l3.6 3.6M18.4 5.6l-3.6 3.6M5.6 18.4l3.6-3.6M18.4 18.4l-3.6-3.6`,
  shift: 'M5 3h14v18H5zM9 8h6M9 12h6M9 16h3',
  design: 'M3 3v18h18M7 7c5 0 5 9 13 9',
  simulator: 'M9 3h6M10 3v6l-6 12h16L14 9V3M7 15h10',
  manual: 'M12 6C10 4 6 4 2 4v14c4 0 8 0 10 2c2-2 6-2 10-2V4c-4 0-8 0-10 2zM12 6v14',
  good: 'M4 13l5 5L20 7',
  close: 'M6 6l12 12M18 6L6 18',
  warning: 'M12 3L2 21h20zM12 10v5M12 18v.1',
  stopped: 'M8 2h8l6 6v8l-6 6H8l-6-6V8zM8 12h8',
  question: `${circle(12, 12, 10)}M9 9.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1-1.5 2M12 17.5v.1`,
  offline: 'M3 12h5M8 7v10M16 7v10M16 12h5M14 3l-4 18',
  working: 'M7 4l13 8-13 8z',
  idle: circle(12, 12, 8),
  next: 'M9 5l7 7-7 7',
  previous: 'M15 5l-7 7 7 7',
  arrow: 'M4 12h16M14 6l6 6-6 6',
  plus: 'M5 12h14M12 5v14',
  minus: 'M5 12h14',
  fit: 'M3 9V3h6M15 3h6v6M21 15v6h-6M9 21H3v-6',
  person: `${circle(12, 8, 4)}M4 21a8 7 0 0 1 16 0`,
  eye: `${circle(12, 12, 3)}M2 12c5-9 15-9 20 0c-5 9-15 9-20 0`,
  left: 'M4 4v6h6M4.5 10a8 8 0 1 1 1 6.5',
  right: 'M20 4v6h-6M19.5 10a8 8 0 1 0-1 6.5',
};

/** @param {string} name */
export const icon = (name) => html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
