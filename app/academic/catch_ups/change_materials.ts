import { deleteStoredFile, invalid, storeFile, transaction, type Upload } from '#shared'
import CatchUp from './catch_up.js'
import { lockUnfinished, signalCatchUps } from './change_catch_up.js'
import CatchUpMaterial from './material.js'

const MOST_MATERIALS = 20

export type NewMaterial = { title?: string | null } & (
  { lessonId: string } | { url: string } | { upload: Upload }
)

/** With `everyone`, adds it to each catch-up for that session that is still to do. */
export function addMaterial(found: CatchUp, given: NewMaterial, everyone = false): Promise<void> {
  return transaction(async () => {
    // A register's save holds this lock too, so nobody's catch-up comes or goes meanwhile.
    await (await found.related('session').query().firstOrFail()).locked()
    const catchUp = await lockUnfinished(found)
    const catchUps = everyone
      ? await CatchUp.toDo().where('sessionId', catchUp.sessionId).orderBy('id')
      : [catchUp]

    for (const each of catchUps) {
      each.$setRelated('session', catchUp.session)
      await addTo(each, given)
    }
    signalCatchUps(catchUp.session, catchUps)
  })
}

async function addTo(catchUp: CatchUp, given: NewMaterial): Promise<void> {
  const material = new CatchUpMaterial().merge({ catchUpId: catchUp.id, title: given.title })
  material.$setRelated('catchUp', catchUp)
  if ('lessonId' in given) material.lessonId = given.lessonId
  if ('url' in given) material.url = new URL(given.url).href

  const existing = await CatchUpMaterial.query().where('catchUpId', catchUp.id)
  const isRepeat = ({ lessonId, url }: CatchUpMaterial): boolean =>
    lessonId === material.lessonId || url === material.url
  if (existing.some(isRepeat)) return
  if (existing.length >= MOST_MATERIALS) {
    const field = 'upload' in given ? 'file' : 'url' in given ? 'url' : 'lessonId'
    throw invalid(field, `A catch-up has room for ${MOST_MATERIALS} additions. Remove one first.`)
  }

  if ('upload' in given) {
    // A copy each, so that one student's erasure takes nothing from another.
    const file = await storeFile(given.upload, {
      accepts: ['IMAGE', 'PDF', 'OFFICE'],
      subjectId: catchUp.studentId,
      longestSide: 2400,
    })
    material.fileId = file.id
  }
  await material.saveAs('added')
}

export function removeMaterial(material: CatchUpMaterial): Promise<void> {
  return transaction(async () => {
    const catchUp = await lockUnfinished(material.catchUp)
    await material.load('file')
    await material.delete()
    if (material.file) await deleteStoredFile(material.file)
    signalCatchUps(catchUp.session, [catchUp])
  })
}
