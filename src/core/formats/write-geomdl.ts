import { transpose } from '../surface/net.js';
import type { Surface } from './patch-formats/format.js';

/** A surface as geomdl's JSON, exactly. With one row or one column it is a curve. */
export function surfaceToGeomdl({
  net,
  degree,
  knotsU,
  knotsV,
  weights,
}: Surface & { degree: number[]; knotsU: number[]; knotsV: number[] }): string {
  const [columns, rows] = [net[0].length, net.length];
  const isCurve = columns < 2 || rows < 2;
  const directions = isCurve
    ? { degree: degree[+(rows > 1)], knotvector: rows > 1 ? knotsV : knotsU }
    : {
        degree_u: degree[0],
        degree_v: degree[1],
        knotvector_u: knotsU,
        knotvector_v: knotsV,
        size_u: columns,
        size_v: rows,
      };
  // In geomdl's lists v runs fastest.
  const points = { points: transpose(net).flat(), weights: weights && transpose(weights).flat() };
  const data = [
    { type: 'spline', rational: !!weights, dimension: 3, ...directions, control_points: points },
  ];
  return JSON.stringify({ shape: { type: isCurve ? 'curve' : 'surface', count: 1, data } });
}
