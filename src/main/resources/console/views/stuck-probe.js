// The way from a stuck probe back to work. It stands in for the fault's card until the probe is stated to be out.

import { whyNot } from '../commands.js';
import { html, nothing } from '../lit.js';
import { ui, update } from '../store.js';
import { notice } from './notice.js';
import { declareProbesClear } from './recovery.js';
import { because, button } from './widgets.js';

export const stuckGuides = () => ['primary', 'secondary'].filter((guide) => ui.state.pushers[guide].probe === 'stuck');

export function stuckProbeNotice() {
  const { fault } = ui.state;
  const why = whyNot('declare-probes-clear');
  const faults = fault ? [fault, ...fault.later] : [];
  const causes = faults.filter(({ kind }) => kind === 'probe-stuck').map(({ cause }) => cause);
  const others = faults.filter(({ kind }) => kind !== 'probe-stuck');
  const injected = ui.state.simulator?.faults.length > 0 && ui.page !== 'simulator';
  return notice({
    id: 'stuck-probe',
    tone: 'bad',
    shape: 'warning',
    title: causes.join(' '),
    text: html`The lift, the swing and the manipulator are locked.
      <ol>
        <li>Leave the air and the controller on, and do not move the manipulator: that could shear the probe.</li>
        <li>Withdraw the other probe, and work the stuck one free by your site’s procedure.</li>
        <li>See that all of it has come out. Note any damage or lost part on the Shift page.</li>
        <li>Press <b>Both probes are withdrawn</b>, and then clear the fault. A position check comes before the next probe runs.</li>
      </ol>
      ${others.map(({ cause }) => html`<div><b>Also:</b> ${cause}</div>`)}`,
    actions: html`${button('Both probes are withdrawn', declareProbesClear, { id: 'probe-freed', look: 'main', why })}${because(why)}
      ${injected ? button('Heal the cause…', () => update({ page: 'simulator' })) : nothing}`,
  });
}
