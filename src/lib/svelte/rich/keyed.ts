import type { Part, Slot } from '../../core/message/render.js';

type KeyedPart = Partial<Slot> & { id: string; text?: string };

/**
 * Gives each part an id that holds across languages, its name and how often that came before, so
 * that a snippet's DOM is moved and not made again when the order of words changes.
 */
export function keyed(parts: string | Part[]): KeyedPart[] {
	const result: KeyedPart[] = [];
	const counts: Record<string, number> = {};
	const idOf = (name: string): string => name + (counts[name] = (counts[name] ?? 0) + 1);
	for (const part of [parts].flat()) {
		const last = result.at(-1);
		if (typeof part !== 'string') result.push({ ...part, id: idOf(`${part.name} `) });
		else if (last?.text) last.text += part;
		else if (part) result.push({ text: part, id: idOf('') });
	}

	// A browser drops the focus of an element that is moved.
	const focused = globalThis.document?.activeElement as HTMLElement | undefined;
	if (focused && result.some(({ snippet }) => snippet)) {
		queueMicrotask(() => {
			if (document.activeElement === document.body) focused.focus({ preventScroll: true });
		});
	}
	return result;
}
