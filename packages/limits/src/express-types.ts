// What callbacks are given unless they say otherwise. Express is no dependency: where its types
// are not installed, these are `any`. Only a JSDoc comment survives into the declaration file.

// biome-ignore lint/suspicious/noTsIgnore: whether this import resolves is up to the app
/** @ts-ignore */
import type { Request, Response } from 'express'

export type ExpressRequest = Request
export type ExpressResponse = Response
