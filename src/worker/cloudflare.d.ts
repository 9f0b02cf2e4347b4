/** As much of it as the Worker uses: Cloudflare's own declaration cannot stand beside the DOM's. */
declare module "cloudflare:workers" {
  export const env: Record<string, unknown>;
}
