// An application that depends on the installed package. It is type-checked, bundled and run.
import 'bezier-elements';
import { BezierCurve, type SceneState } from 'bezier-elements/bezier-curve';
import { evaluate, parsePoints, type Point } from 'bezier-elements/core';

const curve: BezierCurve = document.createElement('bezier-curve');
curve.points = parsePoints('0,0 1,2 4,0');
document.body.append(curve);

const middle: Point = evaluate(curve.points, 0.5);
curve.addEventListener('bezier-change', (event) => {
  const state: SceneState = event.detail.state;
  document.title = `${middle} in version ${state.version}`;
});

export function types(): unknown[] {
  const pieces: number[][][] = document.createElement('spline-compare').pieces;
  const fitted: number[][][] = document.createElement('bezier-fit').pieces;
  const net: number[][][] = document.createElement('bezier-surface').net;
  const patches: number[][][][] = document.createElement('bezier-patches').patches;
  const score: number = document.createElement('bezier-exercise').check().score;
  document.addEventListener('bezier-error', (event) => event.detail.message.trim());
  document.addEventListener('bezier-score', (event) => event.detail.score.toFixed());
  // @ts-expect-error An error event has no state.
  curve.addEventListener('bezier-error', (event) => event.detail.state);
  // @ts-expect-error A curve has no net.
  return [pieces, fitted, net, patches, score, curve.net];
}
