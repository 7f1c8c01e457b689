import '@fullcalendar/react/skeleton.css'
import '@fullcalendar/react/themes/classic/theme.css'
import '@fullcalendar/react/themes/classic/palette.css'
import FullCalendar, { type EventDropInfo, type EventInput } from '@fullcalendar/react'
import interaction from '@fullcalendar/react/interaction'
import classicTheme from '@fullcalendar/react/themes/classic'
import timeGrid from '@fullcalendar/react/timegrid'
import { DateTime } from 'luxon'
import { type ReactElement, useMemo } from 'react'
import { useHref, useNavigate } from 'react-router'
import type { SessionData } from '#academic'
import { addDays } from '~client/formats'
import { useFormats, useMe } from '~client/identity'
import { sessionStatus } from '../session_status'
import { useMove } from './move'
import { whoAndWhere } from './session_words'
import type { Column } from './use_columns'

// FullCalendar's room views are not under its MIT licence, so each column, a day or a room, is
// drawn as one day of a plain time grid. The grid runs in UTC and is given the centre's clock times.

const PLUGINS = [timeGrid, interaction, classicTheme]
const DAY_MS = 86_400_000
const DAY_MINUTES = 1440
/** What the grid shows at its least height, without scrolling. */
const MINUTES_IN_VIEW = 300

type Placed = { session: SessionData; place: number; from: number; to: number }

export default function TimeGrid({ columns }: { columns: Column[] }): ReactElement {
  const { timezone: zone, locale } = useMe().centre
  const formats = useFormats()
  const navigate = useNavigate()
  const sessionsHref = useHref('/sessions')
  const { move, propose, dialog } = useMove()

  const firstDay = columns[0]!.date
  const isByRoom = columns[0]!.room !== undefined
  const columnAt = (day: Date): Column | undefined =>
    columns[Math.floor((day.getTime() - Date.parse(firstDay)) / DAY_MS)]

  const placed = useMemo(() => {
    return columns.flatMap((column) =>
      column.sessions.map((stored): Placed => {
        const moved = move?.session.id === stored.id ? move : undefined
        const session = { ...stored, ...moved?.times }
        const start = DateTime.fromISO(session.startsAt, { zone })
        const from = start.hour * 60 + start.minute
        const length = (Date.parse(session.endsAt) - Date.parse(session.startsAt)) / 60_000
        const place = moved?.place ?? columns.indexOf(column)
        // Past midnight it would run into the next column, which may be another room.
        return { session, place, from, to: Math.min(from + length, DAY_MINUTES) }
      })
    )
  }, [columns, move, zone])

  const events = useMemo(() => {
    const at = (place: number, minutes: number): Date =>
      new Date(Date.parse(firstDay) + place * DAY_MS + minutes * 60_000)
    return placed.map(({ session, place, from, to }): EventInput => ({
      id: session.id,
      title: session.cohort.name,
      url: `${sessionsHref}/${session.id}`,
      start: at(place, from),
      end: at(place, to),
      startEditable: session.can.move && !move,
      extendedProps: { session },
    }))
  }, [placed, firstDay, sessionsHref, move])

  function drop({ event, revert }: EventDropInfo): void {
    const session: SessionData = event.extendedProps.session
    const column = columnAt(event.start!)!
    const clock = event.start!.toISOString().slice(11, 16)
    // The grid shows what is stored or proposed, never a copy of its own.
    revert()

    const start = DateTime.fromISO(`${column.date}T${clock}`, { zone }).toMillis()
    const end = start + Date.parse(session.endsAt) - Date.parse(session.startsAt)
    const times = { startsAt: new Date(start).toISOString(), endsAt: new Date(end).toISOString() }
    propose({ session, times, room: column.room, place: columns.indexOf(column) })
  }

  const firstHour = Math.floor(Math.min(8 * 60, ...placed.map(({ from }) => from)) / 60)
  const lastHour = Math.ceil(Math.max(21 * 60, ...placed.map(({ to }) => to)) / 60)
  const earliest = Math.min(...placed.map(({ from }) => from))
  // A grid that scrolled would hide the evening's sessions behind the morning's, with no sign of them.
  const isLongDay = placed.some(({ to }) => to - earliest > MINUTES_IN_VIEW)
  const hour = (hours: number): string => `${String(hours).padStart(2, '0')}:00`
  const clock = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC' })

  return (
    <div className="time-grid" data-by-room={isByRoom || undefined}>
      <div style={{ minWidth: columns.length > 7 ? columns.length * 130 : undefined }}>
        <FullCalendar
          plugins={PLUGINS}
          initialView="timeGrid"
          visibleRange={{ start: firstDay, end: addDays(firstDay, columns.length) }}
          timeZone="UTC"
          now={() =>
            DateTime.now().setZone(zone).setZone('utc', { keepLocalTime: true }).toJSDate()
          }
          nowIndicator={!isByRoom}
          headerToolbar={false}
          borderless
          height={isLongDay ? 'auto' : 'max(480px, 100vh - 330px)'}
          allDaySlot={false}
          slotMinTime={hour(firstHour)}
          slotMaxTime={hour(lastHour)}
          scrollTime={hour(placed.length > 0 ? Math.max(0, Math.floor(earliest / 60) - 1) : 8)}
          slotMinHeight={34}
          snapDuration="00:15"
          slotEventOverlap={false}
          slotHeaderContent={({ date }) => clock.format(date)}
          dayHeaderContent={({ date }) => <Heading column={columnAt(date)} />}
          dayLaneClass={({ date }) => (columnAt(date)?.closures.length ? 'time-grid-closed' : '')}
          events={events}
          eventMinHeight={26}
          eventClass="time-grid-session"
          eventContent={({ event }) => {
            const session: SessionData = event.extendedProps.session
            const when = formats.timeRange(session.startsAt, session.endsAt)
            const more = whoAndWhere(session).join(' · ')
            return (
              <div className="time-grid-words" title={`${event.title}\n${when}\n${more}`}>
                <strong>{event.title}</strong>
                <span>{when}</span>
                <span>{more}</span>
                {sessionStatus(session)}
              </div>
            )
          }}
          eventClick={({ event, jsEvent }) => {
            if (jsEvent.ctrlKey || jsEvent.metaKey || jsEvent.shiftKey) return
            jsEvent.preventDefault()
            void navigate(`/sessions/${event.id}`)
          }}
          eventDrop={drop}
        />
      </div>
      {dialog}
    </div>
  )
}

function Heading({ column }: { column?: Column }): ReactElement {
  return (
    <div className="time-grid-heading">
      <strong>{column?.heading}</strong>
      {column?.closures.map(({ id, name }) => (
        <span key={id}>Closed: {name}</span>
      ))}
    </div>
  )
}
