import { raw } from '../parsers/plain'

export = raw
