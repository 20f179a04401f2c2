// The body of a function that MapBenchmark runs in the console's page.

const { Sheet } = await import('/console/sheet.js');
const { MARKS, drawMark } = await import('/console/map/marks.js');
const { RADIUS_PER_PITCH } = await import('/console/map/tube-layer.js');

const [ROWS, COLUMNS, PITCH_MM, WARM_UP, FRAMES] = [100, 150, 26.194, 20, 120];

const each = (value) => Array.from({ length: ROWS * COLUMNS }, (_, i) => value(Math.floor(i / COLUMNS), i % COLUMNS));
const sheet = new Sheet({
  name: 'benchmark',
  pitch_mm: PITCH_MM,
  row: each((row) => row + 1),
  col: each((_, col) => col + 1),
  x_mm: each((row, col) => (col + (row % 2) / 2) * PITCH_MM),
  y_mm: each((row) => (row * PITCH_MM * Math.sqrt(3)) / 2),
  status: 'o'.repeat(ROWS * COLUMNS),
});
const kinds = Object.values(MARKS);
const marks = sheet.tubes.map((tube, i) => (i % 7 === 0 ? kinds[i % kinds.length] : tube.row < ROWS / 2 ? MARKS.complete : MARKS.waiting));
const placement = sheet.find('R50C75');
const jaw = { spacingMm: 2 * PITCH_MM, headingDeg: 90, minDeg: -90, maxDeg: 90 };
const scene = (angleDeg) => ({ sheet, marks, jaw, pose: { placement, angleDeg }, proposed: null, reach: [], route: [], selected: placement });

const nextFrame = () => new Promise(requestAnimationFrame);
await nextFrame();
const { clientWidth, clientHeight } = document.getElementById('map');
const map = document.createElement('sheet-map');
Object.assign(map.style, { position: 'fixed', left: 0, top: 0, width: `${clientWidth}px`, height: `${clientHeight}px` });
map.scene = scene(0);
document.body.append(map);
const pens = [...map.children].map((canvas) => canvas.getContext('2d'));

async function measure(name, zoomSteps, frame) {
  map.fit();
  await nextFrame();
  await nextFrame();
  map.zoom(zoomSteps);
  const times = [];
  for (let i = -WARM_UP; i < FRAMES; i++) {
    await nextFrame();
    const start = performance.now();
    frame(i);
    // A canvas only records its commands until a pixel is asked for.
    pens.forEach((pen) => pen.getImageData(0, 0, 1, 1));
    times.push(performance.now() - start);
  }
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  return { name, median: sorted[FRAMES / 2].toFixed(1), p95: sorted[Math.floor(0.95 * FRAMES)].toFixed(1) };
}

const painting = (change) => (i) => {
  change(i);
  map.paint();
};
const pan = (i) => map.view.pan(Math.cos(i / 5), Math.sin(i / 5));

function pathForEachTube(i) {
  const { view } = map;
  pan(i);
  pens[0].clearRect(0, 0, view.width, view.height);
  sheet.tubes.forEach((tube) => drawMark(pens[0], marks[tube.index], view.x(tube.xMm), view.y(tube.yMm), RADIUS_PER_PITCH * PITCH_MM * view.pxPerMm));
}

return [
  await measure('Pan, all 15,000 tubes in view', 0, painting(pan)),
  await measure('Zoom, from the whole sheet to 4 times', 0, painting((i) => map.view.zoom((i + WARM_UP) % 56 < 28 ? 1.05 : 1 / 1.05))),
  await measure("Pan, close up with the tubes' names", 5.2, painting(pan)),
  await measure('A swing, the view at rest', 0, painting((i) => (map.scene = scene(i)))),
  await measure('Baseline: pan, all in view, a path for each tube', 0, pathForEachTube),
];
