/** `[id]`, `[[id]]` or `[...id]`, perhaps with a matcher. */
export const PARAMETER = /\[(\[|\.{3})?(\w+)(?:=\w+)?\]\]?/g;

/** A route's id as a pattern: no `(group)`, and no slash at the end. */
export const patternOf = (id: string): string => id.replace(/\/\([^/]+\)(?=\/|$)|\/$/g, '');

/** Matches a decoded path that has no slash at its end. Each parameter is a group. */
export const matcherOf = (pattern: string): RegExp =>
	new RegExp(
		`^${pattern
			.replace(/\[.*?\]|[$(-+.?^{-}]/g, (found) => (found[1] ? found : `\\${found}`))
			.replace(
				PARAMETER,
				(_, kind, name) => `(?<_${name}>${kind === '...' ? '.' : '[^/]'}+?)${kind ? '?' : ''}`
			)
			// An optional parameter that is a whole segment takes its slash along.
			.replace(/\/(\(\?<[^)]+\))\?(?=\/|$)/g, '(?:/$1)?')}$`,
		's'
	);

/** The path that a pattern stands for, given the groups of a match. */
export const fill = (pattern: string, groups?: Record<string, string>): string =>
	pattern.replace(/\/([^/]*)/g, (_, segment: string) => {
		const text = segment.replace(PARAMETER, (_, __, name) => groups![`_${name}`] ?? '');
		return text && `/${text}`;
	});

/** Sorts as SvelteKit ranks routes: by segment, text before `[a]` before `[[a]]` before `[...a]`. */
export const rankOf = (pattern: string): string =>
	pattern.replace(/\/[^/]*/g, (segment) =>
		/\[\./.test(segment)
			? '5'
			: /\[\[/.test(segment)
				? '4'
				: /^\/\[\w+(=\w+)?]$/.test(segment)
					? '3'
					: /\[/.test(segment)
						? '2'
						: '1'
	);
