export type { FormTree, FormValue, TreeOptions } from './tree'
