// The entry of the generated app.
import { flushSync, mount } from 'svelte';
import { setLocale } from './i18n.js';
import App from './App.svelte';

mount(App, { target: document.body });
let current = 'en';

globalThis.bench = {
	/** Milliseconds until the document holds the other language, and until it is laid out. */
	async toggle() {
		await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
		current = current === 'en' ? 'de' : 'en';
		const started = performance.now();
		await setLocale(current);
		flushSync();
		const updated = performance.now() - started;
		document.body.getBoundingClientRect();
		return { updated, laidOut: performance.now() - started };
	}
};
