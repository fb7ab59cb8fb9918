import { isInEditor } from './host.js';

/** What a user can ask for in the page. */
export interface Gestures {
	/** Alt alone is down, or no longer. */
	hold(isHeld: boolean): void;
	/** Gives what to do when this press with Alt ends. Without that, the press is the app's. */
	press(target: Element, x: number, y: number): (() => void) | undefined;
	list(): void;
}

const AFTER_PRESS = ['mousedown', 'pointerup', 'mouseup', 'click'];

const isAltAlone = (event: KeyboardEvent | MouseEvent): boolean =>
	event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;

/** Svelte's inspector is used with Alt still held, from its Alt+X. */
const isInspecting = (): boolean =>
	!!document.querySelector('.svelte-inspector-enabled, #svelte-inspector-overlay');

function isListShortcut(event: KeyboardEvent): boolean {
	const { altKey, shiftKey, ctrlKey, metaKey, key, code } = event;
	if (!altKey || !shiftKey || ctrlKey || metaKey) return false;
	// On a Mac these keys type a character, which a field must still get.
	const isTyping = (event.composedPath()[0] as Element).matches?.(':read-write');
	return key.toLowerCase() === 'l' || (code === 'KeyL' && !isTyping);
}

function swallow(event: Event): void {
	event.preventDefault();
	event.stopImmediatePropagation();
}

export function watchKeys(gestures: Gestures): void {
	const onKeyDown = (event: KeyboardEvent): void => {
		if (event.repeat) return;
		gestures.hold(event.key === 'Alt' && isAltAlone(event) && !isInspecting());
		if (!isListShortcut(event)) return;
		swallow(event);
		gestures.list();
	};
	addEventListener('keydown', onKeyDown, true);
	addEventListener('keyup', () => gestures.hold(false), true);
	addEventListener('blur', () => gestures.hold(false));
}

/** A disabled control gets pointer events but no click, so a press ends at `pointerup`. */
export function watchPointer(gestures: Gestures): void {
	let onRelease: (() => void) | undefined;

	const onPress = (event: PointerEvent): void => {
		const isOurs = isAltAlone(event) && !event.button && !isInEditor(event) && !isInspecting();
		const target = event.composedPath()[0] as Element;
		onRelease = isOurs ? gestures.press(target, event.clientX, event.clientY) : undefined;
		if (onRelease) swallow(event);
	};
	addEventListener('pointerdown', onPress, true);

	const afterPress = (event: Event): void => {
		if (!onRelease) return;
		swallow(event);
		if (event.type !== 'pointerup') return;
		const action = onRelease;
		// A task later, since the click that follows is ours too.
		setTimeout(() => {
			onRelease = undefined;
			action();
		});
	};
	for (const type of AFTER_PRESS) addEventListener(type, afterPress, true);
	addEventListener('pointercancel', () => (onRelease = undefined), true);
}
