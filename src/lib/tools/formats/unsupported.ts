import { FileError } from '../catalog/file-error.js';

/** Stops at a message that one syntax can express and the other cannot. */
export const unsupported = (message: string): FileError => new FileError('unsupported', message);
