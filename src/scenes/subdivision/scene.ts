import type { PolygonMesh } from '../../core/mesh/mesh.js';
import type { MeshScheme } from '../../core/mesh/schemes.js';
import { subscripted } from '../../render/plane/marks.js';
import type { Feature } from '../feature.js';
import type { SpaceScene, SpaceView } from '../space/scene.js';

export interface SubdivisionScene extends SpaceScene, Required<PolygonMesh> {
  scheme: MeshScheme;
  level: number;
  /** How far the step up to `level` has been played, from 0 to 1. */
  progress: number;
}

export type SubdivisionFeature = Feature<SubdivisionScene, SpaceView>;

export const hasCage = ({ faces }: SubdivisionScene): boolean => faces.length > 0;

export const vertexName = (index: number): string => subscripted('V', index);
