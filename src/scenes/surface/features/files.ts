import { surfaceToGeomdl } from '../../../core/formats/write-geomdl.js';
import { surfaceToObj } from '../../../core/formats/write-obj.js';
import { writtenOut } from '../../../core/surface/nurbs-edits.js';
import { toOBJ } from '../../space/patch-meshes.js';
import {
  hasProfile,
  isBlank,
  isCurve,
  isSpline,
  type SurfaceFeature,
  type SurfaceScene,
} from '../scene.js';
import { shapeOf } from '../shape.js';

/** The surface exactly, as free-form OBJ. */
export function exactOBJ(scene: SurfaceScene): string {
  if (isBlank(scene)) return '';
  const { surface } = shapeOf(scene);
  const { net, weights } = surface;
  return surfaceToObj(
    isSpline(scene) || hasProfile(scene) ? writtenOut(surface) : { net, weights },
  );
}

/** A surface as triangles, and a curve as it is. */
export const meshOBJ = (scene: SurfaceScene): string =>
  isBlank(scene) || isCurve(scene) ? exactOBJ(scene) : toOBJ(shapeOf(scene).pieces, scene.density);

export const geomdlJSON = (scene: SurfaceScene): string =>
  isBlank(scene) ? '' : surfaceToGeomdl(writtenOut(shapeOf(scene).surface));

export const files: SurfaceFeature = {
  exports: ({ scene, words }) => [
    { name: 'OBJ', extension: 'obj', write: () => meshOBJ(scene) },
    {
      name: isSpline(scene) || hasProfile(scene) ? 'NURBS OBJ' : words.say('exactOBJ'),
      extension: 'obj',
      write: () => exactOBJ(scene),
    },
    !isBlank(scene) && { name: 'geomdl', extension: 'json', write: () => geomdlJSON(scene) },
  ],
};
