import { Button } from 'antd'
import { ArrowDown, ArrowUp, Eye, FileText, Puzzle } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { useParams } from 'react-router'
import type { ContentData, LessonDetail } from '#academic'
import { EmptyState } from '~admin/kit/empty_state'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { LeaveWarning } from '~admin/kit/form/leave_warning'
import { LinkButton } from '~admin/kit/link_button'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Status } from '~admin/kit/status'
import { useChange } from '~admin/kit/use_change'
import { api } from '~client/api'
import { ContentView } from '~client/lesson/content_view'
import { useApi } from '~client/use_api'
import { AddFromLibrary } from '../../library/add_from_library'
import { EDITING_VIEWS } from '../../quizzes/content_views'
import { NewQuizForm } from '../../quizzes/new_quiz_form'
import { Rename } from '../outline/part_menu'
import { ContentEditor } from './content_editor'
import { CONTENT_FORMS, type FormKind } from './content_forms'
import '../courses.css'

type Editing = { kind: FormKind; id?: string }

export default function LessonPage(): ReactElement {
  const query = useApi('GET /lessons/:id', { params: { id: useParams().id! } })
  return <Loaded query={query}>{(lesson) => <Lesson key={lesson.id} lesson={lesson} />}</Loaded>
}

function Lesson({ lesson }: { lesson: LessonDetail }): ReactElement {
  const [editing, setEditing] = useState<Editing>()
  const { id: lessonId, courseId, contents, can } = lesson
  const onClose = (): void => setEditing(undefined)
  const isFree = can.update && !editing

  return (
    <Page
      title={lesson.title}
      badge={lesson.hidden && <Status>Hidden</Status>}
      back={{ to: `/courses/${courseId}`, label: lesson.course.title }}
      historyOf={editing ? undefined : lessonId}
      actions={
        <>
          <LinkButton
            to={`/courses/${courseId}/preview?lesson=${lessonId}`}
            icon={<Eye size={16} />}
          >
            Preview as a student
          </LinkButton>
          {can.update && (
            <DialogButton dialog={(close) => <Rename part={lesson} onClose={close} />}>
              Rename
            </DialogButton>
          )}
        </>
      }
    >
      <div className="stack outline">
        {contents.length === 0 && !editing && (
          <div className="panel">
            <EmptyState icon={FileText} title="This lesson has nothing in it yet" />
          </div>
        )}
        {contents.map((content) =>
          editing?.id === content.id ? (
            <ContentEditor
              key={content.id}
              {...{ lessonId, content, onClose }}
              kind={editing.kind}
            />
          ) : (
            <div key={content.id} className="panel lesson-content">
              {isFree && <Tools content={content} count={contents.length} onEdit={setEditing} />}
              <ContentView content={content} views={EDITING_VIEWS} />
            </div>
          )
        )}
        {editing && !editing.id && <ContentEditor {...{ lessonId, onClose }} kind={editing.kind} />}
        {isFree && (
          <div className="row">
            {Object.entries(CONTENT_FORMS).map(([kind, { label, icon: Icon }]) => (
              <Button
                key={kind}
                icon={<Icon size={16} />}
                onClick={() => setEditing({ kind: kind as FormKind })}
              >
                Add {label.toLowerCase()}
              </Button>
            ))}
            <DialogButton
              icon={<Puzzle size={16} />}
              dialog={(close) => <NewQuizForm lessonId={lessonId} onClose={close} />}
            >
              Add quiz
            </DialogButton>
            <AddFromLibrary lessonId={lessonId} />
          </div>
        )}
      </div>
      {editing && <LeaveWarning>What you are adding or editing has not been saved.</LeaveWarning>}
    </Page>
  )
}

type ToolsProps = { content: ContentData; count: number; onEdit(content: Editing): void }

function Tools({ content, count, onEdit }: ToolsProps): ReactElement {
  const change = useChange()
  const params = { id: content.id }
  const moveTo = (position: number) => (): Promise<void> =>
    change(api('PATCH /contents/:id', { params, body: { position } }))

  return (
    <div className="row lesson-tools">
      <span className="muted">
        {content.kind === 'QUIZ' ? 'Quiz' : CONTENT_FORMS[content.kind].label}
      </span>
      <Button
        type="text"
        aria-label="Move up"
        icon={<ArrowUp size={16} />}
        disabled={content.position === 1}
        onClick={moveTo(content.position - 1)}
      />
      <Button
        type="text"
        aria-label="Move down"
        icon={<ArrowDown size={16} />}
        disabled={content.position === count}
        onClick={moveTo(content.position + 1)}
      />
      {content.kind !== 'QUIZ' && (
        <Button size="small" onClick={() => onEdit(content)}>
          Edit
        </Button>
      )}
      <ConfirmButton
        size="small"
        question="Remove this from the lesson?"
        consequence={
          content.kind === 'QUIZ'
            ? 'It cannot be brought back. Its marks are kept, and its questions stay in the bank.'
            : 'It is deleted, and cannot be brought back.'
        }
        confirmLabel="Remove"
        send={() => api('DELETE /contents/:id', { params })}
      >
        Remove
      </ConfirmButton>
    </div>
  )
}
