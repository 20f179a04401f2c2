// The way from a stuck probe back to work. It stands in for the fault's card until the probe is stated to be out.

import { whyNot } from '../commands.js';
import { html } from '../lit.js';
import { ui } from '../store.js';
import { notice } from './notice.js';
import { declareProbesClear } from './recovery.js';
import { because, button } from './widgets.js';

export const stuckGuides = () => ['primary', 'secondary'].filter((guide) => ui.state.pushers[guide].probe === 'stuck');

export function stuckProbeNotice() {
  const { fault } = ui.state;
  const stuck = stuckGuides();
  const why = whyNot('declare-probes-clear');
  const others = `${stuck.length > 1 ? 'Both probes are' : `The ${stuck[0]} probe is`} stuck. ${fault?.cause ?? ''}`;
  return notice({
    id: 'stuck-probe',
    tone: 'bad',
    shape: 'warning',
    title: fault?.kind === 'probe-stuck' && stuck.length === 1 ? fault.cause : others,
    text: html`The lift, the swing and the manipulator are locked.
      <ol>
        <li>Leave the air and the controller on, and do not move the manipulator: that could shear the probe.</li>
        <li>Withdraw the other probe, and work the stuck one free by your site’s procedure.</li>
        <li>See that all of it has come out. Note any damage or lost part on the Shift page.</li>
        <li>Press <b>Both probes are withdrawn</b>, and then clear the fault. A position check comes before the next probe runs.</li>
      </ol>`,
    actions: html`${button('Both probes are withdrawn', declareProbesClear, { id: 'probe-freed', look: 'main', why })}${because(why)}`,
  });
}
