import { flushSync, mount } from 'svelte';
import type { CreateSurface, Surface } from '../../page/surface.js';
import { EDITOR_PATH } from '../../protocol.js';
import '../theme.css';
import Layer from './Layer.svelte';

export const createSurface: CreateSurface = async (root, survey) => {
	// A link and not a `<style>`, which an app's Content-Security-Policy may forbid.
	const link = Object.assign(document.createElement('link'), {
		rel: 'stylesheet',
		href: new URL(`${EDITOR_PATH}editor.css`, location.origin).href
	});
	const target = Object.assign(document.createElement('div'), { className: 'editor' });
	await new Promise((resolve, reject) => {
		link.onload = resolve;
		link.onerror = () => reject(new Error('Its styles could not be loaded.'));
		root.append(link, target);
	});
	return flushSync(() => mount(Layer, { target, props: { survey } })) as Surface;
};
