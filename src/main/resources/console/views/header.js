import { inControl } from '../commands.js';
import { calibrating } from '../data.js';
import { counted } from '../format.js';
import { giveUpControl } from '../lease.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { icon } from './icons.js';
import { account } from './sign-in.js';
import { speedChoice } from './simulator.js';
import { button, status } from './widgets.js';

/** The machine's state in a word or two, the most pressing first. */
export function headline() {
  const { fault, questions, activity, calibration, drive } = ui.state;
  /** @type {[unknown, string, string, string][]} */
  const cases = [
    [ui.stale === 'link', 'No connection', 'bad', 'offline'],
    [ui.stale === 'loop', 'Not responding', 'bad', 'offline'],
    [fault?.kind === 'stopped' && !fault.later.length, 'Stopped', 'bad', 'stopped'],
    [fault, 'Fault', 'bad', 'warning'],
    [questions.length, 'Waiting for an answer', 'warn', 'question'],
    [calibrating(), 'Calibrating', 'active', 'working'],
    [activity?.pausing, 'Pausing', 'active', 'working'],
    [activity?.scanning, 'Scanning', 'active', 'working'],
    [activity, 'Working', 'active', 'working'],
    [!drive, 'No controller', 'warn', 'offline'],
    [calibration === null, 'Not calibrated', 'warn', 'calibrate'],
  ];
  const [, word, tone, shape] = cases.find(([holds]) => holds) ?? [true, 'Ready', 'good', 'good'];
  return { word, tone, shape };
}

export function header() {
  const { word, tone, shape } = headline();
  const { version, commit } = ui.state.build;
  return html`<header>
    <h1><img src="/console/icon.svg" alt="" />guidetube<small id="build" title="Version and commit">${version} · ${commit}</small></h1>
    <div id="headline" role="status">${status(tone, shape, word)}</div>
    <span class="viewers" title="Open consoles">${icon('eye')}${counted(ui.state.viewers, 'viewer')}</span>
    ${account()}
    <div id="control">${control()}</div>
  </header>`;
}

function control() {
  const holder = ui.state.control;
  if (!holder) {
    return html`<span class="muted">Nobody has control</span>`;
  }
  if (inControl()) {
    return html`${icon('person')}<span>You have control as <b>${holder.name}</b></span>
      ${button('Give up', giveUpControl, { id: 'give-up', look: 'small' })}`;
  }
  return html`${icon('eye')}<span>Watching. <b>${holder.name}</b> has control</span>
    ${button('Take over…', () => update({ takingOver: true }), { id: 'take-over', look: 'small', why: ui.session?.why_not.control })}`;
}

export function simulationBanner() {
  if (ui.state.provenance === 'real') {
    return nothing;
  }
  const { simulator } = ui.state;
  if (!simulator) {
    return html`<div id="banner"><b>Rehearsal</b><span>The records are marked ${ui.state.provenance}, and count as no inspection.</span></div>`;
  }
  return html`<div id="banner">
    <b>Simulation</b><span>No hardware is connected, and every record is marked as simulated.</span>
    ${simulator.faults.length ? status('warn', 'warning', `${counted(simulator.faults.length, 'fault')} injected`) : nothing}
    <span class="speed">Speed ${speedChoice()}</span>
  </div>`;
}
