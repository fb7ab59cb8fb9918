// tests/runtime/kit/deploy.e2e.test.ts serves what the real adapters write.
import { expect, test } from 'vitest';
import {
	addLocalizedRoutes,
	type RoutingOutline
} from '../../../../src/lib/tools/vite/routing/vercel-routes.js';

const ISR = [
	{ src: '^(/?)$', dest: '/__root__?__pathname=$1' },
	{ src: '^(/news/?)$', dest: '/news?__pathname=$1' },
	{ handle: 'filesystem' },
	{ src: '/.*', dest: '/![-]/catchall' }
];

const outline = (negotiates: RoutingOutline['negotiates']) => ({
	prefixes: ['/de'],
	translations: {},
	negotiates
});

test.each([
	['nowhere', []],
	['home', ['/']],
	['everywhere', ['/, /news']]
] as const)('warns of ISR on pages that choose by the visitor: %s', (negotiates, pages) => {
	const warnings: string[] = [];
	addLocalizedRoutes(ISR, outline(negotiates), (text) => warnings.push(text));
	expect(warnings.map((text) => /language of (.*) depends/.exec(text)![1])).toEqual(pages);
});

test('gives up on the functions of an old adapter, which are not named after their routes', () => {
	const routes = [{ handle: 'filesystem' }, { src: '^/far/?(?:/__data.json)?$', dest: '/fn-1' }];
	expect(addLocalizedRoutes(routes, outline('home'), () => {})).toBeUndefined();
});
