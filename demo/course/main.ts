import { addCaptions } from '../captions.js';

addCaptions();
