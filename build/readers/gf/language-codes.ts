import type { Language } from "../../../src/tables/manifest.ts";
import type { Concrete, Pgf } from "./pgf.ts";

/** The endings by which GF grammars name their languages, with their ISO 639-1 codes. */
const CODES = new Map(
  `Afr:af Amh:am Ara:ar Bel:be Ben:bn Bul:bg Cat:ca Chi:zh Cze:cs Dan:da Dut:nl Eng:en Epo:eo Est:et
   Eus:eu Fao:fo Fin:fi Fre:fr Ger:de Gla:gd Gle:ga Gre:el Heb:he Hin:hi Hrv:hr Hun:hu Hye:hy Ice:is
   Ina:ia Ind:id Ita:it Jpn:ja Kaz:kk Kor:ko Lat:la Lav:lv Lit:lt May:ms Mkd:mk Mlt:mt Mon:mn Nep:ne
   Nno:nn Nor:nb Ori:or Pes:fa Pnb:pa Pol:pl Por:pt Ron:ro Rus:ru Slo:sk Slv:sl Snd:sd Som:so Spa:es
   Sqi:sq Swa:sw Swe:sv Tam:ta Tel:te Tha:th Tsn:tn Tur:tr Ukr:uk Urd:ur Vie:vi Zul:zu`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

/**
 * A language's code comes from its `language` flag, with the region only where that is needed to
 * tell two apart. Without the flag it comes from the name's ending, unless another language has a
 * better claim: `PhrasebookEng` is `en`, and `DisambPhrasebookEng` has no code.
 */
export function languagesOf({ abstract, concretes }: Pgf): Language[] {
  const claims = concretes.map((concrete) => claimOf(concrete, abstract.name));
  return concretes.map(({ name }, n) => {
    const claim = claims[n];
    if (claim === undefined) return { name };
    const rivals = claims.filter(
      (other) => other !== claim && other?.code === claim.code && other.strength >= claim.strength,
    );
    const code = rivals.length === 0 ? claim.code : claim.locale;
    return code === undefined ? { name } : { name, code };
  });
}

interface Claim {
  code: string;
  locale?: string;
  strength: number;
}

function claimOf({ name, flags }: Concrete, abstract: string): Claim | undefined {
  const plainlyNamed = Number(name.slice(0, -3) === abstract);
  const locale = String(flags.get("language") ?? "").replaceAll("_", "-");
  const flagged = /^([a-z]{2,3})(-\w+)*$/.exec(locale)?.[1];
  if (flagged !== undefined) return { code: flagged, locale, strength: 2 + plainlyNamed };
  const code = CODES.get(name.slice(-3));
  return code === undefined ? undefined : { code, strength: plainlyNamed };
}
