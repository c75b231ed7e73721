// One figure, a cubic with de Casteljau's construction, here and in JSXGraph.

export const POINTS = [
  [0, 0],
  [1, 3],
  [4, 3],
  [6, 0],
];

/** What a bare `<bezier-curve>` shows: grid, labelled points, polygon, levels, trace and slider. */
function makeBoard(points) {
  const board = window.JXG.JSXGraph.initBoard('box', {
    boundingbox: [-1, 4, 7, -1],
    grid: true,
    keepAspectRatio: true,
    showCopyright: false,
    showNavigation: false,
    // By default it drops moves above 40 a second, and would do less work than we do.
    maxFrameRate: 1000,
  });
  const t = board.create(
    'slider',
    [
      [0, -0.6],
      [5, -0.6],
      [0, 0.4, 1],
    ],
    { name: 't' },
  );
  const controls = points.map((point, i) => board.create('point', point, { name: `P_${i}` }));
  for (let level = controls; level.length > 1;) {
    level = level.slice(1).map((to, i, _, from = level[i]) => {
      board.create('segment', [from, to]);
      const between = (axis) => () => from[axis]() + t.Value() * (to[axis]() - from[axis]());
      return board.create('point', [between('X'), between('Y')], { withLabel: false });
    });
  }
  const [x, y] = window.JXG.Math.Numerics.bezier(controls);
  board.create('curve', [x, y, 0, 1]);
  board.create('curve', [x, y, 0, () => t.Value()], { strokeWidth: 3 });
  window.handle = () => {
    const { x, y } = board.containerObj.getBoundingClientRect();
    const [, left, top] = controls[1].coords.scrCoords;
    return [x + left, y + top];
  };
}

function makeElement(points) {
  const curve = Object.assign(document.createElement('bezier-curve'), { points });
  document.querySelector('#box').append(curve);
  window.handle = () => curve.toClient(curve.points[1]);
}

export const FIGURES = {
  ours: { script: '/dist/bezier-curve.js', make: makeElement, isDrawn: 'painted.size' },
  peer: {
    script: '/node_modules/jsxgraph/distrib/jsxgraphcore.js',
    make: makeBoard,
    isDrawn: `document.querySelector('#box path')`,
  },
};

export const BODY = `<link rel="stylesheet" href="/node_modules/jsxgraph/distrib/jsxgraph.css">
<p>A cubic.</p><div id="box" style="width: 700px; height: 440px; position: relative"></div>`;
