import { SubdivisionSurface } from '../subdivision-surface.js';
import { parseMesh, subdivideMesh, writeMesh } from '../../core/mesh/index.js';
import { expose } from './expose.js';

expose({ SubdivisionSurface }, { parseMesh, subdivideMesh, writeMesh });
