export type { FormTree, FormValue } from './tree'
