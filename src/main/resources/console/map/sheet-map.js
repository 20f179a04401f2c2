import { boundsOf } from '../sheet.js';
import { secondaryAt, ToolLayer } from './tool-layer.js';
import { TubeLayer } from './tube-layer.js';
import { Viewport } from './viewport.js';
import { boundsOfWalker } from './walker-layer.js';

/** @typedef {import('./tool-layer.js').Scene} Scene */
/** @typedef {import('../sheet.js').Tube} Tube */

const FIT_MARGIN_PX = 24;
/** Leaves room for the name of a hold. */
const WALKER_MARGIN_PX = 34;
const LEAST_DRAG_PX = 4;
const ZOOM_STEP = 1.5;
const WORKING_PITCH_PX = 52;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * The tubesheet, with zoom and pan. It fires `pick` with the tube that was clicked or reached by the arrow keys.
 * With the attribute `close-up` it stays on the tool instead.
 */
export class SheetMap extends HTMLElement {
  view = new Viewport();
  #canvases = [document.createElement('canvas'), document.createElement('canvas')];
  #tubes = new TubeLayer(this.#canvases[0]);
  #tool = new ToolLayer(this.#canvases[1], this.view);
  #sizes = new ResizeObserver(() => this.#resize());
  /** @type {Scene | null} */
  #scene = null;
  /** @type {Tube | null} */
  #hovered = null;
  /** @type {{x: number, y: number, dragged: boolean} | null} */
  #press = null;
  /** What the tube layer was last painted from. @type {unknown[]} */
  #painted = [];
  /** What the view is kept on. @type {'sheet' | 'walker' | null} */
  #framing = 'sheet';
  #frame = 0;

  constructor() {
    super();
    this.addEventListener('pointerdown', this.#onPress);
    this.addEventListener('pointermove', this.#onMove);
    this.addEventListener('pointerup', this.#onRelease);
    this.addEventListener('pointercancel', () => (this.#press = null));
    this.addEventListener('pointerleave', () => this.#hover(null));
    this.addEventListener('wheel', this.#onWheel, { passive: false });
    this.addEventListener('keydown', this.#onKey);
  }

  connectedCallback() {
    this.replaceChildren(...this.#canvases);
    this.#sizes.observe(this);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
  }

  /** @param {Scene} scene */
  set scene(scene) {
    const before = this.#scene;
    this.#scene = scene;
    if (scene.sheet !== before?.sheet) {
      this.#framing = 'sheet';
      this.#hovered = null;
    } else if (scene.selected && scene.selected !== before.selected && !this.view.shows(scene.selected, 8)) {
      this.view.centreOn(scene.selected);
    }
    this.#repaint();
  }

  fit() {
    this.#framing = 'sheet';
    this.#repaint();
  }

  /** @param {number} steps in for positive, out for negative */
  zoom(steps) {
    this.#look(() => this.view.zoom(ZOOM_STEP ** steps));
  }

  /** Comes close enough to read the tubes' names. @param {Tube} tube */
  zoomTo(tube) {
    this.#look(() => {
      this.view.pxPerMm = WORKING_PITCH_PX / (this.#scene?.sheet.pitchMm ?? 1);
      this.view.centreOn(tube);
    });
  }

  /** Stays on the walker as it goes, until the view is changed by hand. */
  followWalker() {
    this.#framing = 'walker';
    this.#repaint();
  }

  /** Paints now. The tubes are painted only if they or the view have changed. */
  paint() {
    const [scene, view] = [this.#scene, this.view];
    if (!scene || view.width <= 1) {
      return;
    }
    if (this.hasAttribute('close-up')) {
      this.#frameTool(scene);
    } else if (this.#framing === 'sheet') {
      view.fit(scene.sheet.bounds, FIT_MARGIN_PX);
    } else if (this.#framing === 'walker') {
      this.#frameWalker(scene);
    }
    const basis = [scene.marks, view.xMm, view.yMm, view.pxPerMm];
    if (basis.some((value, i) => value !== this.#painted[i])) {
      this.#painted = basis;
      this.#tubes.paint(scene.sheet, scene.marks, view);
    }
    this.#tool.paint(scene, this.#hovered);
  }

  /** @param {Scene} scene */
  #frameTool(scene) {
    const { pose, jaw, sheet } = scene;
    if (scene.walker?.stepping) {
      this.#frameWalker(scene);
    } else if (pose) {
      const swept = [jaw.minDeg, jaw.minDeg / 2, 0, jaw.maxDeg / 2, jaw.maxDeg].map((deg) => secondaryAt(pose.placement, jaw, deg));
      this.view.frame(boundsOf([pose.placement, ...swept], sheet.pitchMm / 2), FIT_MARGIN_PX);
    }
  }

  /** @param {Scene} scene */
  #frameWalker({ walker }) {
    const bounds = walker && boundsOfWalker(walker);
    if (bounds) {
      this.view.frame(bounds, WALKER_MARGIN_PX);
    }
  }

  #resize() {
    this.view.width = this.clientWidth;
    this.view.height = this.clientHeight;
    for (const canvas of this.#canvases) {
      canvas.width = Math.round(this.clientWidth * devicePixelRatio);
      canvas.height = Math.round(this.clientHeight * devicePixelRatio);
    }
    this.#painted = [];
    this.paint();
  }

  #repaint() {
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      this.paint();
    });
  }

  /** @param {() => void} change */
  #look(change) {
    if (!this.hasAttribute('close-up')) {
      this.#framing = null;
      change();
      this.#repaint();
    }
  }

  /** @param {Tube | null} tube */
  #hover(tube) {
    if (tube !== this.#hovered) {
      this.#hovered = tube;
      this.#repaint();
    }
  }

  /** @param {Tube | null} tube */
  #pick(tube) {
    if (tube) {
      this.dispatchEvent(new CustomEvent('pick', { detail: tube }));
    }
  }

  /** @param {MouseEvent} event */
  #tubeAt(event) {
    return this.#scene?.sheet.at(this.view.toSheet(event.offsetX, event.offsetY)) ?? null;
  }

  /** @param {PointerEvent} event */
  #onPress(event) {
    if (event.button === 0 && event.isPrimary) {
      this.setPointerCapture(event.pointerId);
      this.#press = { x: event.clientX, y: event.clientY, dragged: false };
    }
  }

  /** @param {PointerEvent} event */
  #onMove(event) {
    if (!this.#press) {
      this.#hover(this.#tubeAt(event));
      return;
    }
    const [dx, dy] = [event.clientX - this.#press.x, event.clientY - this.#press.y];
    if (event.isPrimary && (this.#press.dragged || Math.hypot(dx, dy) >= LEAST_DRAG_PX)) {
      this.#press = { x: event.clientX, y: event.clientY, dragged: true };
      this.#look(() => this.view.pan(dx, dy));
    }
  }

  /** @param {PointerEvent} event */
  #onRelease(event) {
    if (this.#press && !this.#press.dragged) {
      this.#pick(this.#tubeAt(event));
    }
    this.#press = null;
  }

  /** @param {WheelEvent} event */
  #onWheel(event) {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 40 * event.deltaY;
    this.#look(() => this.view.zoom(Math.exp(-pixels / 400), event.offsetX, event.offsetY));
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const arrow = ARROWS[event.key];
    if (arrow && this.#scene) {
      event.preventDefault();
      const { sheet, selected } = this.#scene;
      this.#pick(selected ? sheet.beside(selected, ...arrow) : sheet.nearest(this.view));
    }
  }
}

customElements.define('sheet-map', SheetMap);
