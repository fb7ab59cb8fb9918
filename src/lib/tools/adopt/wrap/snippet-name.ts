import type { AST } from 'svelte/compiler';
import { placeholderName } from '../../scan/inline/placeholder-name.js';
import type { Slot, Tag } from '../../scan/literals/literal.js';
import {
	attributeOf,
	fixedValue,
	isElement,
	partsOf
} from '../../scan/literals/markup/elements.js';
import { ownText } from '../../scan/literals/message/words.js';
import type { Node } from '../../scan/syntax/node.js';

/** What an element is to a translator, where its own name does not say. */
const KINDS: Record<string, string | undefined> = {
	a: 'link',
	b: 'bold',
	i: 'italic',
	em: 'emphasis',
	u: 'underline',
	span: 'highlight',
	s: 'struck',
	q: 'quote',
	br: 'lineBreak',
	wbr: 'wordBreak',
	img: 'image',
	svg: 'icon',
	kbd: 'keys',
	input: 'field',
	textarea: 'field',
	select: 'choice',
	IfBlock: 'optional',
	EachBlock: 'list',
	AwaitBlock: 'result',
	HtmlTag: 'html'
};

/** The props of `<T>` itself, and the words of JavaScript that an element may be called. */
const RESERVED =
	/^(key|msg|values|children|i18n|await|case|class|const|default|delete|do|else|enum|export|for|function|if|import|in|interface|let|new|null|package|private|public|return|static|super|switch|this|try|var|void|while|with)$/;

/** Names for the snippet of a piece, best first: `termsLink`, then `link`. */
export function snippetNames(piece: Tag | Slot): string[] {
	const { node } = piece;
	const own = isElement(node)
		? node.name.replace('svelte:', '')
		: node.type.replace(/Block|Tag/, '');
	const kind = KINDS[isElement(node) ? node.name : node.type] ?? own;
	const topic = topicOf(piece);
	// For emphasis and the like the kind says all that a translator needs.
	const isPlain =
		/^(highlight|bold|strong|italic|emphasis|underline|small|sub|sup|mark|code|keys)$/.test(kind);
	const [short, long] = [camelCase(kind), camelCase(`${topic} ${kind}`)];
	const choices = (isPlain ? [short, long] : [long, short]).filter(
		(name) => name && !RESERVED.test(name)
	);
	return choices.length ? choices : ['element'];
}

/** A word or two for what a piece is about. */
function topicOf(piece: Tag | Slot): string {
	const { node } = piece;
	if (!isElement(node)) {
		const subject = subjectOf(node);
		return (subject && placeholderName(subject)) ?? '';
	}
	// The last word of a path in the app itself.
	const page = /^(?!\/\/)[^:?]*?(?<![^/#])([a-z][a-z_-]{2,20})\/?(\?.*)?$/.exec(
		fixedValue(node, 'href')
	);
	if (page) return page[1];
	const bound = node.attributes.find((one) => one.type === 'BindDirective');
	const [value] = piece.kind === 'tag' ? piece.pieces.filter((one) => one.kind === 'value') : [];
	const words = piece.kind === 'tag' ? ownText(piece.pieces).match(/\b[a-z]{2,}\b/gi) : undefined;
	if (words)
		return words
			.filter((word) => !/^(the|an|our|your)$/i.test(word))
			.slice(0, 2)
			.join(' ')
			.toLowerCase();
	const named = value?.node ?? (bound?.expression as Node | undefined) ?? hrefOf(node);
	return (named && placeholderName(named)) ?? fixedValue(node, 'name');
}

function subjectOf(node: AST.TemplateNode): Node | undefined {
	if (node.type === 'IfBlock') return node.test as Node;
	return 'expression' in node ? (node.expression as Node) : undefined;
}

function hrefOf(element: AST.ElementLike): Node | undefined {
	const href = attributeOf(element, 'href');
	return href && (partsOf(href).find((part) => part.type === 'ExpressionTag')?.expression as Node);
}

/** Only what both a tag and a variable may be called. */
function camelCase(text: string): string {
	const words = text.match(/[A-Z]?[a-z][a-z\d]*|[A-Z]+(?![a-z])/g) ?? [];
	const distinct = [...new Set(words.map((word) => word.toLowerCase()))];
	return distinct
		.map((word, index) => (index ? word[0].toUpperCase() + word.slice(1) : word))
		.join('');
}
