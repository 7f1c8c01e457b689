import { aPicture } from '../privacy.js'
import { aWorksheet, TICK } from '../worksheets.js'

export const goodValues = { ruledPages: 2 }

export async function busyChild({ teacher, child, cohort, name }) {
  const details = { cohortId: cohort.id, title: 'On paper', dueOn: '2031-01-07' }
  const worksheet = await aWorksheet(teacher, await teacher.post('/homework', details))
  const { setAside, copies } = await worksheet.upload(await aPicture())
  const page = `/worksheet-pages/${setAside[0].id}`

  await teacher.put(`${page}/placement`, { studentId: child.id, number: 1 })
  const note = { ...TICK, kind: 'TEXT', text: `Well done, ${name}` }
  await teacher.put(`${page}/annotations`, { annotations: [note] })
  const { assignmentId } = copies.find(({ student }) => student.id === child.id)
  await teacher.put(`/homework-assignments/${assignmentId}/mark`, { score: 7 })
}

export const neverAStudent = ['worksheet_piles.uploader_id']
