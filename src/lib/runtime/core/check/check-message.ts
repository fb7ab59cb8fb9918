import type { Formats } from '../format/named-formats.js';
import { tagOf } from '../locale/tag.js';
import { memoize } from '../memoize.js';
import { DATE, NUMBER, ORDINAL, PLURAL, TIME, type MessageNode } from '../message/message.js';
import { ParseError } from '../message/parse-error.js';
import { contentOf, isPlain, MAX_LENGTH, parseMessage } from '../message/parse.js';
import { checkApostrophes } from './apostrophes.js';
import { compareShapes } from './compare.js';
import type { MessageFinding } from './finding.js';
import { checkFormatName, type FormatKind } from './format-names.js';
import { KINDS, shapeOf, type MessageShape } from './inspect.js';
import { checkPlural } from './plurals.js';
import { checkStrayTags, strayTagsIn } from './stray-tags.js';
import { syntaxFinding } from './syntax.js';

export interface CheckMessageOptions {
	/** The language of the text, which decides the plural forms that it needs. */
	locale: string;
	/** The ICU text that this one translates. */
	source?: string;
	/** The library's `formats` option, whose names a message may use. */
	formats?: Formats;
}

interface SourceShape extends MessageShape {
	/** Tags that the source itself shows as text, as a translation then may. */
	strayTags?: string[];
}

const TAG_WITH_ATTRIBUTES = /<([a-zA-Z][\w-]*)\s+[\w:-]+\s*=[^<>]*>/;
const NOTHING: MessageShape = { arguments: [], tags: [] };

/** A source that does not parse has its own finding, and is nothing to compare with. */
export function shapeOfSource(source: string): SourceShape | null {
	if (isPlain(source)) return NOTHING;
	try {
		const nodes = parseMessage(source);
		const shape = shapeOf(nodes);
		return shape.tags.length > 0 ? { ...shape, strayTags: strayTagsIn(nodes) } : shape;
	} catch {
		return null;
	}
}
const rememberedShape = memoize(shapeOfSource);

/** Everything that is wrong in ICU text, by itself and as a translation of `source`. */
export function checkMessage(text: string, options: CheckMessageOptions): MessageFinding[] {
	const { locale, source, formats } = options;
	const shape = source === undefined ? undefined : rememberedShape(source);
	return checkAgainst(text, locale, shape ?? undefined, formats);
}

/** `checkMessage` for a caller that checks many translations of one source. */
export function checkAgainst(
	text: string,
	locale: string,
	source?: SourceShape,
	formats?: Formats
): MessageFinding[] {
	if (isPlain(text)) {
		return source && source !== NOTHING ? compareShapes(text, NOTHING, source) : [];
	}
	if (source && text.length <= MAX_LENGTH && hasJustArguments(text, source)) return [];

	const hasQuotes = text.length <= MAX_LENGTH && text.includes("'");
	const findings = hasQuotes ? checkApostrophes(text, source) : [];
	// The rest is checked as it was meant, so that one slip is one finding.
	const meant = findings.find(({ mended }) => mended)?.mended ?? text;

	let nodes: MessageNode[];
	try {
		nodes = parseMessage(meant, tagOf(locale));
	} catch (error) {
		if (!(error instanceof ParseError)) throw error;
		return [...findings, syntaxFinding(meant, error)];
	}

	findings.push(...checkNodes(nodes, locale, formats));
	const html = TAG_WITH_ATTRIBUTES.exec(text);
	if (html) findings.push(htmlFinding(html));
	if (source) findings.push(...compareWithSource(meant, nodes, source));
	// Two plurals on one count share their faults.
	return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
}

function compareWithSource(
	text: string,
	nodes: MessageNode[],
	source: SourceShape
): MessageFinding[] {
	const own = shapeOf(nodes);
	const working = source.tags.filter((tag) => !source.strayTags?.includes(tag.toLowerCase()));
	if (working.length === 0) return compareShapes(text, own, source);
	const strays = checkStrayTags(text, nodes, working);
	// A tag that is broken is not missing as well.
	const tags = [...own.tags, ...strays.map(({ tag }) => tag)];
	return [
		...strays.map(({ finding }) => finding),
		...compareShapes(text, { ...own, tags }, source)
	];
}

/** The faults of each plural and format name, at any depth. */
function checkNodes(nodes: MessageNode[], locale: string, formats?: Formats): MessageFinding[] {
	const findings: MessageFinding[] = [];
	for (const node of nodes) {
		if (typeof node !== 'object') continue;
		if (node[1] === PLURAL || node[1] === ORDINAL) {
			const [name, kind, branches, offset = 0] = node;
			const type = kind === ORDINAL ? 'ordinal' : 'cardinal';
			findings.push(...checkPlural({ name, type, branches, offset }, locale));
		} else if (node[1] === NUMBER || node[1] === DATE || node[1] === TIME) {
			const kind = KINDS[node[1]] as FormatKind;
			if (typeof node[2] === 'string') findings.push(...checkFormatName(kind, node[2], formats));
		}
		for (const inner of contentOf(node)) findings.push(...checkNodes(inner, locale, formats));
	}
	return findings;
}

/** Most messages that need parsing only have a `{name}` or two, the same as their source has. */
function hasJustArguments(text: string, source: MessageShape): boolean {
	if (source.tags.length > 0) return false;
	let rest = text;
	for (const { name, kinds } of source.arguments) {
		const placeholder = `{${name}}`;
		if (kinds.length > 1 || kinds[0] !== 'text' || !text.includes(placeholder)) return false;
		rest = rest.replace(placeholder, '');
	}
	return !text.includes("'") && isPlain(rest);
}

function htmlFinding(match: RegExpExecArray): MessageFinding {
	const [markup, element] = match;
	const name = element === 'a' ? 'link' : element.replaceAll('-', '');
	const rendered = markup.endsWith('/>') ? markup : `${markup}{@render content()}</${element}>`;
	return {
		code: 'html',
		severity: 'warning',
		message: `${markup} is shown as text, since a message cannot set attributes. Write <${name}>…</${name}> and give t.rich a snippet: {#snippet ${name}(content)}${rendered}{/snippet}`,
		offset: match.index
	};
}
