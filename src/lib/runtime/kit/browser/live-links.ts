import { LINK_ATTRIBUTES, ORIGINAL, type Links } from '../links/links.js';

const SELECTOR = [...LINK_ATTRIBUTES].map(([tag, name]) => `${tag}[${name}]`).join();

/** The links of the document, kept in the locale on screen. */
export interface LiveLinks {
	/** Localizes the links in and under an element anew. By default, all. */
	refresh(root?: Element): void;
}

/** It must start before hydration, to tell the app's changes from what the server wrote. */
export function watchLinks(links: Links, localeOf: () => string): LiveLinks {
	function localize(element: Element): void {
		const name = LINK_ATTRIBUTES.get(element.localName)!;
		const present = element.getAttribute(name);
		// A rich text editor reads its document back.
		if (present === null || (element as HTMLElement).isContentEditable) return;
		const original = element.getAttribute(ORIGINAL) ?? present;
		const localized = links.follow(original, new URL(document.baseURI), localeOf(), {
			hreflang: element.getAttribute('hreflang'),
			rel: element.getAttribute('rel')
		});
		if ((localized ?? original) === present) return;
		element.setAttribute(name, localized ?? original);
		if (localized === undefined) element.removeAttribute(ORIGINAL);
		else element.setAttribute(ORIGINAL, original);
	}

	function update(records: MutationRecord[], root?: Element): void {
		const changed = new Set<Node>(root && [root]);
		for (const { target, attributeName, addedNodes } of records) {
			for (const node of addedNodes) changed.add(node);
			if (!attributeName) continue;
			changed.add(target);
			// The app has written another link.
			const element = target as Element;
			if (attributeName === LINK_ATTRIBUTES.get(element.localName))
				element.removeAttribute(ORIGINAL);
		}
		for (const node of changed) {
			if (!(node instanceof Element)) continue;
			if (node.matches(SELECTOR)) localize(node);
			node.querySelectorAll(SELECTOR).forEach(localize);
		}
		// Those were our own changes.
		observer.takeRecords();
	}

	const observer = new MutationObserver((records) => update(records));
	observer.observe(document, {
		subtree: true,
		childList: true,
		attributeFilter: [...LINK_ATTRIBUTES.values(), 'hreflang', 'rel']
	});

	return { refresh: (root = document.documentElement) => update(observer.takeRecords(), root) };
}
