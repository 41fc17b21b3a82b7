import { urlencoded } from '../parsers/urlencoded'

export = urlencoded
