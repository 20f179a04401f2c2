// All that the page is drawn from. Changes go through update(), which redraws once a frame at most.

/** @typedef {any} Json a value of the API, as openapi.yaml describes it */

export const ui = {
  /** The service's latest State. @type {Json} */
  state: null,
  /** Why the state cannot be trusted, if it cannot. @type {'link' | 'loop' | null} */
  stale: 'link',
  /** Counts connections, so that everything is fetched afresh after each. */
  connection: 0,
  /** The status of each tube of the job. Replaced, never changed. @type {Map<string, string>} */
  statuses: new Map(),
  /** The camera's latest frame, as a URL. @type {string | null} */
  frame: null,
  /** Who is signed in, and what their role may not do. Null until the service has said. @type {Json} */
  session: null,
  /** Whether the session ended by no act of this page. */
  sessionEnded: false,
  /** @type {{lease: string, id: string, name: string} | null} */
  lease: null,
  takingOver: false,
  /** @type {{text: string, refused: boolean} | null} */
  message: null,

  page: 'tube',
  /** What stands in the tube field. The selected tube is the one that this names. */
  typed: '',
  guide: 'secondary',
  stepDeg: 1,
  /** The direction of the jog that is being held, or 0. */
  jogging: 0,
  preparing: false,
  comparingJaws: false,
  /** The list file last chosen, to be read again with another choice of lines. @type {File | null} */
  listFile: null,
  /** The file last refused, with its problems, and for a list the means to read it again. @type {Json} */
  rejected: null,
  /** The number of the job that is about to be closed or abandoned. @type {number | null} */
  closing: null,
  /** Retests that have been read, and not yet added, with the number of their job. @type {Json} */
  retests: null,
  /** The visit whose frame is enlarged. @type {Json} */
  visit: null,
  faultsOnly: false,
  /** The journal's line of the fault that is plotted, with when it was opened. @type {Json} */
  incident: null,
  /** The index of its frame that is enlarged. @type {number | null} */
  incidentFrame: null,
};

let draw = () => {};
let pending = false;

/** @param {() => void} drawPage */
export function onUpdate(drawPage) {
  draw = drawPage;
  update();
}

/** @param {Partial<typeof ui>} changes */
export function update(changes = {}) {
  Object.assign(ui, changes);
  if (!pending) {
    pending = true;
    requestAnimationFrame(() => {
      pending = false;
      draw();
    });
  }
}

/**
 * Remembers the latest result for as long as the arguments are the same objects.
 *
 * @template {unknown[]} A
 * @template R
 * @param {(...args: A) => R} compute
 * @returns {(...args: A) => R}
 */
export function memo(compute) {
  /** @type {{args: A, result: R} | null} */
  let last = null;
  return (...args) => {
    if (!last || args.some((arg, i) => arg !== last?.args[i])) {
      last = { args, result: compute(...args) };
    }
    return last.result;
  };
}
