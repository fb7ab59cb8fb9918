import { FileError } from '../catalog/file-error.js';

/** Refuses to write a text over something that was reported and left out when the file was read. */
export const occupied = (key: string, line: number): FileError =>
	new FileError(
		'unsupported',
		'This key holds something that could not be read as a message, and writing would erase it. Change or remove it by hand.',
		{ key, line }
	);
