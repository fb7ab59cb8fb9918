import { flushSync } from 'svelte';
import { onTestFinished } from 'vitest';

/** The values that an expression in markup would take, from now until the test ends. */
export function watch<Value>(read: () => Value) {
	const seen: Value[] = [];
	onTestFinished(
		$effect.root(() => {
			const value = $derived.by(read);
			$effect(() => void seen.push(value));
		})
	);
	flushSync();
	return seen;
}

export function effect(run: () => void) {
	onTestFinished(
		$effect.root(() => {
			$effect(run);
		})
	);
	flushSync();
}

export function cell<Value>(value: Value) {
	const state = $state({ value });
	return state;
}
