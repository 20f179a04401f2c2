// The map on the stage, and the scene that it shares with the close-up.

import { draft, drafting, draftPlan, draftSheet, jobPlan, planWanted, preview, reachFrom, selectedTube, sheet, tool, tubeOver } from '../data.js';
import { counted } from '../format.js';
import { html, nothing } from '../lit.js';
import { markOf, MARKS } from '../map/marks.js';
import '../map/sheet-map.js';
import { select } from '../selection.js';
import { directionDeg } from '../stance.js';
import { memo, ui } from '../store.js';
import { walkerScene, withPlan } from './walker.js';
import { iconButton } from './widgets.js';

/** @typedef {import('../sheet.js').Sheet} Sheet */
/** @typedef {import('../store.js').Json} Json */
/** @typedef {import('../map/tool-layer.js').Scene} Scene */

/** @param {Sheet} on @param {Map<string, string>} statuses */
const marksOf = (on, statuses) => on.tubes.map((tube) => markOf(statuses.get(tube.id) ?? tube.position));
/** @param {Sheet} on @param {{tube: string}[] | undefined} lines */
const tubesOf = (on, lines) => lines?.flatMap((line) => on.find(line.tube) ?? []) ?? [];

const jobMarks = memo(marksOf);
const draftMarks = memo((/** @type {Sheet} */ on, /** @type {Json} */ list) =>
  marksOf(on, new Map(tubesOf(on, list?.tubes).map((tube) => [tube.id, 'waiting']))),
);
const routeOf = memo(tubesOf);
const legendOf = memo((/** @type {Scene['marks']} */ marks) => {
  const used = new Set(marks);
  return Object.keys(MARKS).filter((status) => used.has(MARKS[status]));
});

export const mainMap = () => /** @type {import('../map/sheet-map.js').SheetMap | null} */ (document.getElementById('map'));

/** The sheet in use with the tool on it. @param {Sheet} on @returns {Scene} */
export function toolScene(on) {
  const { spacing_mm: spacingMm, heading_deg: fixedDeg, min_deg: minDeg, max_deg: maxDeg } = tool().value;
  const placement = on.find(ui.state.manipulator.at);
  const move = nextMove();
  const walker = walkerScene(on, move?.walk ?? []);
  const to = on.find(move?.placement);
  // A permit names no heading, but a walker's follows from its stance.
  const toHeadingDeg = move?.heading_deg ?? (to && walker?.stance ? directionDeg(walker.stance, to) : undefined);
  return {
    sheet: on,
    marks: jobMarks(on, ui.statuses),
    jaw: { spacingMm, headingDeg: ui.state.manipulator.heading_deg ?? fixedDeg, minDeg, maxDeg },
    pose: placement && { placement, angleDeg: ui.state.swing.encoder_deg },
    proposed: to && { placement: to, angleDeg: move.angle_deg, headingDeg: toHeadingDeg },
    reach: placement ? tubesOf(on, reachFrom(placement.id).value?.reach) : [],
    route: [],
    walker,
    selected: on.find(ui.state.questions[0]?.tube) ?? (['tube', 'jog'].includes(ui.page) ? selectedTube() : null),
  };
}

/** Where the manipulator is heading, or where Go would send it. @returns {Json} */
function nextMove() {
  const { manipulator, swing, activity } = ui.state;
  const tube = selectedTube();
  const idle = !activity && ui.page === 'tube' && tube && tubeOver(ui.guide) !== tube.id;
  return idle ? preview(tube.id).value : { placement: manipulator.permit, angle_deg: swing.target_deg };
}

/** A walker's route is that of its stances: its arm's would hide the tubes. @param {Scene} scene @param {Json} plan @param {boolean} here @returns {Scene} */
const planned = (scene, plan, here) =>
  scene.walker ? { ...scene, walker: withPlan(scene.walker, plan, here) } : { ...scene, route: routeOf(scene.sheet, plan?.placements) };

/** @param {Sheet} inUse @returns {Scene} */
function stageScene(inUse) {
  const scene = toolScene(inUse);
  const next = drafting() ? draft().value : null;
  if (!next) {
    return planWanted() ? planned(scene, jobPlan().value, true) : scene;
  }
  const on = (next.sheet.in_use ? null : draftSheet()) ?? inUse;
  const plan = next.list && draftPlan();
  const elsewhere = on === inUse ? {} : { pose: null, proposed: null, selected: null };
  return planned({ ...scene, ...elsewhere, sheet: on, marks: draftMarks(on, next.list) }, plan?.fresh ? plan.value : null, on === inUse);
}

/** It stays in the page while it is covered, and so keeps its zoom. @param {boolean} covered */
export function map(covered) {
  const inUse = sheet();
  if (!inUse) {
    return nothing;
  }
  const scene = stageScene(inUse);
  const focus = scene.selected ?? scene.pose?.placement;
  const walkerMarks = [scene.walker?.stance && 'foot', scene.walker?.badHolds.length && 'bad-hold'].filter(Boolean);
  const pick = (/** @type {CustomEvent} */ event) => scene.sheet === inUse && select(event.detail.id);
  return html`<div class="map live" ?inert=${covered}>
    <div class="map-bar">
      <p><b>${scene.sheet.name}</b> · ${counted(scene.sheet.tubes.length, 'tube')} · seen from the tool</p>
      ${focus ? iconButton('tube', `Zoom to ${focus.id}`, () => mainMap()?.zoomTo(focus)) : nothing}
      ${scene.walker ? iconButton('walker', 'Follow the walker (W)', () => mainMap()?.followWalker()) : nothing}
      ${iconButton('plus', 'Zoom in (+)', () => mainMap()?.zoom(1))}
      ${iconButton('minus', 'Zoom out (−)', () => mainMap()?.zoom(-1))}
      ${iconButton('fit', 'Whole tubesheet (0)', () => mainMap()?.fit())}
    </div>
    <sheet-map id="map" tabindex="0" role="application" aria-label="Tubesheet map. The arrow keys choose a tube."
      .scene=${scene} @pick=${pick}></sheet-map>
    <ul class="legend">
      ${[...legendOf(scene.marks), ...walkerMarks].map((status) => html`<li><tube-mark status=${status}></tube-mark>${MARKS[status].label}</li>`)}
    </ul>
  </div>`;
}
