import { I18nError } from '../core/errors/i18n-error.js';
import { INTERNALS, internalsOf, type Instance } from '../core/internals.js';
import { runInScope } from './scope.js';

/**
 * Loads a locale and runs `fn` in it. Inside, across any `await`, the instance's `t`, `format` and
 * `locale` follow that locale, and `setLocale` changes it for this call alone.
 */
export async function withLocale<Locale extends string, Result>(
	i18n: Instance<Locale>,
	locale: NoInfer<Locale>,
	fn: () => Result
): Promise<Awaited<Result>> {
	if (!(INTERNALS in Object(i18n))) throw new I18nError('needs-instance');
	const { known, load, scope: running } = internalsOf(i18n);
	// Inside a request it is still that request, with its URL and the keys that its page needs.
	const scope = { ...running(), locale: known(locale) };
	await load(scope.locale);
	// Awaited inside the scope: Svelte's `render` returns a thenable that renders only then.
	return runInScope(i18n, scope, async (): Promise<Awaited<Result>> => await fn());
}
