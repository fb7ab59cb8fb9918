/** What runtime/kit/tell-build.ts says of the app's routing. */
export interface RoutingOutline {
	/** Unencoded. None with `prefix: 'never'`. */
	prefixes: string[];
	/** By route id. */
	translations: Record<string, string[]>;
	/** Which URLs answer by the visitor's cookie or browser. */
	negotiates: 'nowhere' | 'home' | 'everywhere';
}

/** A rule in the `routes` of Vercel's config.json. */
export interface VercelRoute {
	src?: string;
	dest?: string;
	handle?: string;
}

/** A rule that leads to the function of one of the app's routes. */
interface FunctionRule {
	rule: VercelRoute;
	id: string;
	/** The route's pattern, without anchors and without the suffix of a data request. */
	pattern: string;
	kind: 'plain' | 'isr' | 'isr-data';
}

const DATA = '/__data.json';

function functionRuleOf(rule: VercelRoute): FunctionRule | undefined {
	const { src = '', dest = '' } = rule;
	const plain = /^\^(.*)\(\?:\/__data\.json\)\?\$$/.exec(src);
	if (plain) return { rule, id: dest, pattern: plain[1], kind: 'plain' };

	const isr = /^(.*?)(\/__data\.json)?\?__pathname=/.exec(dest);
	if (!isr) return;
	// The adapter for SvelteKit 3 captures the whole path.
	const whole = dest.endsWith('=$1') ? src.slice('^('.length, -')$'.length) : src.slice(1, -1);
	const id = isr[1] === '/__root__' ? '/' : isr[1];
	if (isr[2]) return { rule, id, pattern: whole.slice(0, -DATA.length), kind: 'isr-data' };
	return { rule, id, pattern: whole, kind: 'isr' };
}

const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const anyOf = (sources: string[]): string => `(?:${[...new Set(sources)].join('|')})`;

/** Matches text, whether or not it has been decoded. */
function textSource(text: string): string {
	const encoded = encodeURI(text);
	return encoded === text ? escapeRegExp(text) : anyOf([text, encoded].map(escapeRegExp));
}

function translationSource(pattern: string): string {
	const sources = pattern.match(/\/[^/]+/g)?.map((segment) => {
		if (/^\/\[\[[^\]]+\]\]$/.test(segment)) return '(?:/[^/]+)?';
		if (/^\/\[\.{3}[^\]]+\]$/.test(segment)) return '(?:/.*)?';
		return segment.replace(/\[+[^\]]+\]+|[^[]+/g, (part) => {
			if (part.startsWith('[...')) return '.*';
			return part.startsWith('[') ? '[^/]*' : textSource(part);
		});
	});
	return `${sources?.join('') ?? ''}/?`;
}

function localize(
	{ rule, id, pattern, kind }: FunctionRule,
	{ prefixes, translations }: RoutingOutline
): VercelRoute[] {
	const prefix = prefixes.length > 0 ? anyOf(prefixes.map(textSource)) : '';
	// A translation may have no prefix: that of the default locale, or of a domain's own.
	const withoutGroups = (path: string): string => path.replace(/\/\([^/]+\)/g, '') || '/';
	const translated = Object.entries(translations)
		.filter(([key]) => withoutGroups(key).replace(/(.)\/$/, '$1') === withoutGroups(id))
		.flatMap(([, paths]) => paths)
		.map((path) => `${prefix && `${prefix}?`}${translationSource(path)}`);
	const sources = prefix ? [prefix + pattern, ...translated] : translated;
	if (sources.length === 0) return [];

	const path = anyOf(sources);
	const dest = rule.dest!;
	if (kind === 'plain') return [{ src: `^${path}(?:${DATA})?$`, dest }];
	// The function learns its path from the query, which also keeps the locales apart in the cache.
	const told = dest.replace(/\?__pathname=.*/, () => '?__pathname=$1');
	if (kind === 'isr') return [{ src: `^(${path})$`, dest: told }];
	const src = dest.endsWith('=$1') ? `^(${path}${DATA})$` : `^(${path})${DATA}$`;
	return [{ src, dest: told }];
}

/** The rules with those for localized URLs among them, or nothing if they are not understood. */
export function addLocalizedRoutes(
	routes: VercelRoute[],
	outline: RoutingOutline,
	warn: (message: string) => void
): VercelRoute[] | undefined {
	const rules = routes.flatMap((route) => functionRuleOf(route) ?? []);
	// A function that is named after its route is what tells which translations it has.
	if (rules.length === 0 || rules.some(({ id }) => /^\/fn(-\d+)?$/.test(id))) return;

	const cached = rules.filter(({ kind }) => kind === 'isr').map(({ id }) => id);
	const { negotiates } = outline;
	const shared = cached.filter(
		(id) => negotiates === 'everywhere' || (negotiates === 'home' && id === '/')
	);
	if (shared.length > 0) {
		warn(
			`ISR keeps one answer for a URL, and the language of ${shared.join(', ')} depends on the visitor, so all would get that of the first. Remove isr there, or give createRouting a prefix and detect: ['url'].`
		);
	}

	// Data first, or a parameter would take the suffix for its value.
	const ordered = rules.flatMap((rule) => {
		if (rule.kind === 'isr-data') return [];
		const data = rules.filter(({ id, kind }) => id === rule.id && kind === 'isr-data');
		return [...data, rule];
	});
	const added = ordered.flatMap((rule) => localize(rule, outline));
	// Vercel's last resort would take the prefix off a URL that has no page, and off its error page.
	const anyFunction = rules.find(({ kind }) => kind === 'plain');
	if (anyFunction && outline.prefixes.length > 0) {
		const src = `^${anyOf(outline.prefixes.map(textSource))}(?:/.*)?$`;
		added.push({ src, dest: anyFunction.rule.dest });
	}

	// After the files, and before a route such as /[...path] can take a prefix for its parameter.
	const files = routes.findIndex(({ handle }) => handle === 'filesystem');
	const index = routes.findIndex((route, at) => at > files && functionRuleOf(route));
	const at = index < 0 ? routes.length - 1 : index;
	return [...routes.slice(0, at), ...added, ...routes.slice(at)];
}
