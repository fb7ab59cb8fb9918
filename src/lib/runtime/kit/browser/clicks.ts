import { isExternal } from '../links/links.js';

/** Whether SvelteKit would leave a link to the browser. */
function isNative(anchor: Element): boolean {
	const target = anchor.getAttribute('target');
	const reload = anchor.closest('[data-sveltekit-reload]')?.getAttribute('data-sveltekit-reload');
	return (
		(!!target && target !== '_self') ||
		anchor.hasAttribute('download') ||
		isExternal(anchor.getAttribute('rel')) ||
		reload === '' ||
		reload === 'true'
	);
}

/**
 * Calls a listener for each click that SvelteKit is about to turn into a navigation, after the
 * app's own handlers. It must be registered before SvelteKit has started.
 */
export function onLinkClick(listener: (anchor: Element, event: MouseEvent) => void): void {
	document.documentElement.addEventListener('click', (event) => {
		const { button, metaKey, ctrlKey, shiftKey, altKey, defaultPrevented } = event;
		if (button !== 0 || metaKey || ctrlKey || shiftKey || altKey || defaultPrevented) return;
		const anchor = event
			.composedPath()
			.find((node): node is Element => node instanceof Element && node.matches('a[href]'));
		if (anchor && !isNative(anchor)) listener(anchor, event);
	});
}
