import { I18nError } from '../errors/i18n-error.js';
import type { Tree } from './dictionary.js';
import type { Reader } from './reader.js';
import type { Loader, MessageSource, SourceContext } from './source.js';

function bodyOf(response: Response): Promise<unknown> {
	if (!response.ok) throw new Error(`HTTP ${response.status}`);
	return response.json();
}

/** The source that gets a whole catalog from one call of a loader. */
export function loaderSource(
	loader: Loader,
	reader: Reader,
	{ catalog, report, refresh }: SourceContext
): MessageSource {
	let hasDelivered = false;
	let hasFailed = false;
	let running: Promise<void> | undefined;

	async function run(): Promise<void> {
		try {
			const loaded = await loader();
			const body = loaded instanceof Response ? await bodyOf(loaded) : loaded;
			catalog.receive(reader.open(body as Tree, catalog.locale, true));
			catalog.close();
			hasDelivered = true;
		} catch (cause) {
			hasFailed = true;
			const error =
				cause instanceof I18nError
					? cause
					: new I18nError('load-failed', catalog.locale, undefined, undefined, cause);
			report(error, true);
			throw error;
		}
	}

	function load(): Promise<void> {
		running ??= run().finally(() => {
			running = undefined;
			refresh();
		});
		return running;
	}

	return {
		hasMore: () => !hasDelivered,
		load,
		seek() {
			// Only an explicit load tries again after a failure, or each render would.
			if (hasFailed) return false;
			// A failure is reported, and there is no caller to reject to.
			load().catch(() => {});
			return true;
		}
	};
}
