/** Something that the migration left for a person. */
export interface Note {
	code:
		| 'catalogs'
		| 'dependent'
		| 'dynamic-key'
		| 'formats'
		| 'hook'
		| 'html'
		| 'legacy'
		| 'mention'
		| 'options'
		| 'source-syntax'
		| 'syntax'
		| 'tags'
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
