import { HOST } from './page-text.js';

/** The editor has no use for these events. */
const UNUSED = [
	...['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'touchstart', 'touchend', 'wheel'],
	...['dblclick', 'auxclick', 'contextmenu', 'dragstart', 'dragover', 'drop'],
	...['keyup', 'keypress', 'focusin', 'focusout', 'beforeinput', 'copy', 'cut', 'paste']
];
const USED = ['keydown', 'click', 'input'];

export const isInEditor = ({ target }: Event): boolean =>
	target instanceof Element && target.localName === HOST;

/** Keeps what happens in the editor from the app. To come first, it must run before the app does. */
export function shieldApp(): void {
	for (const type of UNUSED) {
		const stop = (event: Event): void => {
			if (isInEditor(event)) event.stopImmediatePropagation();
		};
		addEventListener(type, stop, { capture: true, passive: true });
	}
	for (const type of USED) addEventListener(type, relay, true);
}

/** Apps capture shortcuts and clicks, so the editor gets a copy that stays in its shadow root. */
function relay(event: Event): void {
	if (!isInEditor(event)) return;
	event.stopImmediatePropagation();
	if (!event.composedPath()[0].dispatchEvent(copyOf(event))) event.preventDefault();
}

function copyOf(event: Event): Event {
	const manner = { bubbles: true, cancelable: true };
	// A click that is no `MouseEvent` does not follow a link a second time.
	if (!(event instanceof KeyboardEvent)) return new Event(event.type, manner);
	const { key, code, altKey, ctrlKey, metaKey, shiftKey, isComposing } = event;
	const keys = { key, code, altKey, ctrlKey, metaKey, shiftKey, isComposing };
	return new KeyboardEvent(event.type, { ...keys, ...manner });
}

/** Adds the editor's element: after the body, where no selector of the app's counts it. */
export function createHost(): ShadowRoot {
	const host = Object.assign(document.createElement(HOST), { lang: 'en', dir: 'ltr' });
	const root = host.attachShadow({ mode: 'open' });
	document.documentElement.append(host);
	return root;
}
