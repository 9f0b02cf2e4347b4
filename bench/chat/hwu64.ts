/** HWU64's test sentences, and whether a match by Home Assistant's templates fits the set's label. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { IntentMeaning } from "../../src/operations/intents/meaning.ts";

export interface Utterance {
  text: string;
  /** The set's own label, such as "iot_hue_lightoff". */
  label: string;
}

export const ROOMS = [
  "kitchen",
  "living room",
  "bedroom",
  "bathroom",
  "dining room",
  "hall",
  "office",
  "garage",
  "basement",
  "garden",
];

/** The intents that could serve each label. A model wrote this table. Other labels have none. */
const FITTING = new Map(
  Object.entries({
    alarm_remove: /CancelTimer|CancelAllTimers/,
    alarm_set: /StartTimer/,
    audio_volume_down: /SetVolume/,
    audio_volume_mute: /Mute|Unmute|MediaPause/,
    audio_volume_up: /SetVolume|Unmute/,
    datetime_query: /GetCurrent/,
    general_commandstop: /Nevermind|MediaPause/,
    general_negate: /Nevermind/,
    iot_cleaning: /Vacuum/,
    iot_hue_lightchange: /LightSet/,
    iot_hue_lightdim: /LightSet/,
    iot_hue_lightoff: /TurnOff/,
    iot_hue_lighton: /TurnOn/,
    iot_hue_lightup: /LightSet|TurnOn/,
    iot_wemo_off: /TurnOff/,
    iot_wemo_on: /TurnOn/,
    lists_createoradd: /AddItem/,
    lists_remove: /CompleteItem|RemoveItem/,
    music_settings: /MediaNext|MediaPrevious|MediaPause/,
    play_audiobook: /SearchAndPlay|MediaUnpause/,
    play_music: /SearchAndPlay|MediaUnpause|MediaNext|MediaPrevious/,
    play_podcasts: /SearchAndPlay|MediaUnpause|MediaNext|MediaPrevious/,
    play_radio: /SearchAndPlay/,
    weather_query: /GetWeather/,
  }),
);

const PLAIN_TEXT_FIELD = 4;

export function readUtterances(corpora: string): Utterance[] {
  const folder = join(corpora, "chat/hwu64/test");
  return readdirSync(folder).flatMap((file) => {
    const [, ...lines] = readFileSync(join(folder, file), "utf8").trim().split(/\r?\n/);
    const label = basename(file, ".csv");
    return lines.map((line) => ({ label, text: fieldsOf(line)[PLAIN_TEXT_FIELD]! }));
  });
}

function fieldsOf(line: string): string[] {
  return Array.from(
    line.matchAll(/(?:"((?:[^"]|"")*)"|([^;]*))(?:;|$)/g),
    ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare!,
  );
}

export function fits({ intent }: IntentMeaning, { label }: Utterance): boolean {
  return FITTING.get(label)?.test(intent) ?? false;
}
