import assert from 'node:assert/strict';
import { test } from 'node:test';
import { feetAt, stepInWords, stretchesOf } from '../../../main/resources/console/stance.js';

const at = (pivot, xMm, yMm, facingDeg) => ({ pivot, xMm, yMm, facingDeg });

test('feet are placed forward and then to the left of the facing', () => {
  const [foot] = feetAt(at('R1C1', 100, 200, 90), [[60, 40]]);
  assert.deepEqual([foot.xMm, foot.yMm].map(Math.round), [60, 260]);
});

test('a route is broken where no stride joins two stances', () => {
  const route = [0, 100, 100, 400, 510].map((xMm) => at('', xMm, 0, 0));
  assert.deepEqual(stretchesOf(route, 110).map((stretch) => stretch.map(({ xMm }) => xMm)), [[0, 100, 100], [400, 510]]);
});

test('a turn is told the short way round', () => {
  assert.equal(stepInWords(at('R1C1', 0, 0, 330), at('R1C1', 0, 0, 30)), 'Turn 60° counter-clockwise on the spot');
  assert.equal(stepInWords(at('R1C1', 0, 0, 0), at('R1C1', 0, 0, 300)), 'Turn 60° clockwise on the spot');
});

test('a stride is told from the way that the walker faces', () => {
  const told = [[0, 80], [-60, 60], [80, 0], [0, -80]].map(([x, y]) => stepInWords(at('R1C1', 0, 0, 90), at('R2C2', x, y, 90)));
  assert.deepEqual(told, ['Step 80 mm forward', 'Step 85 mm forward and left', 'Step 80 mm right', 'Step 80 mm back']);
});
