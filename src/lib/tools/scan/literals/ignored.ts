import type { Span } from '../scanner.js';
import type { Source } from './source.js';

const MARK = /^[\s*]*i18n-ignore(-file)?(?![\w-])/;

/**
 * What the `i18n-ignore` comments cover: the element, block, statement or property after each, or
 * the line that a script's comment ends. Before plain text it is the first character, which
 * touches the sentence.
 */
export function ignoredSpans(source: Source): Span[] {
	const { code } = source;
	if (!code.includes('i18n-ignore')) return [];
	const inMarkup = source.all('Comment').map((node) => ({ ...node, value: node.data }));
	const comments = [...source.comments, ...inMarkup];
	const commentEnds = new Map(comments.map(({ start, end }) => [start, end]));
	const ends = nodeEnds(source);

	const nextCode = (index: number): number => {
		const next = index + code.slice(index).search(/\S|$/);
		return commentEnds.has(next) ? nextCode(commentEnds.get(next)!) : next;
	};

	return comments.flatMap(({ start, end, value }) => {
		const mark = MARK.exec(value);
		if (!mark) return [];
		if (mark[1]) return { start: 0, end: code.length };
		const lineStart = code.lastIndexOf('\n', start) + 1;
		const followsCode = code.slice(lineStart, start).trim() !== '';
		const endsLine = /^[ \t]*(\r?\n|$)/.test(code.slice(end));
		if (followsCode && endsLine && code[start] === '/') return { start: lineStart, end };
		const next = nextCode(end);
		return { start: next, end: ends.get(next) ?? next + 1 };
	});
}

function nodeEnds(source: Source): Map<number, number> {
	const { root } = source;
	const scripts = root.type === 'Root' ? [root.module, root.instance] : [];
	const ends = new Map<number, number>();
	for (const node of [...scripts, ...source.nodes()]) {
		if (!node || node.type === 'Fragment' || node.type === 'Root' || node.type === 'Program')
			continue;
		if (!ends.has(node.start)) ends.set(node.start, node.end);
	}
	return ends;
}
