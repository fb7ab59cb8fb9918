import { fatalProblemOf } from '../catalog/file-error.js';
import type { EntryField, Format } from '../catalog/format.js';
import { rejectLeftovers } from './leftovers.js';

type Traits = Omit<Format, 'read' | 'write'>;

/** A format whose parser is loaded at first use, so that a project pays only for its own. */
const readable = (traits: Traits, load: () => Promise<Pick<Format, 'read'>>): Format => ({
	...traits,
	async read(text, context) {
		try {
			if (!traits.binary) rejectLeftovers(text);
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

const BILINGUAL: EntryField[] = [
	'description',
	'context',
	'references',
	'source',
	'review',
	'stamp'
];

const PO: Omit<Traits, 'name'> = {
	extensions: ['.po', '.pot'],
	holds: BILINGUAL,
	// A template has the word CHARSET here.
	charset: (head) => /^[^#\n]*Content-Type:[^"\\]*charset=(?!CHARSET)([\w.:-]+)/im.exec(head)?.[1]
};

const XLIFF: Omit<Traits, 'name'> = {
	extensions: ['.xlf', '.xliff'],
	holds: BILINGUAL,
	charset: (head) => /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1]
};

const STRUCTURED: Omit<Traits, 'name'> = { extensions: ['.json'], holds: ['description'] };

/** Of the formats that share an extension, the first is its default. */
export const builtInFormats: Format[] = [
	writable({ name: 'json', extensions: ['.json', '.jsonc'] }, () => import('./json/index.js')),
	writable({ name: 'yaml', extensions: ['.yaml', '.yml'] }, () => import('./yaml/index.js')),
	writable({ name: 'po', ...PO }, async () => (await import('./po/index.js')).poFormat('icu')),
	writable({ name: 'gettext', ...PO }, async () =>
		(await import('./po/index.js')).poFormat('gettext')
	),
	writable(
		{ name: 'arb', extensions: ['.arb'], holds: ['description', 'context', 'stamp'] },
		() => import('./arb/index.js')
	),
	readable(
		{ name: 'module', extensions: ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs'] },
		() => import('./module/index.js')
	),
	readable(
		{ name: 'fluent', extensions: ['.ftl'], holds: ['description'] },
		() => import('./fluent/index.js')
	),
	readable({ name: 'i18next', extensions: ['.json'] }, () => import('./i18next/index.js')),
	writable({ name: 'inlang', extensions: ['.json'] }, () => import('./inlang/index.js')),
	writable(
		{ name: 'formatjs', ...STRUCTURED },
		async () => (await import('./structured/icu.js')).formatjs
	),
	writable(
		{ name: 'transifex', ...STRUCTURED },
		async () => (await import('./structured/icu.js')).transifex
	),
	writable(
		{ name: 'chrome', ...STRUCTURED },
		async () => (await import('./structured/chrome.js')).chrome
	),
	writable({ name: 'rails', extensions: ['.yml', '.yaml'] }, () => import('./rails/index.js')),
	writable({ name: 'xliff', ...XLIFF }, async () =>
		(await import('./xliff/index.js')).xliffFormat(1)
	),
	writable({ name: 'xliff2', ...XLIFF }, async () =>
		(await import('./xliff/index.js')).xliffFormat(2)
	),
	writable(
		{ name: 'csv', extensions: ['.csv', '.tsv'], holds: BILINGUAL },
		() => import('./csv/index.js')
	),
	writable(
		{ name: 'xlsx', extensions: ['.xlsx'], holds: BILINGUAL, binary: true },
		() => import('./xlsx/index.js')
	)
];
