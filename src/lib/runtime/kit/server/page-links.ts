import { LINK_ATTRIBUTES, ORIGINAL, type Attributes } from '../links/links.js';
import type { RoutingInternals } from '../routing.js';
import { escapeMarkup } from '../seo/escape.js';

const RAW_TAGS = 'script|style|textarea|title';
const LINK_TAGS = [...LINK_ATTRIBUTES.keys()].join('|');

// Every tag is matched whole, so that nothing in a comment, a script or an attribute passes for a
// link. Each part may also end with the text, so that no input makes the expression backtrack.
// They begin after the `<`, since an expression that begins with one character is found far sooner.
const COMMENT = String.raw`!--[^]*?(?:-->|$)`;
const RAW_TEXT = String.raw`(${RAW_TAGS})(?=[\s/>])[^]*?(?:</\1|$)`;
const START_TAG = String.raw`([a-z][^\s/>]*)((?:[^>=]+|=\s*"[^"]*"|=\s*'[^']*'|=)*)`;
// Most of a page is comments and other tags with no `<` inside. They need no call of their own.
const PLAIN_COMMENT = '!--[^<]*?-->';
const PLAIN_TAG = String.raw`(?!(?:${LINK_TAGS}|${RAW_TAGS})[\s/>])[a-z](?:[^<>"']|="[^"<]*")*>`;
const MARKUP = new RegExp(
	`<(?=[!a-z])(?!${PLAIN_TAG}|${PLAIN_COMMENT})(?:${COMMENT}|${RAW_TEXT}|${START_TAG})`,
	'gi'
);
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

const ENTITY = /&(?:#(\d{1,5})|#x([\da-f]{1,5})|(\w+));/gi;
const CHARACTERS = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** An attribute's text, or nothing if it has an entity that only a browser knows. */
function unescape(value: string): string | undefined {
	if (!value.includes('&')) return value;
	let isKnown = true;
	const text = value.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) => {
		if (name === undefined) return String.fromCodePoint(Number(decimal ?? `0x${hex}`));
		isKnown &&= CHARACTERS.has(name);
		return CHARACTERS.get(name) ?? entity;
	});
	return isKnown ? text : undefined;
}

/** As `matchAll`, which would copy the expression for each tag. */
function attributesIn(text: string): RegExpExecArray[] {
	const attributes: RegExpExecArray[] = [];
	for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text))
		attributes.push(match);
	return attributes;
}

/** Puts the links and forms of a rendered page in its locale. */
export function localizePage(
	html: string,
	{ links, memory }: RoutingInternals,
	from: URL,
	locale: string
): string {
	if (!links) return html;
	const recall = memory?.();

	const follow = (link: string, element: Attributes): string | undefined => {
		const workOut = (): string | undefined => links.follow(link, from, locale, element);
		// A link from the root leads to the same place on every page.
		const base = link.startsWith('/') ? from.origin : from.href;
		return recall
			? recall([link, base, locale, element.hreflang, element.rel], workOut)
			: workOut();
	};

	function localizeAttributes(text: string, linkName: string): string {
		const attributes = attributesIn(text);
		const find = (name: string): RegExpExecArray | undefined =>
			attributes.find((match) => match[1].toLowerCase() === name);
		const valueOf = (match?: RegExpExecArray): string | null =>
			match ? (match[2] ?? match[3] ?? match[4] ?? '') : null;

		const attribute = find(linkName);
		const link = attribute && unescape(valueOf(attribute)!);
		if (!attribute || !link || find(ORIGINAL)) return text;
		const element = { hreflang: valueOf(find('hreflang')), rel: valueOf(find('rel')) };
		const localized = follow(link, element);
		if (localized === undefined) return text;

		const written = `${linkName}="${escapeMarkup(localized)}" ${ORIGINAL}="${escapeMarkup(link)}"`;
		const end = attribute.index + attribute[0].length;
		return text.slice(0, attribute.index) + written + text.slice(end);
	}

	return html.replace(MARKUP, (markup, _, tag?: string, attributes?: string) => {
		const linkName = tag && LINK_ATTRIBUTES.get(tag.toLowerCase());
		return linkName ? `<${tag}${localizeAttributes(attributes!, linkName)}` : markup;
	});
}
