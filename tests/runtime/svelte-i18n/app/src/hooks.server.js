import { locale } from 'svelte-i18n';

export const handle = async ({ event, resolve }) => {
	const language = event.request.headers.get('accept-language')?.split(',')[0];
	if (language) await locale.set(language);
	return resolve(event);
};
