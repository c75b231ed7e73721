import { describePictures } from './pictures.js';
import { watchWebGL } from './support.js';

watchWebGL({ refuse: true });

describe('3D pictures without WebGL', describePictures);
