/** `[id]`, `[[id]]` or `[...id]`, perhaps with a matcher. */
export const PARAMETER = /\[(\[|\.{3})?(\w+)(?:=\w+)?\]\]?/g;

const GROUP = /^\(.+\)$/;
const WHOLE_PARAMETER = /^\[[^\]]+\]\]?$/;
const PARAMETER_OR_TEXT = new RegExp(`${PARAMETER.source}|[^[]+`, 'g');

export const segmentsOf = (pattern: string): string[] => pattern.split('/').slice(1);

/** A route's id as a pattern: no `(group)`, and no slash at the end. */
export const patternOf = (id: string): string =>
	segmentsOf(id)
		.filter((segment) => segment !== '' && !GROUP.test(segment))
		.map((segment) => `/${segment}`)
		.join('');

const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

// A group's name cannot begin with a digit, and a parameter's can.
const groupOf = (name: string): string => `_${name}`;

function sourceOf(segment: string): string {
	const source = segment.replace(PARAMETER_OR_TEXT, (text, kind?: string, name?: string) => {
		if (name === undefined) return escapeRegExp(text);
		const character = kind === '...' ? '.' : '[^/]';
		return `(?<${groupOf(name)}>${character}+?)${kind ? '?' : ''}`;
	});
	// An optional parameter that is a whole segment takes its slash along.
	const mayBeAbsent = WHOLE_PARAMETER.test(segment) && source.endsWith('?');
	return mayBeAbsent ? `(?:/${source.slice(0, -1)})?` : `/${source}`;
}

/** Matches a decoded path that has no slash at its end. Each parameter is a group. */
export const regExpOf = (pattern: string): RegExp =>
	new RegExp(`^${segmentsOf(pattern).map(sourceOf).join('')}$`, 's');

/** The path that a pattern stands for, given the groups of a match. */
export const fill = (pattern: string, groups: Record<string, string> = {}): string =>
	segmentsOf(pattern)
		.map((segment) => segment.replace(PARAMETER, (_, __, name) => groups[groupOf(name)] ?? ''))
		.filter((segment) => segment !== '')
		.map((segment) => `/${segment}`)
		.join('');

function rankOfSegment(segment: string): number {
	if (segment.includes('[...')) return 5;
	if (segment.includes('[[')) return 4;
	if (WHOLE_PARAMETER.test(segment)) return 3;
	return segment.includes('[') ? 2 : 1;
}

/** Sorts as SvelteKit ranks routes: by segment, text before `[a]` before `[[a]]` before `[...a]`. */
export const rankOf = (pattern: string): string => segmentsOf(pattern).map(rankOfSegment).join('');
