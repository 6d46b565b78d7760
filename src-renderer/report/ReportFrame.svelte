<!-- No script runs in the frame. It shares the page's origin only so that the page can scroll it. -->
<script lang="ts">
  import { handleShortcut } from '../shell/commands';
  import { useApp } from '../shell/context';

  const { html }: { html: string } = $props();
  const app = useApp();
  let frame = $state<HTMLIFrameElement>();
  let scrolled = 0;

  /** A link in the contents would otherwise be taken for an address of the page. */
  function followLink(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    event.preventDefault();
    link.ownerDocument.getElementById(link.hash.slice(1))?.scrollIntoView();
  }

  function adopt(): void {
    const inner = frame?.contentWindow;
    if (!inner) return;
    inner.scrollTo(0, scrolled);
    inner.addEventListener('scroll', () => (scrolled = inner.scrollY));
    inner.addEventListener('click', followLink);
    inner.addEventListener('keydown', (event) => handleShortcut(event, app));
  }
</script>

<iframe bind:this={frame} title="The report" sandbox="allow-same-origin" srcdoc={html} onload={adopt}
></iframe>

<style>
  iframe {
    display: block;
    width: 100%;
    height: 100%;
    border: 0;
  }
</style>
