// Languages of which only the usual headers are listed. A word of an earlier language is repeated only to inflect it.
import { welsh } from "./cy.ts";
import { greek } from "./el.ts";
import { estonian } from "./et.ts";
import { basque } from "./eu.ts";
import { galician } from "./gl.ts";
import { croatian } from "./hr.ts";
import { hungarian } from "./hu.ts";
import { icelandic } from "./is.ts";
import { japanese } from "./ja.ts";
import { lithuanian } from "./lt.ts";
import { latvian } from "./lv.ts";
import { romanian } from "./ro.ts";
import { russian } from "./ru.ts";
import { slovak } from "./sk.ts";
import { slovene } from "./sl.ts";
import { turkish } from "./tr.ts";
import { ukrainian } from "./uk.ts";
import { chinese } from "./zh.ts";

export const furtherLanguages = [
  ...[russian, ukrainian, greek, hungarian, romanian, croatian, slovene, slovak, estonian],
  ...[latvian, lithuanian, turkish, icelandic, welsh, basque, galician, japanese, chinese],
];
