import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES, read, root } from './manual.js';

const prose = (page: string) => read(page).replace(/^```[^]*?^```/gm, '');

const anchorsOf = (page: string) =>
	Array.from(prose(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
		heading
			.toLowerCase()
			.replace(/[^\w -]/g, '')
			.replaceAll(' ', '-')
	);

test.each(PAGES)('every link in %s leads somewhere', (page) => {
	const text = prose(page).replace(/``.*?``|`.*?`/g, '');
	const links = Array.from(text.matchAll(/\]\((?!https?:)(.*?)\)/g), ([, link]) => link);
	const dead = links.filter((link) => {
		const [file, anchor] = link.split('#');
		const target = file ? join(dirname(page), file) : page;
		return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
	});
	expect(dead).toEqual([]);
});

test('the README lists every page', () => {
	expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});
