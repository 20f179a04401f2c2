import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withUnit } from '../../../main/resources/console/format.js';

test('the API’s plain units are shown with their symbols', () => {
  const shown = ['mm2', 'kg/m3', 'um', 'N.m', 'deg C', 'deg/s', '1/s'].map((unit) => withUnit('473', unit).replace('\u00a0', ' '));
  assert.deepEqual(shown, ['473 mm²', '473 kg/m³', '473 µm', '473 N·m', '473°C', '473°/s', '473 1/s']);
});
