import { protocol, session } from 'electron';
import { readPageFile } from '../transport/page-files';

const SCHEME = 'oedo';

/** A scheme of its own gives the page an origin, and keeps it away from file: addresses. */
export const PAGE_ADDRESS = `${SCHEME}://app/`;

const LOCAL_ADDRESSES = [PAGE_ADDRESS, 'data:', 'blob:', 'devtools:'];

/** For copying a table. */
const ALLOWED_PERMISSION = 'clipboard-sanitized-write';

/** Electron takes this only before it is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Serves the built page, and shuts out the network and the computer's devices. */
export function prepareSession(renderer: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file =
      url.startsWith(PAGE_ADDRESS) && (await readPageFile(renderer, new URL(url).pathname.slice(1)));
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });

  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !LOCAL_ADDRESSES.some((address) => url.startsWith(address)) }),
  );
  defaultSession.setPermissionRequestHandler((_page, permission, decide) =>
    decide(permission === ALLOWED_PERMISSION),
  );
  defaultSession.setPermissionCheckHandler((_page, permission) => permission === ALLOWED_PERMISSION);
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
