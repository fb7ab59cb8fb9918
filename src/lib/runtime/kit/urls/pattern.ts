/** `[id]`, `[[id]]` or `[...id]`, perhaps with a matcher. */
export const PARAMETER = /\[(\[|\.{3})?(\w+)(?:=(\w+))?\]\]?/g;

export interface Parameter {
	/** As the pattern has it. */
	text: string;
	name: string;
	/** `[` for an optional one, `...` for a rest, or else empty. */
	kind: string;
	matcher?: string;
}

export const parametersOf = (pattern: string): Parameter[] =>
	[...pattern.matchAll(PARAMETER)].map(([text, kind = '', name, matcher]) => ({
		text,
		name,
		kind,
		matcher
	}));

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

/** A translation as a pattern, whose parameters have the matchers that they have in the route's id. */
export function translationOf(id: string, translation = id): string {
	const parameters = parametersOf(id);
	return patternOf(translation).replace(
		PARAMETER,
		(text, _, name) => parameters.find((each) => each.name === name)?.text ?? text
	);
}

/** A pattern with and without each segment that is an optional parameter, the fullest first. */
export function variantsOf(pattern: string): string[] {
	let variants = [''];
	for (const segment of segmentsOf(pattern)) {
		const isOptional = WHOLE_PARAMETER.test(segment) && segment.startsWith('[[');
		variants = variants.flatMap((start) =>
			isOptional ? [`${start}/${segment}`, start] : [`${start}/${segment}`]
		);
	}
	return variants;
}

const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

// A group's name cannot begin with a digit, and a parameter's can.
export const groupOf = (name: string): string => `_${name}`;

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
	if (!segment.includes('[')) return 1;
	const hasMatcher = parametersOf(segment).some(({ matcher }) => matcher);
	if (segment.includes('[...')) return hasMatcher ? 8 : 9;
	if (segment.includes('[[')) return hasMatcher ? 5 : 7;
	if (WHOLE_PARAMETER.test(segment)) return hasMatcher ? 4 : 6;
	return hasMatcher ? 2 : 3;
}

/**
 * Sorts as SvelteKit ranks routes. By segment: text, then parameters with a matcher, then `[a]`,
 * `[[a]]` and `[...a]`.
 */
export const rankOf = (pattern: string): string => segmentsOf(pattern).map(rankOfSegment).join('');
