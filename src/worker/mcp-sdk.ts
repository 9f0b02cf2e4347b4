/** What is used of the MCP SDK. Importing this file on demand lets a bundler drop the rest. */
export {
  createMcpHandler,
  localhostAllowedOrigins,
  originValidationResponse,
  ProtocolError,
  ProtocolErrorCode,
  Server,
} from "@modelcontextprotocol/server";
