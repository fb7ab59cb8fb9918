import { beforeAll, describe } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { testRequests } from './requests.js';
import { useSite, type Variant } from './site.js';
import { testRemote, testSwitches, testVisits } from './visits.js';

/** Tests one variant of the app with the default routing. The result serves further tests. */
export function testVariant(variant: Variant) {
	const start = useSite(variant);
	const open = useBrowser();
	let site: Awaited<ReturnType<typeof start>>;
	beforeAll(async () => void (site = await start()));

	describe('requests', () => testRequests(() => site, variant));
	describe('visits', () => {
		testVisits(open, () => site.home);
		if (variant.async) testRemote(open, () => site.home);
		if (!variant.dev) testSwitches(open, () => site.home);
	});
	return { start, open };
}
