import type { Incoming } from './exchange.ts';
import { tooComplex } from './limits/refusals.ts';

/** The bytes of a request's body, or the value that the host has made of them. A body that is cut off counts as empty. */
export async function readBody(request: Incoming, limit: number, web = request.web): Promise<unknown> {
  const { headers, node, parsed } = request;
  if (parsed) return typeof parsed.body === 'string' ? Buffer.from(parsed.body) : parsed.body;
  const length = Number(headers['content-length']);
  if (length > limit) throw tooComplex('maxBodyBytes', limit);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    // Node holds a body to its stated length, so only other bodies are counted.
    if (node && web && length >= 0) return Buffer.from(await web.arrayBuffer());
    const source = node?.iterator({ destroyOnReturn: false }) ?? web?.body?.values({ preventCancel: true });
    for await (const chunk of source ?? []) {
      size += chunk.length;
      if (size > limit) break;
      chunks.push(chunk);
    }
  } catch {
    return Buffer.alloc(0);
  }
  if (size <= limit) return Buffer.concat(chunks);
  // The rest is read and dropped, because a client that is cut off while it sends never sees the refusal.
  node?.resume();
  throw tooComplex('maxBodyBytes', limit);
}
