/** The headings of each column, the most telling first. */
export const HEADINGS = {
	key: [
		...['key', 'keys', 'message key', 'identifier', 'message id', 'id'],
		...[
			'string id',
			'string key',
			'text id',
			'translation key',
			'resource key',
			'key name',
			'msgid'
		]
	],
	source: ['source', 'source text', 'original', 'source string', 'original text'],
	text: [
		...['translation', 'target', 'text', 'message', 'value'],
		...['translated text', 'target text', 'translated', 'msgstr']
	],
	state: ['state', 'status'],
	context: ['context'],
	description: ['description', 'comment', 'comments', 'note', 'notes', 'shared comments'],
	references: ['references'],
	stamp: ['runeglot']
};

export type Column = keyof typeof HEADINGS;

export const COLUMNS = Object.keys(HEADINGS) as Column[];

/** What else heads the keys, in a table that has none of the headings above for them. */
export const LOOSE_KEY_HEADINGS = ['str', 'string', 'string name', 'name', 'term', 'label', 'code'];

/** The heading under which a column is added to a table. */
export const headingOf = (column: Column): string => HEADINGS[column][0];

/** Without what people vary: case, accents, and the signs between words. */
export const normalize = (heading: string): string =>
	heading
		.normalize('NFKD')
		.replace(/[\u0300-\u036f]/g, '')
		.toLowerCase()
		.replace(/[\s_:-]+/g, ' ')
		.trim();

export const isHeadingOf = (column: Column, heading: string): boolean =>
	HEADINGS[column].includes(normalize(heading));
