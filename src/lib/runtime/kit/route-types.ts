/** What `routing.resolve` takes: the same as SvelteKit's `resolve`, and a locale. */
import type { AppTypes, RouteId, RouteParams } from '$app/types';

/** `/blog/tea` in SvelteKit 2, and `blog/tea` in 3, which has another name for the type. */
type Pathname = AppTypes[keyof AppTypes & ('Pathname' | 'Path')] extends () => infer Path
	? Path & string
	: never;

export type Route = RouteId | Pathname | `${RouteId | Pathname}${'?' | '#'}${string}`;

type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}`
	? Start
	: Text;

type NoParams = Record<string, never>;

type ParamsOf<R> =
	Before<Before<R, '#'>, '?'> extends infer Id extends RouteId ? RouteParams<Id> : NoParams;

export type RouteArguments<R extends Route, Locale> =
	ParamsOf<R> extends NoParams
		? [params?: NoParams, locale?: Locale]
		: [params: ParamsOf<R>, locale?: Locale];
