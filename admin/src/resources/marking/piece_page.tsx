import { App, Button } from 'antd'
import { ChevronDown, ChevronUp } from 'lucide-react'
import { type ComponentType, lazy, type ReactElement, Suspense, useEffect } from 'react'
import { useLocation, useNavigate, useParams, useSearchParams } from 'react-router'
import type { PieceToMark } from '#academic'
import { Failed, Waiting } from '~admin/kit/loaded'
import { useHolds } from '~admin/shell/access'
import { useApi } from '~client/use_api'
import { type PieceProps, piecePath } from './paths'
import { useQueue } from './use_queue'
import './marking.css'

/** The screen for each kind of work, by the kind's name in the address. */
const SCREENS = new Map<string, ComponentType<PieceProps>>([
  ['homework', lazy(() => import('../homework/piece'))],
  ['quiz', lazy(() => import('../quizzes/piece'))],
])

export default function PiecePage(): ReactElement {
  const { kind, id } = useParams()
  const { search } = useLocation()
  const workId = useSearchParams()[0].get('workId')
  const navigate = useNavigate()
  const { message } = App.useApp()
  const marks = useHolds('marking.manage')
  const queue = useQueue(200, marks).data

  const owed = useApi(
    'GET /homework-assignments',
    { query: { homeworkId: workId, owed: true, perPage: 200 } },
    { enabled: marks && kind === 'homework' && workId !== null }
  ).data?.data

  const pieces = queue?.data ?? []
  const place = pieces.findIndex((piece) => piece.id === id)
  const [previous, next] = [pieces[place - 1], pieces[place + 1]]
  const open = (piece?: Pick<PieceToMark, 'kind' | 'id'>): void =>
    piece && void navigate(piecePath(piece.kind, piece.id) + search, { replace: true })
  const workPage = kind === 'quiz' ? `/quizzes/${workId}?tab=results` : `/homework/${workId}`
  const back = workId
    ? { to: workPage, label: 'All students' }
    : { to: `/marking${search}`, label: 'Marking' }

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (!event.altKey || !['ArrowUp', 'ArrowDown'].includes(event.key)) return
      if ((event.target as Element).closest('[role=dialog]')) return
      event.preventDefault()
      open(event.key === 'ArrowUp' ? previous : next)
    }
    addEventListener('keydown', onKey)
    return () => removeEventListener('keydown', onKey)
  })

  /** Work on paper is in no queue, so a pile of it is marked in the order of the class list. */
  function nextOnPaper(): Pick<PieceToMark, 'kind' | 'id'> | undefined {
    const here = owed?.findIndex((each) => each.id === id) ?? -1
    const following = here >= 0 ? owed![here + 1] : undefined
    return following && { kind: 'HOMEWORK', id: following.id }
  }

  function onDone(): void {
    const following = nextOnPaper() ?? next ?? pieces.find((piece) => piece.id !== id)
    void message.success(following ? 'Saved' : 'Saved. Nothing else is waiting.')
    if (following) open(following)
    else void navigate(back.to, { replace: true })
  }

  const Screen = SCREENS.get(kind!)
  if (!Screen) return <Failed error={{ status: 404, message: '' }} retry={() => {}} />

  const steps = pieces.length > 0 && (
    <>
      <span className="muted" role="status">
        {place >= 0 && `${place + 1} of `}
        {queue!.meta.total} waiting
      </span>
      <Button
        icon={<ChevronUp size={16} />}
        disabled={!previous}
        aria-keyshortcuts="Alt+ArrowUp"
        onClick={() => open(previous)}
      >
        Previous
      </Button>
      <Button
        icon={<ChevronDown size={16} />}
        disabled={!next}
        aria-keyshortcuts="Alt+ArrowDown"
        onClick={() => open(next)}
      >
        Next
      </Button>
    </>
  )

  return (
    <Suspense fallback={<Waiting />}>
      <Screen
        key={id}
        id={id!}
        back={marks || workId ? back : undefined}
        steps={steps}
        onDone={onDone}
      />
      {marks && (
        <p className="marking-keys muted">
          <kbd>Ctrl</kbd> <kbd>Enter</kbd> saves and opens the next. <kbd>Alt</kbd> <kbd>↓</kbd> and{' '}
          <kbd>Alt</kbd> <kbd>↑</kbd> move without saving. In a rubric, <kbd>1</kbd> to <kbd>9</kbd>{' '}
          choose a level.
        </p>
      )}
    </Suspense>
  )
}
