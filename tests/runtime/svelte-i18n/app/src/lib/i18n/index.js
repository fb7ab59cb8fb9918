import { getLocaleFromNavigator, init, register } from 'svelte-i18n';

register('en', () => import('./locales/en/app.json'));
register('en', () => import('./locales/en/cart.json'));
register('de', () => import('./locales/de/app.json'));
register('de', () => import('./locales/de/cart.json'));
register('fr', () => import('./locales/fr/app.json'));

init({
	fallbackLocale: 'en',
	initialLocale: getLocaleFromNavigator(),
	loadingDelay: 0,
	formats: { number: { euro: { style: 'currency', currency: 'EUR' } } }
});
