import { text } from '../parsers/plain'

export = text
