// The frame of the page: which pages there are, and what stays in view on all of them.

import { calibrations } from '../data.js';
import { html, keyed, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { calibrationPanel, calibrationStage } from './calibration.js';
import { designPanel, designStage } from './design.js';
import { header, headline, simulationBanner } from './header.js';
import { icon } from './icons.js';
import { instruments } from './instruments.js';
import { jobPanel, jobStage } from './job.js';
import { jogPanel } from './jog.js';
import { manualPanel, manualStage } from './manual.js';
import { map } from './map.js';
import { notices } from './notices.js';
import { outagePanel, outageStage } from './outage.js';
import { recoveryPanel } from './recovery.js';
import { journalStage, shiftPanel } from './shift.js';
import { simulatorPanel } from './simulator.js';
import { toolStrip } from './tool-strip.js';
import { tubePanel } from './tube.js';
import { visitStage } from './visits.js';
import { iconButton } from './widgets.js';

/** A page's stage covers the map, unless it returns null. @type {Record<string, {label: string, panel: () => unknown, stage?: () => unknown}>} */
const PAGES = {
  tube: { label: 'Tube', panel: tubePanel, stage: visitStage },
  job: { label: 'Job', panel: jobPanel, stage: jobStage },
  outage: { label: 'Outage', panel: outagePanel, stage: outageStage },
  jog: { label: 'Jog', panel: jogPanel },
  calibrate: { label: 'Calibrate', panel: calibrationPanel, stage: calibrationStage },
  recover: { label: 'Recover', panel: recoveryPanel },
  shift: { label: 'Shift', panel: shiftPanel, stage: journalStage },
  design: { label: 'Design', panel: designPanel, stage: designStage },
  simulator: { label: 'Simulator', panel: simulatorPanel },
  manual: { label: 'Manual', panel: manualPanel, stage: manualStage },
};

export function shell() {
  const names = Object.keys(PAGES).filter((name) => name !== 'simulator' || ui.state.simulator);
  const page = PAGES[names.includes(ui.page) ? ui.page : 'tube'];
  const stage = page.stage?.() ?? null;
  const title = `${headline().word} · guidetube`;
  if (document.title !== title) {
    document.title = title;
  }
  return html`${header()} ${simulationBanner()}
    <nav aria-label="Pages">${names.map(tab)}</nav>
    ${keyed(page, html`<section id="panel" aria-label=${page.label}>${page.panel()}</section>`)}
    <main>
      ${notices()}
      <div id="stage">
        ${map(stage !== null)}
        ${stage === null ? nothing : keyed(page, html`<div class="cover" tabindex="0">${stage}</div>`)}
        ${message()}
      </div>
      ${toolStrip()}
    </main>
    ${instruments()}`;
}

/** @param {string} page */
function tab(page) {
  const warnings = page === 'calibrate' ? (calibrations().value?.warnings ?? []) : [];
  return html`<button type="button" id="page-${page}" aria-current=${page === ui.page ? 'page' : nothing} @click=${() => update({ page })}>
    ${icon(page)}${PAGES[page].label}
    ${warnings.length ? html`<span class="badge" role="img" aria-label="Trend warning" title=${warnings.join(' ')}>!</span>` : nothing}
  </button>`;
}

const message = () =>
  html`<div role="alert">${ui.message
    ? html`<div id="message" class=${ui.message.refused ? 'warn' : 'good'}>
        ${icon(ui.message.refused ? 'warning' : 'good')}<p>${ui.message.text}</p>
        ${iconButton('close', 'Dismiss', () => update({ message: null }))}
      </div>`
    : nothing}</div>`;
