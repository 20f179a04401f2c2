// How a tube looks in each state. Every mark has a shape of its own, so that colour is never the only signal.

/** @typedef {(pen: CanvasRenderingContext2D, r: number) => void} Shape drawn about the origin */
/** @typedef {{label: string, colour: string, shape: Shape, ink?: string}} Mark with an ink, it has room for the tube's name */

/** @param {number} r */
const stroke = (r) => Math.max(1, r * 0.26);

/** @type {Shape} */
const disc = (pen, r) => {
  pen.arc(0, 0, r, 0, 2 * Math.PI);
  pen.fill();
};

/** @type {Shape} */
const ring = (pen, r) => {
  pen.lineWidth = stroke(r);
  pen.arc(0, 0, Math.max(0.5, r - stroke(r) / 2), 0, 2 * Math.PI);
  pen.stroke();
};

/** @type {Shape} */
const bullseye = (pen, r) => {
  ring(pen, r);
  pen.beginPath();
  disc(pen, r * 0.45);
};

/** @type {Shape} */
const halfFull = (pen, r) => {
  ring(pen, r);
  pen.beginPath();
  pen.arc(0, 0, r, 0, Math.PI);
  pen.fill();
};

/** @type {Shape} */
const cross = (pen, r) => {
  pen.lineWidth = stroke(r);
  for (const side of [-0.7, 0.7]) {
    pen.moveTo(-0.7 * r, side * r);
    pen.lineTo(0.7 * r, -side * r);
  }
  pen.stroke();
};

/** @type {Shape} */
const struckRing = (pen, r) => {
  ring(pen, 1.3 * r);
  pen.moveTo(-0.8 * r, 0.8 * r);
  pen.lineTo(0.8 * r, -0.8 * r);
  pen.stroke();
};

/** @param {...[number, number]} corners @returns {Shape} */
function polygon(...corners) {
  return (pen, r) => {
    corners.forEach(([x, y]) => pen.lineTo(x * r, y * r));
    pen.fill();
  };
}

/** @param {number} w @param {number} h */
const box = (w, h) => polygon([-w, -h], [w, -h], [w, h], [-w, h]);

/** @type {Record<string, Mark>} */
export const MARKS = {
  waiting: { label: 'Waiting', colour: '--text', shape: ring, ink: '--text' },
  running: { label: 'Running', colour: '--active', shape: bullseye },
  complete: { label: 'Complete', colour: '--good', shape: disc, ink: '--ground' },
  skipped: { label: 'Excused', colour: '--muted', shape: box(1, 0.32) },
  undecided: { label: 'Retest or excuse', colour: '--warn', shape: polygon([0, -1.05], [1.1, 0.85], [-1.1, 0.85]) },
  requeued: { label: 'To run again', colour: '--warn', shape: halfFull },
  suspect: { label: 'Suspect', colour: '--bad', shape: polygon([0, -1.15], [1.15, 0], [0, 1.15], [-1.15, 0]) },
  open: { label: 'Not listed', colour: '--tube', shape: (pen, r) => disc(pen, r * 0.85), ink: '--text' },
  plugged: { label: 'Plugged', colour: '--muted', shape: cross },
  obstructed: { label: 'Obstructed', colour: '--muted', shape: box(0.85, 0.85) },
  foot: { label: 'Walker’s foot', colour: '--text', shape: disc },
  'bad-hold': { label: 'Bad hold', colour: '--warn', shape: struckRing },
};

/** @type {Record<string, string>} */
const SHARED = { incomplete: 'undecided', restricted: 'undecided', aborted: 'requeued', interrupted: 'requeued' };

/** @param {string} status a tube's status in the job, or else on the sheet */
export const markOf = (status) => MARKS[SHARED[status] ?? status] ?? MARKS.open;

/** @type {Map<string, string>} */
const palette = new Map();

/** A colour of the style sheet, for a canvas. @param {string} name */
export function colour(name) {
  if (!palette.has(name)) {
    palette.set(name, getComputedStyle(document.documentElement).getPropertyValue(name));
  }
  return palette.get(name) ?? '';
}

/** @param {CanvasRenderingContext2D} pen @param {Mark} mark @param {number} x @param {number} y @param {number} r */
export function drawMark(pen, mark, x, y, r) {
  pen.fillStyle = pen.strokeStyle = colour(mark.colour);
  pen.translate(x, y);
  pen.beginPath();
  mark.shape(pen, r);
  pen.translate(-x, -y);
}

/** A mark beside text, as in the legend: `<tube-mark status="complete">`. */
class TubeMark extends HTMLElement {
  static observedAttributes = ['status'];
  #canvas = Object.assign(document.createElement('canvas'), { width: 28, height: 28 });

  attributeChangedCallback() {
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext('2d'));
    pen.clearRect(0, 0, 28, 28);
    drawMark(pen, markOf(this.getAttribute('status') ?? ''), 14, 14, 11);
  }

  connectedCallback() {
    this.replaceChildren(this.#canvas);
  }
}

customElements.define('tube-mark', TubeMark);
