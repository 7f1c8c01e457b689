import { can, currentActor, hasMoney, isOn, type Plan, registry, storageUse } from '#shared'
import type Centre from './centre.js'
import CentreTransformer, { type CentreData } from './centre_transformer.js'
import { mayChange, offeredSettings } from './module_settings.js'

export type SettingsData = CentreData & {
  version: number
  settings: Record<string, unknown>
  /** What a screen needs in order to show `settings` and `features`. */
  settingFields: {
    name: string
    label: string
    group: string
    help?: string
    changeable: boolean
  }[]
  featureFields: { name: string; label: string; help: string; fromPlan: Plan; on: boolean }[]
  currencyIsFixed: boolean
  storage: { usedBytes: number; quotaBytes: number }
  can: { update: boolean; setFeatures: boolean }
}

export async function settingsOf(centre: Centre): Promise<SettingsData> {
  const offered = [...offeredSettings(centre)]
  const update = can(currentActor(), 'settings.manage')

  return {
    ...new CentreTransformer(centre).toObject(),
    version: centre.version,
    settings: Object.fromEntries(
      offered.map(([name, declared]) => [name, centre.settings[name] ?? declared.default])
    ),
    settingFields: offered.map(([name, declared]) => ({
      name,
      label: declared.label!,
      group: declared.group ?? 'Other options',
      help: declared.help,
      changeable: update && mayChange(declared),
    })),
    featureFields: registry.modules.flatMap((module) =>
      module.feature ? [{ name: module.name, ...module.feature, on: isOn(module, centre) }] : []
    ),
    currencyIsFixed: await hasMoney(),
    storage: await storageUse(),
    can: { update, setFeatures: can(currentActor(), 'centres.setFeatures') },
  }
}
