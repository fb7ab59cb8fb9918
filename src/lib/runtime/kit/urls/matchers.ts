import { BROWSER, DEV } from 'esm-env';
import type { Matcher, RoutingOptions } from '../options.js';
import { parametersOf } from './pattern.js';

/** The app's parameter matchers, as far as `pathnames` names them. */
export interface Matchers {
	/** Settles when they are imported. There is none once they are, or if none is needed. */
	readonly loading: Promise<void> | undefined;
	/** A matcher that is not known accepts everything. */
	accepts(name: string, value: string): boolean;
}

/** SvelteKit 2 has a module for each matcher, and 3 has one for all. */
interface MatcherModule {
	match?: Matcher;
	params?: Record<string, Matcher>;
}

async function importMatcher(name: string): Promise<Matcher | undefined> {
	// Lazily, since a matcher may import the module that creates the routing.
	const modules = import.meta.glob<MatcherModule>([
		'/src/params.{js,ts}',
		'/src/params/*.{js,ts}',
		'!**/*.{test,spec,d}.{js,ts}'
	]);
	for (const file of [`/src/params/${name}`, '/src/params', '/src/params/index']) {
		const module = await (modules[`${file}.js`] ?? modules[`${file}.ts`])?.();
		if (module) return module.params?.[name] ?? module.match;
	}
}

export function createMatchers({ pathnames = {}, matchers = {} }: RoutingOptions): Matchers {
	const known = new Map(Object.entries(matchers));
	const named = Object.keys(pathnames).flatMap((id) =>
		parametersOf(id).flatMap(({ matcher }) => matcher ?? [])
	);
	const missing = [...new Set(named)].filter((name) => !known.has(name));

	async function find(name: string): Promise<void> {
		// SvelteKit imports the same module, and reports a failure in its turn.
		const matcher = await importMatcher(name).catch(() => undefined);
		if (matcher) known.set(name, matcher);
		else if (!BROWSER || DEV) {
			console.warn(
				`[runeglot] createRouting: pathnames names the matcher "${name}", which is not in src/params, so it accepts every value. Pass it as matchers: { ${name} }.`
			);
		}
	}

	let loading: Promise<void> | undefined;
	if (missing.length > 0) {
		loading = Promise.all(missing.map(find)).then(() => {
			loading = undefined;
		});
	}

	return {
		get loading() {
			return loading;
		},
		accepts(name, value) {
			const matcher = known.get(name);
			if (!matcher) return true;
			if (!('~standard' in matcher)) return matcher(value);
			const result = matcher['~standard'].validate(value) as { issues?: unknown };
			return !result.issues;
		}
	};
}
