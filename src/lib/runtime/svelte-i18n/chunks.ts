import type { Part } from '../core/message/render.js';
import type { TagFunction } from './types.js';

/** Default snippets for any tag: one that the values have no function for stays as it was written. */
export const TAGS_AS_TEXT: Record<string, unknown> = /* @__PURE__ */ new Proxy(
	{},
	{
		get:
			(_, name: string): TagFunction =>
			(chunks) =>
				chunks.length > 0 ? [`<${name}>`, ...chunks, `</${name}>`] : `<${name}/>`
	}
);

/** Calls each tag's function, and joins neighbouring strings among the results. */
export function toChunks(parts: string | Part[]): unknown[] {
	const chunks: unknown[] = [];
	for (const part of [parts].flat()) {
		const filled =
			typeof part === 'string' ? part : (part.snippet as TagFunction)(toChunks(part.content));
		for (const chunk of [filled].flat()) {
			if (typeof chunk === 'string' && typeof chunks.at(-1) === 'string') {
				chunks[chunks.length - 1] += chunk;
			} else if (chunk !== '') {
				chunks.push(chunk);
			}
		}
	}
	return chunks;
}

/** A string, unless a tag's function gave something else: then that, or a list. */
export const fromChunks = (chunks: unknown[]): unknown =>
	chunks.length > 1 ? chunks : chunks[0] || '';
