import type { FileProblem } from '../catalog/format.js';

export const duplicateProblem = (key: string, line: number, otherLine = line): FileProblem => ({
	code: 'duplicate-key',
	message: `This key is also defined on line ${otherLine}, and only one can be used. Remove or rename the other.`,
	line,
	key
});
