/** Something that the migration left for a person. */
export interface Note {
	code:
		| 'catalogs'
		| 'dependent'
		| 'direction'
		| 'dynamic-key'
		| 'formats'
		| 'hook'
		| 'html'
		| 'legacy'
		| 'mention'
		| 'not-reactive'
		| 'options'
		| 'other-locale'
		| 'routing'
		| 'setup'
		| 'source-syntax'
		| 'syntax'
		| 'tags'
		| 'translations'
		| 'unknown-key'
		| 'wrapped';
	/** Names the cause and the fix. */
	message: string;
	/** From the app's folder, with forward slashes. */
	file: string;
	line?: number;
}

/** Why a call cannot be rewritten. */
export type Obstacle = Pick<Note, 'code' | 'message'>;

export const byPlace = (a: Note, b: Note): number =>
	a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0);
