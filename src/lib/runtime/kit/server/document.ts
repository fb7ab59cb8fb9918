import { escapeMarkup } from '../seo/escape.js';

const HTML_TAG = /<!--[^]*?-->|<html(?=[\s>])((?:"[^"]*"|'[^']*'|[^>"'])*)>/gi;
const ATTRIBUTE = /\s*([^\s=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|\S*))?/g;
// A page's text and data have their `<` escaped, so that neither can pass for this.
const START_SCRIPT = /<script[^<>]*>\s*\{\s*(?:const deferred\b|__sveltekit_)/;
const FETCHED = /<script [^<>]*data-sveltekit-fetched data-url="([^"]*)"[^<>]*>/g;

function findHtmlTag(html: string): RegExpExecArray | null {
	HTML_TAG.lastIndex = 0;
	let match = HTML_TAG.exec(html);
	while (match?.[0].startsWith('<!--')) match = HTML_TAG.exec(html);
	return match;
}

/** Sets attributes of `<html>`, in place of those that app.html has. */
export function setRootAttributes(html: string, attributes: Record<string, string>): string {
	let added = '';
	for (const name in attributes) added += ` ${name}="${escapeMarkup(attributes[name])}"`;

	const match = findHtmlTag(html);
	// The tag is optional in HTML.
	if (!match) return html.replace(/^\s*(<!doctype[^>]*>)?/i, (start) => `${start}<html${added}>`);
	const [tag, present] = match;
	const kept = present.replace(ATTRIBUTE, (attribute, name: string) =>
		Object.hasOwn(attributes, name.toLowerCase()) ? '' : attribute
	);
	return `${html.slice(0, match.index)}<html${added}${kept}>${html.slice(match.index + tag.length)}`;
}

export const hasStartScript = (html: string): boolean => START_SCRIPT.test(html);

/** Puts markup before SvelteKit's start script. A page with `csr = false` has none, and needs none. */
export function beforeStart(html: string, markup: () => string): string {
	const index = html.search(START_SCRIPT);
	return index < 0 ? html : html.slice(0, index) + markup() + html.slice(index);
}

/**
 * SvelteKit puts what a `load` has fetched in the page, and the browser answers from that for as
 * long as the response may be cached, whatever it varies by. This ends that for some URLs.
 */
export function expireFetched(html: string, mustExpire: (url: string) => boolean): string {
	// By the end of the attribute's name, since a search stops at every copy of its first character.
	if (!html.includes('-ttl="')) return html;
	return html.replace(FETCHED, (tag, url: string) =>
		mustExpire(url) ? tag.replace(/ data-ttl="[^"]*"/, '') : tag
	);
}
