import { useMutation, useQueryClient } from '@tanstack/react-query'
import { Alert, Form, type FormInstance } from 'antd'
import { type ReactElement, type ReactNode, useId, useState } from 'react'
import { ApiError } from '~client/api'

export type ApiFormProps<Values, Result> = {
  initialValues?: Partial<Values>
  send(values: Values): Promise<Result>
  onDone?(result: Result): void
  /** The form's field for each API field that has another name here. */
  fieldFor?: Record<string, string>
  /** Pass one to read or set the values from outside. */
  form?: FormInstance<Values>
  children: ReactNode
  buttons(isSending: boolean): ReactNode
}

/** A form that sends itself, shows each refusal at its field, and keeps what was typed. */
export function ApiForm<Values extends object, Result>(
  props: ApiFormProps<Values, Result>
): ReactElement {
  const { initialValues, send, onDone, fieldFor = {}, children, buttons } = props
  const [form] = Form.useForm(props.form)
  const [problem, setProblem] = useState<string>()
  const queries = useQueryClient()
  const name = useId()

  function showRefusal(error: Error): void {
    const details = error instanceof ApiError ? error.details : []
    const fields = form.getFieldsError().map((field) => field.name)

    const placed = details.flatMap(({ field, message }) => {
      const path = fields.find((each) => each.join('.') === (fieldFor[field] ?? field))
      return path ? [{ name: path, errors: [message] }] : []
    })
    form.setFields(placed as Parameters<typeof form.setFields>[0])
    if (placed[0]) form.scrollToField(placed[0].name, { focus: true })
    if (placed.length === 0 || placed.length < details.length) setProblem(error.message)

    // The record is fetched again, so that reopening the form starts from the other person's save.
    if (error instanceof ApiError && error.status === 409) void queries.invalidateQueries()
  }

  const sending = useMutation({
    mutationFn: send,
    onMutate: () => setProblem(undefined),
    onError: showRefusal,
    onSuccess: (result) => {
      onDone?.(result)
      void queries.invalidateQueries()
    },
  })

  return (
    <Form
      form={form}
      name={name}
      layout="vertical"
      requiredMark={(label, { required }) =>
        required ? (
          label
        ) : (
          <>
            {label}
            <span className="muted" aria-hidden>
              {' (optional)'}
            </span>
          </>
        )
      }
      noValidate
      scrollToFirstError={{ focus: true }}
      initialValues={initialValues}
      onFinish={(values) => sending.isPending || sending.mutate(values)}
    >
      {problem && <Alert className="form-problem" type="error" showIcon message={problem} />}
      {children}
      <div className="form-buttons row">{buttons(sending.isPending)}</div>
    </Form>
  )
}
