import { watchWebGL } from '../../render/space/support.js';
import { describeEditing } from './editing.js';

watchWebGL({ refuse: true });

describe('<bezier-surface> without WebGL', describeEditing);
