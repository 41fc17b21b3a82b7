import { json } from '../parsers/json'

export = json
