// Formats every message of real ICU JSON catalogs with runeglot and with intl-messageformat, and
// fails if `t` throws or the two disagree. Usage: npm run corpus -- DIR…
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { createTranslator, inspectMessage } from '../src/lib/runtime/core/index.js';

type Values = Record<string, unknown>;
type Outcome = 'equal' | 'both refuse' | 'tags read more leniently' | 'different';

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1234567.5];
const UTF8 = new TextDecoder('utf-8', { fatal: true });
const MOMENT = new Date('2025-06-30T23:30:00Z');

/** Each text with its dotted key. ARB's `@key` members are notes, not messages. */
const messagesIn = (node: unknown, key = ''): [key: string, text: string][] =>
	typeof node === 'string'
		? [[key, node]]
		: Object.entries(node ?? {}).flatMap(([name, child]) =>
				/^@[@\w]+$/.test(name) && typeof child === (name[1] === '@' ? 'string' : 'object')
					? []
					: messagesIn(child, key ? `${key}.${name}` : name)
			);

/** The locale at the end of a file's name (`messages_zh_Hans.json`), as a tag. */
function tagOf(file: string): string {
	const [, name = 'en'] = /(?:^|[_.-])([a-z]{2,3}(?:[_-][A-Z\d]\w+)*)\.\w+$/.exec(file) ?? [];
	const tag = name.replaceAll('_', '-');
	// intl-messageformat would fall back to the host's language.
	return Intl.PluralRules.supportedLocalesOf(tag).length ? tag : 'en';
}

/** Sets of values that go through each count and each option of a select. */
function samplesFor(text: string): Values[] {
	const { arguments: parameters, tags } = inspectMessage(text);
	const rounds = Math.max(1, ...parameters.map(({ options }) => COUNTS.length + options.length));
	return Array.from({ length: rounds }, (_, round) =>
		Object.fromEntries([
			...tags.map((tag) => [tag, (content: unknown) => `[${tag}:${content}]`]),
			...parameters.map(({ name, kinds, options }, index) => {
				const uses = (pattern: RegExp) => kinds.some((kind) => pattern.test(kind));
				if (uses(/date|time/)) return [name, MOMENT];
				if (uses(/number|plural|ordinal/)) return [name, COUNTS[(round + index) % COUNTS.length]];
				return [name, options[round % (options.length + 1)] ?? `‹${name}›`];
			})
		])
	);
}

function attempt<Result>(action: () => Result): Result | Error {
	try {
		return action();
	} catch (error) {
		return error as Error;
	}
}

/** A refusal is `undefined`, and anything that `t` throws ends the run. */
function ours(text: string, tag: string, values: Values): string | undefined {
	let refused = false;
	const onError = () => void (refused = true);
	const result = createTranslator({ [tag]: { text } }, tag, { onError }).t('text', values);
	return refused ? undefined : result;
}

function compare(text: string, tag: string): [Outcome, detail?: string] {
	const samples = attempt(() => samplesFor(text));
	const reference = attempt(() => new IntlMessageFormat(text, tag));
	let outcome: Outcome = 'equal';

	for (const values of samples instanceof Error ? [{}] : samples) {
		const actual = ours(text, tag, values);
		let expected = reference instanceof Error ? reference : attempt(() => reference.format(values));
		// Numeric tags, `<br>` and what only looks like a tag are errors there, or text. With no real
		// tag in the message, the text must still equal what it prints when it ignores tags.
		if (text.includes('<') && actual !== undefined && actual !== expected) {
			const hasTags = Object.values(values).some((value) => typeof value === 'function');
			if (expected instanceof Error || /<\d+\/?>|<\w+\s*\/>/.test(text)) {
				outcome = 'tags read more leniently';
				if (hasTags) continue;
				expected = attempt(() =>
					new IntlMessageFormat(text, tag, undefined, { ignoreTag: true }).format(values)
				);
			}
		}
		if (actual === undefined && expected instanceof Error) outcome = 'both refuse';
		else if (actual !== expected) return ['different', `ours: ${actual}\n  theirs: ${expected}`];
	}
	return [outcome];
}

function stop(message: string): never {
	console.error(message);
	process.exit(2);
}

function run(folder: string): void {
	if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
		stop(`${folder} is not a folder.`);
	const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
		/\.(json|arb)$/.test(file)
	);
	if (!files.length) stop(`${folder} has no .json or .arb catalog.`);

	const counts = new Map<Outcome, number>();
	for (const file of files) {
		const path = join(folder, file);
		const catalog = attempt(() => JSON.parse(UTF8.decode(readFileSync(path))));
		if (catalog instanceof Error) stop(`${path} is not JSON in UTF-8: ${catalog.message}`);
		const tag = tagOf(basename(file));
		const { t } = createTranslator({ [tag]: catalog }, tag, { onError: () => {} });
		for (const [key, text] of messagesIn(catalog)) {
			const [outcome, detail] =
				t.raw(key) === text && typeof t(key) === 'string'
					? compare(text, tag)
					: (['different', 'its key does not lead to it'] as const);
			counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
			if (detail) console.error(`${path} ${key}\n  ${detail}`);
		}
	}
	const summary = [...counts].map(([outcome, count]) => `${count} ${outcome}`).join(', ');
	console.log(`${folder}: ${files.length} files; ${summary}`);
	if (counts.has('different')) process.exitCode = 1;
}

const folders = process.argv.slice(2);
if (!folders.length) stop('Usage: npm run corpus -- DIR…');
for (const folder of folders) run(folder);
