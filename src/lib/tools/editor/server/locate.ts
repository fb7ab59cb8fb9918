import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { AST } from 'svelte/compiler';
import { walk } from 'zimmerframe';
import { fileOf } from '../../project/catalog-set.js';
import type { Span } from '../../scan/scanner.js';
import { parseSource } from '../../scan/syntax/parse.js';
import type { ElementSite, ReplyOf } from '../protocol.js';
import type { Book } from './book.js';

/**
 * Which of some keys an element's own code names. That tells apart messages with the same text.
 * It gives none when the text comes from further away, as through a prop.
 */
export function locate(
	{ project, code }: Book,
	keys: string[],
	site: ElementSite
): ReplyOf<'locate'> {
	// Svelte names a file from the working folder. Only one that was scanned is ever read.
	const scanned =
		code.files.get(fileOf(project.root, resolve(site.file))) ?? code.files.get(site.file);
	if (!scanned?.file.endsWith('.svelte') || scanned.unparsed) return [];
	const { file, uses, messages = [] } = scanned;
	const path = resolve(project.root, file);
	const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
	const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
	const spanOfLine = (line: number): Span => ({
		start: lineStarts[line - 1],
		end: lineStarts[line] ?? text.length
	});

	const root = parseSource(text, path).root as AST.Root;
	const element = elementAt(root, lineStarts[site.line - 1] + site.column);
	if (element?.name.toLowerCase() !== site.tag) return [];
	const spans = site.attribute ? attributeOf(element, site.attribute) : contentOf(element);

	return [
		...uses.map(({ key, line, spelling }) => ({ key, line, span: spelling ?? spanOfLine(line) })),
		...messages.map(({ key, line }) => ({ key, line, span: spanOfLine(line) }))
	]
		.filter(({ key }) => keys.includes(key))
		.filter(({ span }) => spans.some(({ start, end }) => span.start < end && start < span.end))
		.map(({ key, line }) => ({ key, file, line }));
}

function elementAt(root: AST.Root, start: number): AST.RegularElement | undefined {
	let found: AST.RegularElement | undefined;
	walk(root.fragment as AST.SvelteNode, null, {
		RegularElement(node, { next }) {
			if (node.start === start) found = node;
			else next();
		}
	});
	return found;
}

const attributeOf = ({ attributes }: AST.RegularElement, name: string): Span[] =>
	attributes.filter((each) => each.type === 'Attribute' && each.name.toLowerCase() === name);

/** The code that puts text directly into an element. */
function contentOf({ fragment }: AST.RegularElement): Span[] {
	const spans: Span[] = [];
	const note = (node: Span): void => {
		spans.push(node);
	};
	walk(fragment as AST.SvelteNode, null, {
		RegularElement() {},
		ExpressionTag: note,
		HtmlTag: note,
		RenderTag: note,
		// Such as `<T key="…" />`.
		Component({ start, end, fragment: { nodes } }, { next }) {
			note({ start, end: nodes.at(0)?.start ?? end });
			next();
		}
	});
	return spans;
}
