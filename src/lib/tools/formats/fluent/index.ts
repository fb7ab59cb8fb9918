import { parse, type Junk, type Message, type Pattern, type Term } from '@fluent/syntax';
import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FileProblem, FormatContext, ReadResult } from '../../catalog/format.js';
import { attempt } from '../attempt.js';
import { duplicateProblem } from '../duplicate.js';
import { Expansion } from '../icu/expansion.js';
import { pluralRulesOf } from '../icu/plural-rules.js';
import { LineIndex } from '../text/lines.js';
import { PatternConverter } from './convert.js';

/** Each message's value, and each attribute as `message.attribute`. Terms are copied in. */
export function read(source: string, context: FormatContext): ReadResult {
	const text = source.replace(/\r\n?/g, '\n');
	const lines = new LineIndex(text);
	const entries: Entry[] = [];
	const problems: FileProblem[] = [];
	const patterns = new Map<string, { pattern: Pattern; line: number; owner: Message | Term }>();

	for (const node of parseResource(text)) {
		if (node.type === 'Junk') problems.push(junkProblem(node, lines));
		if (node.type !== 'Message' && node.type !== 'Term') continue;
		const name = (node.type === 'Term' ? '-' : '') + node.id.name;
		for (const { id, value } of [node, ...node.attributes]) {
			const key = id === node.id ? name : `${name}.${id.name}`;
			const line = lines.lineAt(id.span!.start);
			if (patterns.has(key)) problems.push(duplicateProblem(key, line, patterns.get(key)!.line));
			else if (value) patterns.set(key, { pattern: value, line, owner: node });
		}
	}

	const converter = new PatternConverter(
		(name) => patterns.get(name)?.pattern,
		new Expansion(text),
		{
			plural: pluralRulesOf(context),
			selectordinal: pluralRulesOf(context, 'ordinal')
		}
	);
	for (const [key, { pattern, line, owner }] of patterns) {
		if (owner.type === 'Term') continue;
		attempt(problems, { key, line }, () => {
			const description = owner.comment?.content.replace(/ +$/gm, '');
			const text = converter.toIcu(pattern);
			entries.push({ key, text, state: 'done', ...(description && { description }), line });
		});
	}
	return { entries, problems };
}

function parseResource(text: string): ReturnType<typeof parse>['body'] {
	try {
		return parse(text, { withSpans: true }).body;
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
