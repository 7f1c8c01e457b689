import { eventsSettled } from './database.js'
import { formWithFiles } from './homework.js'
import { printed } from './scans.js'

export const TICK = {
  kind: 'TICK',
  colour: '#d92d20',
  size: 6,
  points: [90, 300, 110, 330, 160, 260],
}

export async function download(url) {
  return Buffer.from(await (await fetch(new URL(url, process.env.APP_URL))).arrayBuffer())
}

/** Sets a homework up for printing, and answers what a teacher then does with it. */
export async function aWorksheet(teacher, homework, source = { ruledPages: 2 }) {
  const { id } = await teacher.put(`/homework/${homework.id}/worksheet`, source)
  const path = `/worksheets/${id}`
  const overview = () => teacher.get(`/homework/${homework.id}/worksheet`)
  const pdf = async (query = '') => (await teacher.send('GET', `${path}/pdf?${query}`)).bytes

  return {
    path,
    overview,
    pdf,
    sheets: async (query = '') => printed(await pdf(`doubleSided=false&${query}`)),
    /** Answers the overview once the files are sorted. */
    async upload(...files) {
      await teacher.post(`${path}/piles`, formWithFiles({ ...files }))
      await eventsSettled()
      return overview()
    },
  }
}

/** An overview in short: each student's page numbers, and the reasons for the other pages. */
export function inShort({ copies, waiting, setAside }) {
  const numbers = copies.map(({ student, pages }) => [
    student.name.split(' ')[0],
    pages.map(({ number }) => number),
  ])
  const others = [...waiting, ...setAside].map(({ reason }) => reason)
  return { ...Object.fromEntries(numbers), others }
}
