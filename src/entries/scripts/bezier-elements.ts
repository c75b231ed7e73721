// Side by side, the strings compress better.
import '../../strings/sections.js';
import * as core from '../../core/index.js';
import * as elements from '../bezier-elements.js';
import { expose } from './expose.js';

expose(elements, core);
