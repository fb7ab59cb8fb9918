import type { Entry } from '../catalog/entry.js';

/** An entry's text, or null if it has none, which is not the same as an empty one. */
export const valueOf = ({ state, text }: Entry): string | null =>
	state === 'untranslated' && !text ? null : text;
