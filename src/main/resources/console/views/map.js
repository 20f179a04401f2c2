// The map on the stage, and the scene that it shares with the close-up.

import { draft, drafting, draftPlan, draftSheet, jobPlan, planWanted, preview, reachFrom, selectedTube, sheet, tool, tubeOver } from '../data.js';
import { counted } from '../format.js';
import { html, nothing } from '../lit.js';
import { markOf, MARKS } from '../map/marks.js';
import '../map/sheet-map.js';
import { select } from '../selection.js';
import { memo, ui } from '../store.js';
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
  return Object.entries(MARKS).filter(([, mark]) => used.has(mark));
});

export const mainMap = () => /** @type {import('../map/sheet-map.js').SheetMap | null} */ (document.getElementById('map'));

/** The sheet in use with the tool on it. @param {Sheet} on @returns {Scene} */
export function toolScene(on) {
  const { spacing_mm: spacingMm, heading_deg: headingDeg, min_deg: minDeg, max_deg: maxDeg } = tool().value;
  const placement = on.find(ui.state.manipulator.at);
  return {
    sheet: on,
    marks: jobMarks(on, ui.statuses),
    jaw: { spacingMm, headingDeg, minDeg, maxDeg },
    pose: placement && { placement, angleDeg: ui.state.swing.encoder_deg },
    proposed: proposal(on),
    reach: placement ? tubesOf(on, reachFrom(placement.id).value?.reach) : [],
    route: [],
    selected: on.find(ui.state.questions[0]?.tube) ?? (['tube', 'jog'].includes(ui.page) ? selectedTube() : null),
  };
}

/** Where the manipulator is heading, or where Go would send it. @param {Sheet} on */
function proposal(on) {
  const { manipulator, swing, activity } = ui.state;
  const tube = selectedTube();
  const idle = !activity && ui.page === 'tube' && tube && tubeOver(ui.guide) !== tube.id;
  const move = idle ? preview(tube.id).value : { placement: manipulator.permit, angle_deg: swing.target_deg };
  const placement = on.find(move?.placement);
  return placement && { placement, angleDeg: move.angle_deg };
}

/** @param {Sheet} inUse @returns {Scene} */
function stageScene(inUse) {
  const scene = toolScene(inUse);
  const next = drafting() ? draft().value : null;
  if (!next) {
    return planWanted() ? { ...scene, route: routeOf(inUse, jobPlan().value?.placements) } : scene;
  }
  const on = (next.sheet.in_use ? null : draftSheet()) ?? inUse;
  const plan = next.list && draftPlan();
  const route = routeOf(on, plan?.fresh ? plan.value?.placements : undefined);
  const elsewhere = on === inUse ? {} : { pose: null, proposed: null, selected: null };
  return { ...scene, ...elsewhere, sheet: on, marks: draftMarks(on, next.list), route };
}

/** It stays in the page while it is covered, and so keeps its zoom. @param {boolean} covered */
export function map(covered) {
  const inUse = sheet();
  if (!inUse) {
    return nothing;
  }
  const scene = stageScene(inUse);
  const focus = scene.selected ?? scene.pose?.placement;
  const pick = (/** @type {CustomEvent} */ event) => scene.sheet === inUse && select(event.detail.id);
  return html`<div class="map live" ?inert=${covered}>
    <div class="map-bar">
      <p><b>${scene.sheet.name}</b> · ${counted(scene.sheet.tubes.length, 'tube')} · seen from the tool</p>
      ${focus ? iconButton('tube', `Zoom to ${focus.id}`, () => mainMap()?.zoomTo(focus)) : nothing}
      ${iconButton('plus', 'Zoom in (+)', () => mainMap()?.zoom(1))}
      ${iconButton('minus', 'Zoom out (−)', () => mainMap()?.zoom(-1))}
      ${iconButton('fit', 'Whole tubesheet (0)', () => mainMap()?.fit())}
    </div>
    <sheet-map id="map" tabindex="0" role="application" aria-label="Tubesheet map. The arrow keys choose a tube."
      .scene=${scene} @pick=${pick}></sheet-map>
    <ul class="legend">
      ${legendOf(scene.marks).map(([status, mark]) => html`<li><tube-mark status=${status}></tube-mark>${mark.label}</li>`)}
    </ul>
  </div>`;
}
