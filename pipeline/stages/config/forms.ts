// The pieces that the config's schema is made of.
import { z } from 'zod';
import { OLDEST_MEMBER } from '../../../src/basis/member.js';
import { say } from '../../messages/catalogue.js';

export const isoDate = z.iso
  .date({ error: say.configRule.date().code, abort: true })
  .refine((date) => /^(19|20|21)/.test(date), say.configRule.century().code);
export const yearlyRate = z.number().gt(-0.5).lt(1).meta({ fraction: true });
export const age = z.int().min(0).max(OLDEST_MEMBER);
// eslint-disable-next-line no-control-regex -- editors' JSON Schema engines lack \p{Cc}
export const name = z.string().regex(/^[^\x00-\x1f\x7f]{1,100}$/, say.configRule.name().code);

type Emptiable<Schema extends z.ZodType> = z.ZodPreprocess<Schema>;

/** What may be left out, or left empty. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): Emptiable<z.ZodObject<Shape, z.core.$strict>> {
  return z.preprocess((value) => value ?? {}, z.strictObject(shape));
}

export function named<Item extends z.ZodType>(item: Item): Emptiable<z.ZodRecord<typeof name, Item>> {
  return z.preprocess((value) => value ?? {}, z.record(name, item));
}
