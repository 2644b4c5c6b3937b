// The page is served from a scheme of its own: under file:, its origin would take in the whole disk.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { protocol, type Session } from 'electron';
import { isWithin } from './grants';

const SCHEME = 'banco';
const ORIGIN = `${SCHEME}://app/`;
export const PAGE_URL = `${ORIGIN}index.html`;

// The source viewer and the dialogs write style rules as they run; scripts get no such leave.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const types: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Must be called before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

async function respond({ url }: Request): Promise<Response> {
  const folder = join(__dirname, '..', 'renderer');
  const file = join(folder, new URL(url).pathname);
  const content = isWithin(folder, file) ? await readFile(file).catch(() => undefined) : undefined;
  if (!content) return new Response('', { status: 404 });
  const headers = { 'Content-Type': types[extname(file)] ?? 'text/plain', 'Content-Security-Policy': POLICY };
  return new Response(new Uint8Array(content), { headers });
}

/** Serves the page, and refuses it the network and every permission. */
export function servePage(session: Session): void {
  session.protocol.handle(SCHEME, respond);
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: ![ORIGIN, 'data:', 'blob:', 'devtools:'].some((start) => url.startsWith(start)) }),
  );
  session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  session.setPermissionCheckHandler(() => false);
  // Its dictionaries would be downloaded.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}
