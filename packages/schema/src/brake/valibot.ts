import type { StandardSchemaV1 } from '@standard-schema/spec'
import { valibotTree } from '../outline/valibot'
import type { Brake } from './brake'

/**
 * Valibot asks its config for `abortEarly` after each issue. `validate` takes no config, but hands
 * the app's global one to `~run`, where the brake is slipped in for that one call.
 */
export function runValibot(schema: StandardSchemaV1, value: unknown, brake: Brake) {
  const root = valibotTree(schema)
  const run = root['~run']
  if (!run) return schema['~standard'].validate(value)
  const restore = () => Reflect.set(root, '~run', run)
  Reflect.set(root, '~run', (dataset: { value: unknown }, config: { abortEarly?: boolean }) => {
    restore()
    return run.call(root, dataset, {
      ...config,
      get abortEarly() {
        brake.count(1)
        return brake.isOn || config.abortEarly
      },
    })
  })
  try {
    return schema['~standard'].validate(value)
  } finally {
    restore()
  }
}
