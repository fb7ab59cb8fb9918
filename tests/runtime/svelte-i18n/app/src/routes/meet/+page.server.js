import { waitLocale } from 'svelte-i18n';
import { greet } from '$lib/greet.js';

const waiting = [];

/** Holds each request until `?of` of them are under way, so that they overlap for certain. */
export async function load({ url }) {
	await new Promise((resolve) => {
		if (waiting.push(resolve) < Number(url.searchParams.get('of'))) return;
		for (const release of waiting.splice(0)) release();
	});
	await waitLocale();
	return { greeting: greet('Ada') };
}
