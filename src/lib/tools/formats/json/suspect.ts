import type { Entry } from '../../catalog/entry.js';
import type { FileProblem } from '../../catalog/format.js';
import { nodesOf } from '../icu/nodes.js';
import { findPluralPair, looksLike } from '../looks-like.js';

/** The keys that a file of each structured format gives, when it is read as plain JSON. */
const STRUCTURED = [
	{
		what: "Chrome's messages.json",
		format: 'chrome',
		text: /\.message$/,
		others: /\.(description|placeholders\..+)$/
	},
	{
		what: "FormatJS's extracted messages",
		format: 'formatjs',
		text: /\.(defaultMessage|message|translation)$/,
		others: /\.(description|notes|id|file|meta)(\.|$)/
	},
	{
		what: "Transifex's structured JSON",
		format: 'transifex',
		text: /\.string$/,
		others: /\.(context|developer_comment|character_limit)$/
	}
];

/** Whether a file that is read as plain JSON is another tool's. */
export function suspectDialect(text: string, entries: Entry[]): FileProblem | undefined {
	return (
		suspectInlang(text, entries) ?? suspectStructured(entries) ?? suspectI18next(text, entries)
	);
}

function suspectInlang(text: string, entries: Entry[]): FileProblem | undefined {
	const what = "inlang's message format";
	const variant =
		text.includes('"match"') && entries.find(({ key }) => /\.match\.\w+ ?=/.test(key));
	if (variant) return looksLike(what, 'inlang', variant);
	const markup =
		text.includes('{#') && entries.find(({ text }) => /\{#\w+[^{}]*\/\}|\{\/\w+\}/.test(text));
	if (markup) return looksLike(what, 'inlang', markup);
	if (text.includes('inlang.com/schema/inlang-message-format'))
		return looksLike(what, 'inlang', { line: 1 });
}

function suspectStructured(entries: Entry[]): FileProblem | undefined {
	// A lone `error.message` is an ordinary key.
	if (entries.length < 2 && !entries[0]?.key.endsWith('.defaultMessage')) return;
	for (const { what, format, text, others } of STRUCTURED) {
		if (!entries.every(({ key }) => text.test(key) || others.test(key))) continue;
		const messages = entries.filter(({ key }) => text.test(key));
		// Crowdin's files have Chrome's shape, and ICU inside.
		const isIcu =
			messages.some(({ text }) => /\{\w/.test(text)) &&
			!messages.some(({ text }) => /\$\w+\$/.test(text));
		if (messages.length && !(format === 'chrome' && isIcu))
			return looksLike(what, format, messages[0]);
	}
}

function suspectI18next(text: string, entries: Entry[]): FileProblem | undefined {
	const interpolating = text.includes('{{') && entries.find(isI18next);
	if (interpolating) {
		const { key, line } = interpolating;
		const message =
			"{{name}} is i18next's syntax. For an i18next file set `format: 'i18next'`; in ICU write {name}.";
		return { code: 'ambiguous', message, line, key };
	}
	const nesting =
		text.includes('$t(') && entries.find((entry) => /\$t\([\w.:-]+\)/.test(entry.text));
	if (nesting) return looksLike("i18next's $t()", 'i18next', nesting);
	const plural =
		text.includes('_other"') && !/"[^"\n]*\{\w/.test(text) && findPluralPair(entries, '_');
	if (plural) return looksLike('a plural of i18next', 'i18next', plural);
}

/** ICU has double braces too, as in `other {{name}}`, so the text must also fail to parse. */
function isI18next({ key, text }: Entry): boolean {
	const message = text || key;
	if (!message.includes('{{')) return false;
	return /^[^{]*\{\{-?\s*[\w.]+\s*(,[^{}]*)?\}\}/.test(message) && !nodesOf(message);
}
