const MOST_PX_PER_MM = 6;
const LEAST_OF_FITTED = 0.6;

/** @typedef {{left: number, right: number, bottom: number, top: number}} Bounds in millimetres */

/** Maps the sheet's millimetres (y up) to a canvas's CSS pixels (y down). */
export class Viewport {
  width = 1;
  height = 1;
  xMm = 0;
  yMm = 0;
  pxPerMm = 1;
  #leastPxPerMm = 0;

  /** @param {number} xMm */
  x(xMm) {
    return this.width / 2 + (xMm - this.xMm) * this.pxPerMm;
  }

  /** @param {number} yMm */
  y(yMm) {
    return this.height / 2 - (yMm - this.yMm) * this.pxPerMm;
  }

  /** @param {number} x @param {number} y */
  toSheet(x, y) {
    return {
      xMm: this.xMm + (x - this.width / 2) / this.pxPerMm,
      yMm: this.yMm - (y - this.height / 2) / this.pxPerMm,
    };
  }

  /** @param {{xMm: number, yMm: number}} point @param {number} marginPx */
  shows(point, marginPx) {
    const x = this.x(point.xMm);
    const y = this.y(point.yMm);
    return x > marginPx && x < this.width - marginPx && y > marginPx && y < this.height - marginPx;
  }

  /** @param {{xMm: number, yMm: number}} point */
  centreOn(point) {
    this.xMm = point.xMm;
    this.yMm = point.yMm;
  }

  /** Frames all that there is, which also sets how far one can zoom out. @param {Bounds} bounds @param {number} marginPx */
  fit(bounds, marginPx) {
    this.frame(bounds, marginPx);
    this.#leastPxPerMm = LEAST_OF_FITTED * this.pxPerMm;
  }

  /** @param {Bounds} bounds @param {number} marginPx */
  frame({ left, right, bottom, top }, marginPx) {
    const across = Math.max(1, this.width - 2 * marginPx) / (right - left);
    const up = Math.max(1, this.height - 2 * marginPx) / (top - bottom);
    this.pxPerMm = Math.min(across, up, MOST_PX_PER_MM);
    this.centreOn({ xMm: (left + right) / 2, yMm: (bottom + top) / 2 });
  }

  /** @param {number} dx @param {number} dy */
  pan(dx, dy) {
    this.xMm -= dx / this.pxPerMm;
    this.yMm += dy / this.pxPerMm;
  }

  /** Keeps the point under (x, y) where it is. @param {number} factor */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const held = this.toSheet(x, y);
    this.pxPerMm = Math.max(this.#leastPxPerMm, Math.min(MOST_PX_PER_MM, this.pxPerMm * factor));
    this.pan(x - this.x(held.xMm), y - this.y(held.yMm));
  }
}
