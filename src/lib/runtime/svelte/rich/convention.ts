/**
 * The only file that relies on how Svelte calls snippets and components: the first argument says
 * where to render; a component's second is its props; a snippet's others are getters in the
 * browser and values on the server.
 */
import type { CurrentView } from '../../core/translate/t.js';
import type { CallOptions, Key } from '../../core/translate/call.js';
import * as snippets from './Parts.svelte';

type Values = Record<string, unknown>;
type Renderer = (target: unknown, ...args: unknown[]) => unknown;
type Props = Values & { msg?: Key; key?: Key; values?: Values };
type PartsOf = (key: Key, values?: Values, options?: CallOptions) => unknown;

function rendererOf(parts: PartsOf): Renderer {
	// A function that returns itself is the same argument whether or not it is taken for a getter.
	const source = (): unknown => source;
	source.parts = parts;
	return (target, ...args) =>
		(snippets as unknown as { message: Renderer }).message(target, source, ...args);
}

/** Makes `t.rich` and `T`. */
export function createRich(
	view: CurrentView,
	tags: Values
): [rich: Renderer, T: (target: unknown, props: Props) => unknown] {
	const parts: PartsOf = (key, values, options) =>
		view(key, options?.locale).translate(key, values, options, tags);

	const T = (target: unknown, props: Props): unknown => {
		// The props are read during the render, so that it follows them.
		const render = rendererOf(() => {
			const { msg, key = msg, values, ...children } = props;
			return parts(key!, { ...values, ...children });
		});
		return render(target);
	};

	return [rendererOf(parts), T];
}
