import {
  deleteStoredFile,
  featuresOf,
  invalid,
  requireNoMoney,
  StoredFile,
  storeFile,
  transaction,
  type Upload,
} from '#shared'
import type Centre from './centre.js'
import type { CentreChanges, FeatureChanges } from './centre_validator.js'
import { changeCentre } from './change_centre.js'
import { requireReadable } from './colour.js'
import { withSettings } from './module_settings.js'
import { orderedHours } from './opening_hours.js'

export const LARGEST_LOGO = 5 * 1024 * 1024

export function updateCentre(changes: CentreChanges): Promise<Centre> {
  const { version, settings, openingHours, ...values } = changes
  if (values.colour) requireReadable(values.colour)

  return changeCentre('updated', version, async (centre) => {
    if (values.currency && values.currency !== centre.currency) await requireNoMoney()

    return {
      ...values,
      openingHours: openingHours && orderedHours(openingHours),
      settings: settings && (await withSettings(centre, settings)),
    }
  })
}

/** A plan presets every flag. Only flags that then differ from the plan are stored. */
export function setFeatures({ version, plan, features = {} }: FeatureChanges): Promise<Centre> {
  return changeCentre('features_changed', version, (centre) => {
    const preset = featuresOf({ plan: plan ?? centre.plan, features: {} })
    const unknown = Object.keys(features).find((name) => !Object.hasOwn(preset, name))
    if (unknown !== undefined) {
      throw invalid(`features.${unknown}`, `The features are: ${Object.keys(preset).join(', ')}.`)
    }

    const wanted = Object.entries({ ...(plan ? {} : centre.features), ...features })
    return {
      plan,
      features: Object.fromEntries(wanted.filter(([name, on]) => on !== preset[name])),
    }
  })
}

export function setLogo(upload: Upload | null): Promise<Centre> {
  const rules = { largestBytes: LARGEST_LOGO, longestSide: 512 }

  return transaction(async () => {
    const logo = upload && (await storeFile(upload, { accepts: ['IMAGE'], ...rules }))
    let oldId: string | null = null

    const centre = await changeCentre(logo ? 'logo_changed' : 'logo_removed', undefined, (old) => {
      oldId = old.logoId
      return { logoId: logo?.id ?? null }
    })
    if (oldId) await deleteStoredFile(await StoredFile.findOrFail(oldId))
    return centre
  })
}

export function setSuspended(isSuspended: boolean): Promise<Centre> {
  return changeCentre(isSuspended ? 'suspended' : 'resumed', undefined, ({ suspendedAt }) => ({
    suspendedAt: isSuspended ? (suspendedAt ?? new Date()) : null,
  }))
}
