import { fatalProblemOf } from '../catalog/file-error.js';
import type { Format } from '../catalog/format.js';

type Traits = Omit<Format, 'read' | 'write'>;

/** A format whose parser is loaded at first use, so that a project pays only for its own. */
const readable = (traits: Traits, load: () => Promise<Pick<Format, 'read'>>): Format => ({
	...traits,
	async read(text, context) {
		try {
			return await (await load()).read(text, context);
		} catch (error) {
			return { entries: [], problems: [fatalProblemOf(error)] };
		}
	}
});

const writable = (
	traits: Traits,
	load: () => Promise<Required<Pick<Format, 'read' | 'write'>>>
): Format => ({
	...readable(traits, load),
	write: async (entries, context, previous) => (await load()).write(entries, context, previous)
});

/** Of the formats that share an extension, the first is its default. */
export const builtInFormats: Format[] = [
	writable({ name: 'json', extensions: ['.json', '.jsonc'] }, () => import('./json/index.js'))
];
