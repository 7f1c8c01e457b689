import { Button, Checkbox, Form, Input, Radio, Select } from 'antd'
import { type ReactElement, useState } from 'react'
import type { QuestionKind } from '#academic'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { required } from '~admin/kit/form/options'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { Line, Outcome, Rows } from './key_rows'

const MATHS_HELP = String.raw`For maths, put LaTeX between $$ and $$, as in $$\frac{1}{2}$$.`

/** The form items for what makes an answer of this kind right. */
export function KeyFields({ kind }: { kind: QuestionKind }): ReactElement {
  switch (kind) {
    case 'SINGLE_CHOICE':
    case 'MULTIPLE_CHOICE':
      return <ChoiceRows isMany={kind === 'MULTIPLE_CHOICE'} />
    case 'TRUE_FALSE':
      return (
        <Form.Item name="isTrue" label="The statement is" rules={required('Say which.')}>
          <RadioChoices>
            <Radio value>True</Radio>
            <Radio value={false}>False</Radio>
          </RadioChoices>
        </Form.Item>
      )
    case 'SHORT_ANSWER':
      return <Accepted />
    case 'NUMERIC':
      return <Numbers />
    case 'MATCHING':
      return <Pairs />
    case 'WRITTEN':
      return (
        <Form.Item name="guidance" label="Notes for the marker" extra="Students never see these.">
          <Input.TextArea rows={2} />
        </Form.Item>
      )
  }
}

function ChoiceRows({ isMany }: { isMany: boolean }): ReactElement {
  const form = Form.useFormInstance()
  const choices = (): { feedback?: string; credit?: number }[] => form.getFieldValue('choices')
  const [hasFeedback, setHasFeedback] = useState(() =>
    choices().some(({ feedback, credit }) => feedback || credit !== undefined)
  )
  const Tick = isMany ? Checkbox : Radio
  const untickOthers = (ticked: number): void =>
    choices().forEach((_, row) => form.setFieldValue(['choices', row, 'correct'], row === ticked))

  return (
    <>
      <Rows
        name="choices"
        label={isMany ? 'Choices: tick all that are right' : 'Choices: mark the one that is right'}
        noun="choice"
        least={2}
        extra={MATHS_HELP}
        start={(row) => (
          <Form.Item name={[row, 'correct']} valuePropName="checked">
            <Tick
              aria-label={`Choice ${row + 1} is right`}
              onChange={() => isMany || untickOthers(row)}
            />
          </Form.Item>
        )}
      >
        {(row) => (
          <>
            <Line row={row} label="Choice" />
            <Outcome row={row} hidden={!hasFeedback} least={isMany ? -100 : 0} />
          </>
        )}
      </Rows>
      <div className="row">
        <Form.Item name="keepOrder" valuePropName="checked">
          <Checkbox>Never shuffle these</Checkbox>
        </Form.Item>
        {!hasFeedback && (
          <Form.Item>
            <Button type="link" onClick={() => setHasFeedback(true)}>
              Give feedback or part marks for each choice
            </Button>
          </Form.Item>
        )}
      </div>
    </>
  )
}

function Accepted(): ReactElement {
  return (
    <>
      <Rows
        name="accepted"
        label="Answers to accept"
        noun="answer"
        least={1}
        extra="Extra spaces and a final full stop are ignored."
      >
        {(row) => (
          <>
            <Line row={row} label="Answer" />
            <Outcome row={row} />
          </>
        )}
      </Rows>
      <div className="row">
        <Form.Item name="caseSensitive" valuePropName="checked">
          <Checkbox>Capital letters matter</Checkbox>
        </Form.Item>
        <Form.Item name="wildcards" valuePropName="checked">
          <Checkbox>* stands for any text</Checkbox>
        </Form.Item>
      </div>
    </>
  )
}

function Numbers(): ReactElement {
  return (
    <>
      <div className="question-columns">
        <Form.Item name="value" label="Right number" rules={required('Give the right number.')}>
          <DecimalInput inputMode="text" />
        </Form.Item>
        <Form.Item name="tolerance" label="Give or take">
          <DecimalInput min={0} placeholder="0" />
        </Form.Item>
        <Form.Item name="unit" label="Unit">
          <Input />
        </Form.Item>
      </div>
      <Rows
        name="others"
        label="Other numbers"
        noun="number"
        least={0}
        extra="For another right answer, part marks, or feedback on a common mistake."
      >
        {(row) => (
          <>
            <Form.Item name={[row, 'value']} rules={required('Fill this in, or remove the row.')}>
              <DecimalInput
                inputMode="text"
                aria-label={`Number ${row + 1}`}
                placeholder="Number"
              />
            </Form.Item>
            <Form.Item name={[row, 'tolerance']}>
              <DecimalInput min={0} prefix="±" aria-label={`Margin ${row + 1}`} />
            </Form.Item>
            <Outcome row={row} />
          </>
        )}
      </Rows>
    </>
  )
}

function Pairs(): ReactElement {
  return (
    <>
      <Rows
        name="pairs"
        label="Pairs"
        noun="pair"
        least={2}
        extra={`The matches are always shuffled. ${MATHS_HELP}`}
      >
        {(row) => (
          <>
            <Line row={row} label="Item" />
            <Line row={row} field="match" label="Match" />
          </>
        )}
      </Rows>
      <Form.Item
        name="decoys"
        label="Extra matches that fit nothing"
        extra="Press Enter after each."
      >
        <Select mode="tags" open={false} suffixIcon={null} />
      </Form.Item>
    </>
  )
}
