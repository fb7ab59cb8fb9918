import type { I18n } from '../svelte/i18n.js';
import { currentAudience, page } from './audience.js';
import { instance, internals, refresh, store } from './instance.js';
import { queues, reportFailure } from './loaders.js';
import { settings } from './settings.js';
import { switchLocale } from './switching.js';

// Both kinds of switch take one path, so the last call wins whichever kind it is.
internals.useSwitcher({
	async switchTo(locale) {
		try {
			await switchLocale(currentAudience(), locale);
		} catch (error) {
			reportFailure(locale, error);
			throw error;
		}
	}
});

const ready = new Promise<void>((resolve) => {
	page.locale.subscribe((locale) => {
		if (locale != null) resolve();
	});
});

/** The native instance. It shares its locale and its messages with the stores. */
export const i18n: I18n = {
	...instance,
	ready,
	setMessages(locale, messages) {
		queues.delete(locale);
		instance.setMessages(locale, messages);
	},
	// The instance was made before `init` named the default locale.
	removeLocale(locale) {
		const { fallbackLocale } = settings;
		const { current, pending } = instance.locale;
		queues.delete(locale);
		if (locale === fallbackLocale) store.set(locale, {});
		else store.remove(locale);
		refresh();
		if (locale === current || locale === pending) {
			const next = locale === current ? fallbackLocale : page.current;
			switchLocale(currentAudience(), next)?.catch((error) => reportFailure(next!, error));
		}
	}
};
