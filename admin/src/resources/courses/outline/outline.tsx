import {
  closestCenter,
  type CollisionDetection,
  DndContext,
  type DragEndEvent,
  DragOverlay,
  PointerSensor,
  pointerWithin,
  useSensor,
  useSensors,
} from '@dnd-kit/core'
import { SortableContext, verticalListSortingStrategy } from '@dnd-kit/sortable'
import { Layers } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import type { CourseDetail } from '#academic'
import { EmptyState } from '~admin/kit/empty_state'
import { api } from '~client/api'
import { AddPart } from './add_part'
import { ModulePanel } from './module_panel'
import { moduleOf, rearrange, spotOf, step } from './rearrange'
import { useReordering } from './use_reordering'
import '../courses.css'

// The library would read out ids. The outline announces each move itself, by title.
const silent = (): undefined => undefined
const ACCESSIBILITY = {
  announcements: {
    onDragStart: silent,
    onDragOver: silent,
    onDragEnd: silent,
    onDragCancel: silent,
  },
  screenReaderInstructions: { draggable: 'Drag this, or press the up and down arrows.' },
}

/** A module lands among modules. A lesson lands by the nearest lesson of the module under it. */
const landingPlace: CollisionDetection = (drag) => {
  const within = (moduleId?: unknown): typeof drag => ({
    ...drag,
    droppableContainers: drag.droppableContainers.filter(
      ({ data }) => data.current?.moduleId === moduleId
    ),
  })
  const modules = pointerWithin(within())
  if (!modules[0] || !drag.active.data.current?.moduleId) return modules

  const lessons = closestCenter(within(modules[0].id))
  return lessons.length > 0 ? lessons : modules
}

export function Outline({ course }: { course: CourseDetail }): ReactElement {
  const { modules, show, save, announcement } = useReordering(course.modules)
  const [dragged, setDragged] = useState<string>()
  const sensors = useSensors(useSensor(PointerSensor, { activationConstraint: { distance: 4 } }))

  function crossOver({ active, over }: DragEndEvent): void {
    const [id, overId] = [String(active.id), String(over?.id)]
    const isCrossing = over && moduleOf(modules, id) !== moduleOf(modules, overId)
    if (isCrossing && active.data.current?.moduleId) show(rearrange(modules, id, overId))
  }

  function drop({ active, over }: DragEndEvent): void {
    setDragged(undefined)
    save(rearrange(modules, String(active.id), String(over?.id)), String(active.id))
  }

  function onStep(id: string, by: 1 | -1): void {
    const moved = step(modules, id, by)
    if (moved === modules) return
    save(moved, id)
    // A lesson that enters another module is drawn afresh, which would lose the focus.
    requestAnimationFrame(() => document.getElementById(`move-${id}`)?.focus())
  }

  return (
    <div className="stack outline">
      {modules.length === 0 && (
        <div className="panel">
          <EmptyState
            icon={Layers}
            title="Nothing here yet"
            hint="A course is made of modules, such as “Fractions”, and each module of lessons."
          />
        </div>
      )}
      <DndContext
        sensors={sensors}
        accessibility={ACCESSIBILITY}
        collisionDetection={landingPlace}
        onDragStart={({ active }) => setDragged(String(active.id))}
        onDragOver={crossOver}
        onDragEnd={drop}
        onDragCancel={() => {
          setDragged(undefined)
          show()
        }}
      >
        <SortableContext items={modules} strategy={verticalListSortingStrategy}>
          {modules.map((module) => (
            <ModulePanel
              key={module.id}
              module={module}
              onStep={course.can.updateOutline && onStep}
            />
          ))}
        </SortableContext>
        <DragOverlay dropAnimation={null}>
          {dragged && <div className="outline-dragged">{spotOf(modules, dragged).title}</div>}
        </DragOverlay>
      </DndContext>
      {course.can.updateOutline && (
        <AddPart
          noun="module"
          label="Title of a new module"
          send={(title) => api('POST /modules', { body: { courseId: course.id, title } })}
        />
      )}
      <p className="visually-hidden" role="status">
        {announcement}
      </p>
    </div>
  )
}
