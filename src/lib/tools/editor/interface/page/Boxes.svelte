<!-- @component Draws a box around each spot, and follows it. The app's elements are not touched. -->
<script lang="ts">
	import { boxesOf, type Spot } from '../../page/spots.js';

	const { spots }: { spots: Spot[] } = $props();

	let boxes: { box: DOMRect; isAttribute: boolean }[] = $state.raw([]);

	const isInSight = ({ top, bottom, width }: DOMRect): boolean =>
		width > 0 && bottom > 0 && top < innerHeight;

	function isVisible({ element }: Spot): boolean {
		if (element.localName === 'option') return true;
		// Text for screen readers keeps its full boxes, in an element that is clipped to a pixel.
		const isClipped = element.clientWidth === 1 && element.clientHeight === 1;
		return !isClipped && element.checkVisibility({ visibilityProperty: true });
	}

	const isOnLine = (line: DOMRect, { y, height }: DOMRect): boolean =>
		line.top < y + height / 2 && y + height / 2 < line.bottom;

	function union(a: DOMRect, b: DOMRect): DOMRect {
		const [x, y] = [Math.min(a.left, b.left), Math.min(a.top, b.top)];
		return new DOMRect(x, y, Math.max(a.right, b.right) - x, Math.max(a.bottom, b.bottom) - y);
	}

	/** A range has a box for each element in it, and for each run of one direction. */
	function linesOf(spot: Spot): DOMRect[] {
		const lines: DOMRect[] = [];
		for (const box of boxesOf(spot).filter(isInSight)) {
			const index = lines.findIndex((line) => isOnLine(line, box));
			if (index < 0) lines.push(box);
			else lines[index] = union(lines[index], box);
		}
		return lines;
	}

	$effect(() => {
		const visible = spots.filter(isVisible);
		let frame: number;
		const draw = (): void => {
			boxes = visible.flatMap((spot) =>
				linesOf(spot).map((box) => ({ box, isAttribute: !!spot.attribute }))
			);
			frame = requestAnimationFrame(draw);
		};
		draw();
		return () => cancelAnimationFrame(frame);
	});
</script>

{#each boxes as { box, isAttribute }, index (index)}
	<div
		class={['outline', { isAttribute }]}
		style:translate="{box.left}px {box.top}px"
		style:inline-size="{box.width}px"
		style:block-size="{box.height}px"
	></div>
{/each}

<style>
	/* Two colours, of which one shows on any background. */
	div {
		position: fixed;
		inset: 0 auto auto 0;
		border-radius: 2px;
		outline: 2px solid var(--rune);
		outline-offset: 1px;
		box-shadow: 0 0 0 1px #fff;
		background: color-mix(in srgb, var(--rune) 8%, transparent);
		pointer-events: none;
	}

	.isAttribute {
		outline-style: dashed;
	}
</style>
