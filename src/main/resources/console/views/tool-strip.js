// Under the map: the tool close up, what each guide stands under, and the permits.

import { sheet, tubeOver } from '../data.js';
import { capital, UNKNOWN } from '../format.js';
import { html } from '../lit.js';
import { select } from '../selection.js';
import { ui } from '../store.js';
import { toolScene } from './map.js';
import { status } from './widgets.js';

/** @type {Record<string, [string, string, string]>} */
const PROBE = {
  clear: ['', 'good', 'Probe clear'],
  'declared-clear': ['warn', 'person', 'Declared clear'],
  in: ['active', 'working', 'Probe in'],
  stuck: ['bad', 'warning', 'Probe stuck'],
  standard: ['active', 'working', 'Running the standard'],
  unknown: ['warn', 'question', 'Probe unknown'],
};

/** @param {string} guide */
export const probeStatus = (guide) => status(...PROBE[ui.state.pushers[guide].probe]);

/** @param {string} kind @param {string | null} tube */
const permit = (kind, tube) => (tube ? status('active', 'arrow', `${capital(kind)} permit ${tube}`) : status('muted', 'minus', `No ${kind} permit`));

export function toolStrip() {
  const { manipulator, located, walker } = ui.state;
  const stepTo = walker?.step_permit?.pivot;
  const on = sheet();
  return html`<section id="tool" class="live" aria-label="Guides and permits">
    <div class="close-up">
      ${on && (manipulator.at || stepTo)
        ? html`<sheet-map close-up role="img" aria-label="The guides, and the tubes within reach" .scene=${toolScene(on)}
            @pick=${(/** @type {CustomEvent} */ event) => select(event.detail.id)}></sheet-map>`
        : html`<p class="muted">${manipulator.permit ? `On the way to ${manipulator.permit}` : 'Place not known yet'}</p>`}
    </div>
    ${guide('primary')} ${guide('secondary')}
    <div class="manipulator">
      <span id="move-permit">${stepTo ? permit('step', stepTo) : permit('move', manipulator.permit)}</span>
      ${located ? status('', 'good', 'Position checked') : status('muted', 'question', 'Position not checked')}
    </div>
  </section>`;
}

const poseKnown = () => ui.state.manipulator.at && ui.state.swing.encoder_deg !== null && !ui.state.swing.moving;

/** @param {string} name */
const guide = (name) =>
  html`<div class="guide" id=${name}>
    <h2><span class="letter" aria-hidden="true">${name[0]}</span>${name}<span class="fitted">${ui.state.pushers[name].type}</span></h2>
    <p class="readout ${tubeOver(name) ? '' : 'outdated'}">${tubeOver(name) ?? (poseKnown() ? 'No tube' : UNKNOWN)}</p>
    ${probeStatus(name)} ${permit('push', ui.state.pushers[name].permit)}
  </div>`;
