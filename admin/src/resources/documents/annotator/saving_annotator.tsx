import { Button } from 'antd'
import { type ReactElement, useEffect, useRef, useState } from 'react'
import type { Annotation } from '#documents'
import { LeaveWarning } from '~admin/kit/form/leave_warning'
import { Annotator, type AnnotatorPage } from './annotator'
import { type Save, Saver } from './saver'

/** An `Annotator` that keeps the edits and saves them by itself, one page at a time. */
export function SavingAnnotator({
  pages,
  save,
}: {
  pages: AnnotatorPage[]
  save: Save
}): ReactElement {
  const [edited, setEdited] = useState<Record<number, Annotation[]>>({})
  const [state, setState] = useState<'untouched' | 'saving' | 'saved' | Error>('untouched')
  const latest = useRef(save)
  useEffect(() => void (latest.current = save))
  const [saver] = useState(() => new Saver(latest, setState))

  useEffect(() => {
    const warn = (event: Event): void => void (saver.isBehind && event.preventDefault())
    addEventListener('beforeunload', warn)
    return () => {
      removeEventListener('beforeunload', warn)
      void saver.flush()
    }
  }, [saver])

  return (
    <Annotator
      pages={pages.map((page, index) => ({
        ...page,
        annotations: edited[index] ?? page.annotations,
      }))}
      onChange={(index, annotations) => {
        setEdited((others) => ({ ...others, [index]: annotations }))
        saver.add(index, annotations)
      }}
      status={
        state instanceof Error ? (
          <span className="annotator-unsaved" role="alert">
            Not saved. {state.message}{' '}
            <Button size="small" onClick={() => void saver.flush()}>
              Try again
            </Button>
            <LeaveWarning>Your latest annotations have not been saved.</LeaveWarning>
          </span>
        ) : (
          <span className="muted" role="status">
            {{ untouched: '', saving: 'Saving…', saved: 'Saved' }[state]}
          </span>
        )
      }
    />
  )
}
