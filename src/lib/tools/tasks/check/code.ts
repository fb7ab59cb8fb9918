import { checkMessage } from '../../../runtime/core/check/index.js';
import { hasText } from '../../project/coverage.js';
import { isReadable } from '../../project/problems.js';
import type { ScannedFile } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { Usage } from '../../project/usage.js';
import type { KeyUse } from '../../scan/scanner.js';
import { commandLine } from '../../catalog/command-line.js';
import { didYouMean } from '../../catalog/similarity.js';
import { finding, type Finding } from '../../catalog/finding.js';
import { unfilledMessages } from './unfilled.js';

/** Looking for a near key costs a pass over all of them, so only the first findings get one. */
const MAX_HINTS = 100;

export const unparsedFiles = (scanned: ScannedFile[]): Finding[] =>
	scanned.flatMap(({ file, unparsed }) =>
		unparsed ? [{ ...finding('source-syntax', unparsed.message), file, line: unparsed.line }] : []
	);

/** Faults in messages that are written in the code. */
export const scanProblems = (scanned: ScannedFile[]): Finding[] =>
	scanned.flatMap(({ file, problems = [] }) =>
		problems.map(({ line, message }) => ({ ...finding('source-text', message), file, line }))
	);

export const unreadableKeys = (scanned: ScannedFile[]): Finding[] =>
	scanned.flatMap(({ file, unreadable = [], unparsed }) =>
		(unparsed ? [] : unreadable).map(({ line, code }) => {
			const message = `the key in \`${code.replace(/\s+/g, ' ').slice(0, 80)}\` is only known at run time. Give it a fixed start, as in t(\`status.\${name}\`), or list its keys under \`keep\` in the config.`;
			return { ...finding('unreadable-key', message), file, line };
		})
	);

/** The findings in ICU text that stands in the code. */
export function checkTextInCode(
	{ sourceLocale: locale, config }: Store,
	text: string,
	place: Pick<Finding, 'file' | 'line' | 'key'>
): Finding[] {
	return checkMessage(text, { locale, formats: config.formats })
		.filter(({ code }) => code !== 'quoted-placeholder')
		.map(({ code, severity, message }) => ({ code, severity, message, ...place }));
}

/** Where the code and the source catalog disagree. */
export function checkCode(store: Store, scanned: ScannedFile[]): Finding[] {
	const findings = [
		...unparsedFiles(scanned),
		...scanProblems(scanned),
		...unfilledMessages(store.root, scanned),
		...unreadableKeys(scanned)
	];
	if (!isReadable(store, store.sourceLocale)) return findings;
	const { source } = store;
	const keys = [...source.keys()];
	let hints = 0;

	const lookUp = ({ key, kind, doubt }: KeyUse): ReturnType<typeof finding> | undefined => {
		if (kind === 'optional' || doubt) return;
		if (kind === 'message') {
			const hint = !source.has(key) && hints++ < MAX_HINTS && didYouMean(key, keys);
			const fix = `${hint ? `${hint} If not, add` : ' Add'} it with ${commandLine('set', key, 'TEXT')}.`;
			return finding('unknown-key', `${store.sourceLocale} has no such message.${fix}`);
		}
		const start = kind === 'subtree' && key ? `${key}.` : key;
		if (keys.some((each) => each.startsWith(start))) return;
		const message = `no key in ${store.sourceLocale} starts with "${start}". Correct it, or add the keys.`;
		return { ...finding('unknown-key', message), severity: 'warning' };
	};

	for (const { file, uses, messages = [] } of scanned) {
		for (const use of uses) {
			const place = { file, line: use.line, key: use.key };
			if (hasText(source.get(use.key))) continue;
			const unknown = !use.default && lookUp(use);
			if (unknown) findings.push({ ...unknown, ...place });
			if (use.default) findings.push(...checkTextInCode(store, use.default.text, place));
		}
		for (const { key, text, line } of messages) {
			if (source.has(key)) continue;
			const message = 'this text is not in the catalogs yet. Run `runeglot extract`.';
			findings.push({ ...finding('unextracted', message), file, line, key });
			findings.push(...checkTextInCode(store, text, { file, line, key }));
		}
	}
	return [...findings, ...unusedKeys(store, scanned)];
}

function unusedKeys(store: Store, scanned: ScannedFile[]): Finding[] {
	// With no code, or code that could not be read, there is no telling.
	if (!scanned.length || scanned.some(({ unparsed }) => unparsed)) return [];
	const usage = new Usage(scanned, store.config.keep);
	const [doubt] = unreadableKeys(scanned);
	const adviceFor = (key: string): string =>
		doubt
			? `no code names this key, unless ${doubt.file}:${doubt.line} does. Remove it with ${commandLine('remove', key)}`
			: 'no code uses this key. Remove it with `runeglot extract --prune`';
	return [...store.source.values()]
		.filter(({ key }) => !usage.mayUse(key))
		.map(({ file, line, key }) => ({
			...finding('unused', `${adviceFor(key)}, or list it under \`keep\` in the config.`),
			file,
			line,
			locale: store.sourceLocale,
			key
		}));
}
