import { Form, type FormInstance } from 'antd'
import { useEffect, useState } from 'react'

const unsaved = new Map<string, object>()

/** Remembers what was typed for a piece, so that stepping away from it and back loses nothing. */
export function useUnsaved<Values extends object>(
  id: string,
  form: FormInstance<Values>
): { values?: Partial<Values>; forget(): void } {
  const [values] = useState(() => unsaved.get(id))
  const typed = Form.useWatch([], form)

  useEffect(() => {
    if (typed && form.isFieldsTouched()) unsaved.set(id, typed)
  }, [id, form, typed])

  return { values, forget: () => void unsaved.delete(id) }
}
