import { beforeAll, describe } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { testKeeping } from './keeping.js';
import { testAutomaticLinks, testPickers, testWarnings } from './links.js';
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
	describe('a switch', () => testKeeping(open, () => site.home, variant));
	if (variant.dev) describe('development', () => testWarnings(open, () => site));
	else describe('pickers', () => testPickers(open, () => site.home));
	// Last, since in development its server takes the place of the first.
	describe('automatic links', () => testAutomaticLinks(open, start, variant));
	return { start, open };
}
