import type { Junk, Message, Pattern, Resource, Term } from '@fluent/syntax';
import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FileProblem, FormatContext, ReadResult } from '../../catalog/format.js';
import { attempt } from '../attempt.js';
import { duplicateProblem } from '../duplicate.js';
import { Expansion } from '../icu/expansion.js';
import { pluralRulesOf } from '../icu/plural-rules.js';
import { filesInReach, oncePerFile } from '../related.js';
import { asSpaces, maskBlankRuns } from '../text/blank-runs.js';
import { LineIndex, withLineFeeds } from '../text/lines.js';
import { PatternConverter } from './convert.js';
import { Parser } from './parser.js';

interface Definition {
	pattern: Pattern;
	line: number;
	owner: Message | Term;
}

type Find = (name: string) => Pattern | undefined;

/** Each message's value, and each attribute as `message.attribute`. Terms are copied in. */
export async function read(source: string, context: FormatContext): Promise<ReadResult> {
	const problems: FileProblem[] = [];
	const own = definitionsOf(source, problems);
	const convertWith = (elsewhere: Find): ReadResult => {
		const find: Find = (name) => (own.has(name) ? own.get(name)!.pattern : elsewhere(name));
		const result = convert(own, find, new Expansion(source), context);
		return { ...result, problems: [...problems, ...result.problems] };
	};

	// Most files stand alone, and need not be read again whenever another changes.
	let leansOnOthers = false;
	const alone = convertWith(() => {
		leansOnOthers = true;
		return undefined;
	});
	if (!leansOnOthers) return alone;
	const files = await filesInReach(context);
	return convertWith((name) => {
		const [id] = name.split('.');
		const file = files.find((each) => idsIn(each)!.has(id));
		return definitionsIn(file)?.get(name)?.pattern;
	});
}

/** Far quicker than parsing, which only a file that defines something wanted is worth. */
const idsIn = oncePerFile(({ text }) => new Set(text.match(/^-?[a-zA-Z][\w-]*(?= *=)/gm)));
const definitionsIn = oncePerFile(({ text }) => definitionsOf(text, []));

function definitionsOf(source: string, problems: FileProblem[]): Map<string, Definition> {
	const text = withLineFeeds(source);
	const lines = new LineIndex(text);
	const found = new Map<string, Definition>();
	for (const node of parseResource(text)) {
		if (node.type === 'Junk') problems.push(junkProblem(node, lines));
		if (node.type !== 'Message' && node.type !== 'Term') continue;
		const name = (node.type === 'Term' ? '-' : '') + node.id.name;
		for (const { id, value } of [node, ...node.attributes]) {
			const key = id === node.id ? name : `${name}.${id.name}`;
			const line = lines.lineAt(id.span!.start);
			if (found.has(key)) problems.push(duplicateProblem(key, line, found.get(key)!.line));
			else if (value) found.set(key, { pattern: value, line, owner: node });
		}
	}
	return found;
}

function convert(
	definitions: Map<string, Definition>,
	find: Find,
	expansion: Expansion,
	context: FormatContext
): ReadResult {
	const entries: Entry[] = [];
	const problems: FileProblem[] = [];
	const converter = new PatternConverter(find, expansion, {
		plural: pluralRulesOf(context),
		selectordinal: pluralRulesOf(context, 'ordinal')
	});
	for (const [key, { pattern, line, owner }] of definitions) {
		if (owner.type === 'Term') continue;
		attempt(problems, { key, line }, () => {
			const description = owner.comment?.content.replace(/(?<! ) +$/gm, '');
			const text = converter.toIcu(pattern);
			entries.push({ key, text, state: 'done', ...(description && { description }), line });
		});
	}
	return { entries, problems };
}

/** A text goes on only in a line that is indented or starts with a brace. A tab is no blank to Fluent. */
const isBetweenEntries = (blank: string, next: string): boolean =>
	blank.endsWith('\n') && next !== '{' && !blank.includes('\t');

function parseResource(text: string): Resource['body'] {
	try {
		const { masked } = maskBlankRuns(text, asSpaces, isBetweenEntries);
		return new Parser({ withSpans: true }).parse(masked).body;
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
		throw new FileError('limit', 'Braces nest too deep. Flatten the message.');
	}
}

function junkProblem(
	{ annotations: [reason], content, span }: Junk,
	lines: LineIndex
): FileProblem {
	const key = /^[a-zA-Z][\w-]*(?= *=)/.exec(content)?.[0];
	return {
		code: 'file-syntax',
		message: `Not valid Fluent: ${reason.message}. Write \`key = text\`, and indent the lines that go on.`,
		line: lines.lineAt(Math.min(reason.span!.start, span!.end - 1)),
		...(key && { key })
	};
}
