import type { EntryState } from '../../catalog/entry.js';
import type { Element } from './node.js';
import { childrenOf, escapeText, withAttributes } from './xml.js';

type Attributes = Record<string, string | undefined>;

/** All that differs between XLIFF 1.2 and 2.0. */
export interface Version {
	unit: string;
	/** The attribute of a unit that holds its key, since an id cannot hold every character. */
	key: string;
	/** The attribute of a note that says what kind it is. */
	noteKind: string;
	/** Whether notes stand in `<notes>`, and texts in `<segment>`, which then has the state. */
	segmented: boolean;
	attributes: Record<EntryState, Attributes>;
	/** The state that an element gives, or `new` for one that says there is no translation yet. */
	stateOf(element: Element): EntryState | 'new' | undefined;
	languagesOf(root: Element): { source: string | null; target: string | null }[];
	/** A control character, which XML itself cannot hold. */
	control(hex: string, id: number): string;
	/** An inline code that stands for a text. */
	code(id: string, text: string): string;
	/** The same for two tags, which other text stands between. */
	pair(id: string, start: string, end: string): [start: string, end: string];
	/** An inline code as Angular writes it. */
	namedCode(name: string, shown: string, id: number): string;
	/** A file without units, by lines. */
	skeleton(source: string, target: string): string[];
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export const XLIFF_1: Version = {
	unit: 'trans-unit',
	key: 'resname',
	noteKind: 'from',
	segmented: false,
	attributes: {
		untranslated: {},
		review: { state: 'needs-review-translation' },
		stale: { state: 'needs-adaptation' },
		done: { state: 'translated' }
	},
	stateOf(target) {
		const state = target.getAttribute('state');
		if (!state) return;
		if (state === 'new' || state === 'needs-translation') return 'new';
		return state === 'needs-adaptation' ? 'stale' : state.startsWith('needs-') ? 'review' : 'done';
	},
	languagesOf: (root) =>
		childrenOf(root, 'file').map((file) => ({
			source: file.getAttribute('source-language'),
			target: file.getAttribute('target-language')
		})),
	control: (hex, id) => `<x id="${id}" ctype="x-cp-${hex}"/>`,
	code: (id, text) => `<ph id="${id}">${escapeText(text)}</ph>`,
	pair: (id, start, end) => [
		`<bpt id="${id}">${escapeText(start)}</bpt>`,
		`<ept id="${id}">${escapeText(end)}</ept>`
	],
	namedCode: (name, shown) => withAttributes('<x/>', { id: name, 'equiv-text': shown }),
	skeleton: (source, target) => [
		DECLARATION,
		'<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">',
		`  <file original="messages" datatype="plaintext" source-language="${source}" target-language="${target}">`,
		'    <body>',
		'    </body>',
		'  </file>',
		'</xliff>'
	]
};

export const XLIFF_2: Version = {
	unit: 'unit',
	key: 'name',
	noteKind: 'category',
	segmented: true,
	attributes: {
		untranslated: { state: undefined, subState: undefined },
		review: { state: 'initial', subState: 'runeglot:review' },
		stale: { state: 'initial', subState: 'runeglot:stale' },
		done: { state: 'translated', subState: undefined }
	},
	stateOf(segment) {
		const state = segment.getAttribute('state');
		if (state !== 'initial') return state ? 'done' : undefined;
		const detail = /^runeglot:(review|stale)$/.exec(segment.getAttribute('subState') ?? '');
		return (detail?.[1] as EntryState) ?? 'new';
	},
	languagesOf: (root) => [
		{ source: root.getAttribute('srcLang'), target: root.getAttribute('trgLang') }
	],
	control: (hex) => `<cp hex="${hex}"/>`,
	code: (id, text) => withAttributes('<ph/>', { id, equiv: text, disp: text }),
	pair: (id, start, end) => [
		withAttributes('<pc>', {
			id,
			equivStart: start,
			equivEnd: end,
			dispStart: start,
			dispEnd: end
		}),
		'</pc>'
	],
	namedCode: (name, shown, id) =>
		withAttributes('<ph/>', { id: `${id}`, equiv: name, disp: shown }),
	skeleton: (source, target) => [
		DECLARATION,
		`<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="${source}" trgLang="${target}">`,
		'  <file id="messages">',
		'  </file>',
		'</xliff>'
	]
};
