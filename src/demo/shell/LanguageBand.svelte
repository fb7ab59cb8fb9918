<!-- @component The picker. It is made of links, so it works without JavaScript. -->
<script lang="ts">
	import { LocaleLinks } from 'runeglot/kit';
	import { routing, t } from '../i18n.js';
</script>

<section aria-label={t('site.switchHint')}>
	<a class="skip" href="#content">{t('site.skip')}</a>
	<div class="column">
		<p>{t('site.switchHint')}</p>
		<LocaleLinks {routing} label={t('site.language')} />
	</div>
</section>

<style>
	section {
		position: sticky;
		z-index: 2;
		inset-block-start: 0;
		border-block-end: 1px solid var(--slate-line);
		background: var(--slate);
		color: var(--slate-muted);
		font-size: 0.875rem;
	}

	div,
	div :global(ul) {
		display: flex;
		align-items: center;
		justify-content: space-between;
	}

	div :global(ul) {
		flex-wrap: wrap;
	}

	section :global(a) {
		display: block;
		padding: 0.6rem 0.8rem;
		color: var(--slate-ink);
		line-height: 1.5rem;
		text-decoration: none;
		outline-color: #fff;
		outline-offset: -4px;
	}

	section :global(a:is(:hover, [data-pending])) {
		background: var(--slate-line);
	}

	div :global(li a[aria-current]) {
		background: #c42b1c;
		color: #fff;
	}

	@media (forced-colors: active) {
		div :global(a[aria-current]) {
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
		div :global(nav) {
			inline-size: 100%;
		}

		div :global(li) {
			flex: auto;
			text-align: center;
		}

		div :global(li a) {
			padding-inline: 0.15rem;
			font-size: 0.8125rem;
		}
	}
</style>
