export { createHandle } from './create-handle.js';
