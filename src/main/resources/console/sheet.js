/** @typedef {{index: number, id: string, row: number, col: number, xMm: number, yMm: number, position: string}} Tube */
/** @typedef {{xMm: number, yMm: number}} Point */

/** @type {Record<string, string>} */
const POSITIONS = { o: 'open', p: 'plugged', x: 'obstructed' };

/** @param {Point} a @param {Point} b */
const squaredMm = (a, b) => (a.xMm - b.xMm) ** 2 + (a.yMm - b.yMm) ** 2;

/** @param {Point[]} points @param {number} marginMm */
export function boundsOf(points, marginMm) {
  const least = (/** @type {keyof Point} */ axis) => points.reduce((low, point) => Math.min(low, point[axis]), Infinity) - marginMm;
  const most = (/** @type {keyof Point} */ axis) => points.reduce((high, point) => Math.max(high, point[axis]), -Infinity) + marginMm;
  return { left: least('xMm'), right: most('xMm'), bottom: least('yMm'), top: most('yMm') };
}

/** A tubesheet, as seen from the tool. */
export class Sheet {
  #byId;

  /** @param {{name: string, pitch_mm: number, row: number[], col: number[], x_mm: number[], y_mm: number[], status: string}} json */
  constructor(json) {
    this.name = json.name;
    this.pitchMm = json.pitch_mm;
    /** @type {Tube[]} */
    this.tubes = json.row.map((row, index) => ({
      index,
      id: `R${row}C${json.col[index]}`,
      row,
      col: json.col[index],
      xMm: json.x_mm[index],
      yMm: json.y_mm[index],
      position: POSITIONS[json.status[index]],
    }));
    this.#byId = new Map(this.tubes.map((tube) => [tube.id, tube]));
    this.bounds = boundsOf(this.tubes, this.pitchMm / 2);
  }

  /** @param {string | null | undefined} id */
  find(id) {
    return this.#byId.get(id ?? '') ?? null;
  }

  /** @param {Point} point */
  nearest(point) {
    return this.tubes.reduce((best, tube) => (squaredMm(tube, point) < squaredMm(best, point) ? tube : best));
  }

  /** The tube that a click here means. @param {Point} point */
  at(point) {
    const tube = this.nearest(point);
    return squaredMm(tube, point) <= (0.75 * this.pitchMm) ** 2 ? tube : null;
  }

  /** The next tube in a direction, across any gap. @param {Tube} from @param {number} dx @param {number} dy */
  beside(from, dx, dy) {
    let [best, leastCost] = [from, Infinity];
    for (const tube of this.tubes) {
      const along = (tube.xMm - from.xMm) * dx + (tube.yMm - from.yMm) * dy;
      const aside = (tube.xMm - from.xMm) * dy - (tube.yMm - from.yMm) * dx;
      // Of two equal neighbours in a triangular lattice, alternate rows take alternate sides, which keeps the course.
      const cost = along + 1.5 * Math.abs(aside) + (from.row % 2 ? 0.01 : -0.01) * (tube.xMm - from.xMm);
      if (along > Math.abs(aside) && cost < leastCost) {
        [best, leastCost] = [tube, cost];
      }
    }
    return best;
  }
}
