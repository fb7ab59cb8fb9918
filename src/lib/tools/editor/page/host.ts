import { HOST } from './page-text.js';

/** The editor has no use for these, so they are stopped before any listener of the app's. */
const UNUSED = [
	...['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'touchstart', 'touchend', 'wheel'],
	...['keyup', 'keypress', 'focusin', 'focusout', 'beforeinput', 'copy', 'cut', 'paste']
];
/** These are stopped once the editor has had them. */
const USED = ['click', 'input'];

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
	addEventListener('keydown', relayKey, true);
}

/** Apps capture their shortcuts, so the editor gets a copy that never leaves its shadow root. */
function relayKey(event: KeyboardEvent): void {
	if (!isInEditor(event)) return;
	event.stopImmediatePropagation();
	const { key, code, altKey, ctrlKey, metaKey, shiftKey, isComposing } = event;
	const keys = { key, code, altKey, ctrlKey, metaKey, shiftKey, isComposing };
	const copy = new KeyboardEvent('keydown', { ...keys, bubbles: true, cancelable: true });
	if (!event.composedPath()[0].dispatchEvent(copy)) event.preventDefault();
}

/** Adds the editor's element: after the body, where no selector of the app's counts it. */
export function createHost(): ShadowRoot {
	const host = Object.assign(document.createElement(HOST), { lang: 'en', dir: 'ltr' });
	const root = host.attachShadow({ mode: 'open' });
	for (const type of USED) root.addEventListener(type, (event) => event.stopPropagation());
	document.documentElement.append(host);
	return root;
}
