<!-- @component The picker. It is made of links, so it works without JavaScript. -->
<script lang="ts">
	import { page } from '$app/state';
	import { locale, routing, t } from '../i18n.js';
	import { languages } from '../languages.js';
</script>

<nav aria-label={t('site.language')}>
	<a class="skip" href="#content">{t('site.skip')}</a>
	<div class="column">
		<p>{t('site.switchHint')}</p>
		<!-- A page with no route is not for the router, which would log it as an error. -->
		<ul data-sveltekit-reload={!page.route.id}>
			{#each languages as { code, name } (code)}
				<li>
					<a
						href={routing.href(page.url, code)}
						hreflang={code}
						lang={code}
						aria-current={code === locale.current}
						class={{ pending: code === locale.pending }}
					>
						{name}
					</a>
				</li>
			{/each}
		</ul>
	</div>
</nav>

<style>
	nav {
		position: sticky;
		z-index: 2;
		inset-block-start: 0;
		border-block-end: 1px solid var(--slate-line);
		background: var(--slate);
		color: var(--slate-muted);
		font-size: 0.875rem;
	}

	div,
	ul {
		display: flex;
		align-items: center;
		justify-content: space-between;
	}

	ul {
		flex-wrap: wrap;
	}

	a {
		display: block;
		padding: 0.6rem 0.8rem;
		color: var(--slate-ink);
		line-height: 1.5rem;
		text-decoration: none;
		outline-color: #fff;
		outline-offset: -4px;
	}

	a:hover,
	.pending {
		background: var(--slate-line);
	}

	[aria-current='true'],
	[aria-current='true']:hover {
		background: #c42b1c;
		color: #fff;
	}

	@media (forced-colors: active) {
		[aria-current='true'] {
			text-decoration: underline;
		}
	}

	.skip {
		position: absolute;
		inset-inline-start: 0;
		background: var(--slate);
	}

	.skip:not(:focus) {
		translate: 0 -100%;
	}

	@media (width < 64rem) {
		p {
			display: none;
		}

		div,
		ul {
			inline-size: 100%;
		}

		li {
			flex: auto;
			text-align: center;
		}

		li a {
			padding-inline: 0.15rem;
			font-size: 0.8125rem;
		}
	}
</style>
