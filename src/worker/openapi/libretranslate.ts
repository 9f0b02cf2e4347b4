/** LibreTranslate's routes, whose shapes and errors are its own. */
import { call, GRAMMAR_NAME, INTEGER, json, listOf, NUMBER, object, STRING } from "./schema.ts";

const BASE = "/v1/grammars/{name}/libretranslate";
const ERROR = object({ error: STRING });
const DETECTION = object({ confidence: NUMBER, language: STRING });

export function libreTranslatePaths(): object {
  const languages = listOf(object({ code: STRING, name: STRING, targets: listOf(STRING) }));
  const request = object(
    { q: oneOrEach(STRING), target: STRING },
    {
      source: { ...STRING, default: "auto" },
      format: { enum: ["text", "html"] },
      alternatives: INTEGER,
      api_key: STRING,
    },
  );
  const translation = object(
    { translatedText: oneOrEach(STRING) },
    { detectedLanguage: oneOrEach(DETECTION), alternatives: oneOrEach(listOf(STRING)) },
  );
  return {
    [`${BASE}/languages`]: {
      parameters: [GRAMMAR_NAME],
      get: {
        ...call("libreLanguages", "The languages of a GF grammar.", json(languages), ERROR),
        security: [],
      },
    },
    [`${BASE}/translate`]: posting(
      request,
      call("libreTranslate", "Translates, as LibreTranslate does.", json(translation), ERROR),
    ),
    [`${BASE}/detect`]: posting(
      object({ q: oneOrEach(STRING) }, { api_key: STRING }),
      call(
        "libreDetect",
        "The languages of a text, likeliest first.",
        json(listOf(DETECTION)),
        ERROR,
      ),
    ),
  };
}

function posting(schema: object, operation: object): object {
  const forms = {
    "application/x-www-form-urlencoded": { schema },
    "multipart/form-data": { schema },
  };
  const requestBody = { required: true, content: { ...json(schema), ...forms } };
  return { parameters: [GRAMMAR_NAME], post: { ...operation, requestBody } };
}

/** `q` may be a list, and a translation then has a list in place of each value. */
function oneOrEach(schema: object): object {
  return { anyOf: [schema, listOf(schema)] };
}
