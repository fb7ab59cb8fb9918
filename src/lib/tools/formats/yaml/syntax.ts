import { parseDocument, visit, type Document, type ParsedNode } from 'yaml';
import { asSpaces, maskBlankRuns } from '../text/blank-runs.js';
import { applySplices, type Splice } from '../text/splice.js';

const parse = (text: string): Document.Parsed<ParsedNode> =>
	parseDocument(text, {
		schema: 'failsafe',
		keepSourceTokens: true,
		prettyErrors: false,
		// The parser's own check is quadratic, and stops at the first duplicate.
		uniqueKeys: false
	});

/** The library's tree of a file, made without a token for each of its blank lines. */
export function documentOf(source: string): Document.Parsed<ParsedNode> {
	const text = source.replace(/\r(?!\n)/g, '\n');
	const { masked, runs } = maskBlankRuns(text, asSpaces);
	const document = parse(masked);
	if (!runs.length) return document;
	if (document.errors.length) return parse(text);

	// Inside a text, blank lines count.
	const restored: Splice[] = [];
	visit(document, {
		Scalar(_, { range }) {
			const [start, end] = range!;
			const original = text.slice(start, end);
			if (original !== masked.slice(start, end)) restored.push([start, end, original]);
		}
	});
	return restored.length ? parse(applySplices(masked, restored)) : document;
}
