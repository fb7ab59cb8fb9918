<script lang="ts">
	import { page } from '$app/state';
	import { routing, t } from '../i18n.js';
	import Rune from './Rune.svelte';

	const links = [
		{ path: '/playground', key: 'nav.playground' },
		{ path: '/routing', key: 'nav.routing' },
		{ path: '/text-in-code', key: 'nav.textInCode' },
		{ path: '/benchmarks', key: 'nav.benchmarks' }
	] as const;

	const currentIf = (path: string): 'page' | undefined =>
		routing.unlocalize(page.url) === path ? 'page' : undefined;
</script>

<header class="column">
	<a class="brand" href="/" aria-current={currentIf('/')} translate="no">
		<Rune size={32} />
		runeglot
	</a>
	<nav aria-label={t('site.pages')}>
		<ul>
			{#each links as { path, key } (path)}
				<li><a href={path} aria-current={currentIf(path)}>{t(key)}</a></li>
			{/each}
		</ul>
	</nav>
</header>

<style>
	header,
	ul {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		column-gap: clamp(0.85rem, 3vw, 2rem);
	}

	header {
		justify-content: space-between;
		row-gap: 0.5rem;
		padding-block: 1.25rem;
	}

	a {
		color: var(--ink);
		text-decoration: none;
	}

	.brand {
		display: flex;
		align-items: center;
		gap: 0.6rem;
		font-size: 1.4rem;
		font-weight: 800;
		letter-spacing: -0.03em;
	}

	li a {
		display: block;
		padding-block: 0.3rem;
		border-block-end: 2px solid transparent;
		font-weight: 600;
	}

	li a:is(:hover, [aria-current]) {
		border-color: var(--accent);
	}

	@media (width < 30rem) {
		nav {
			flex: 100%;
			font-size: 0.8125rem;
		}

		ul {
			justify-content: space-between;
			column-gap: 0.6rem;
		}
	}
</style>
