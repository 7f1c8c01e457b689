import { Button } from 'antd'
import { Search } from 'lucide-react'
import { type KeyboardEvent, type ReactElement, useEffect, useId, useRef, useState } from 'react'
import { useNavigate } from 'react-router'
import { Dialog } from '~admin/kit/dialog'
import { Failed } from '~admin/kit/loaded'
import { useMe } from '~client/identity'
import { counted } from '~client/labels'
import { MarkedMatches } from '~client/marked_matches'
import { useSearch } from '~client/use_search'
import { type Choice, groupsOf, hintFor, typesFor } from './choices'

const PER_TYPE = 8

export function SearchDialog({ onClose }: { onClose(hasChosen: boolean): void }): ReactElement {
  const me = useMe()
  const navigate = useNavigate()
  const listId = useId()
  const input = useRef<HTMLInputElement>(null)
  const [typed, setTyped] = useState('')
  const [place, setPlace] = useState(0)
  /** Enter was pressed before the answer came. */
  const wantsFirst = useRef(false)
  const { query, isSettled } = useSearch(typed, typesFor(me), PER_TYPE)

  const groups = groupsOf(me, typed, query.data?.data ?? [])
  const choices = [...groups.values()].flat()
  const active = choices[place] ?? choices[0]
  const idOf = (choice: Choice): string => `${listId}${choices.indexOf(choice)}`
  const activeId = active && idOf(active)

  function choose({ path }: Choice): void {
    onClose(true)
    void navigate(path)
  }

  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' })
  }, [activeId])

  useEffect(() => {
    if (!isSettled || !wantsFirst.current) return
    wantsFirst.current = false
    if (active) choose(active)
  })

  function onKeyDown(event: KeyboardEvent): void {
    // These keys also pick characters while Chinese or Japanese is being typed.
    if (event.nativeEvent.isComposing) return
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (step && active) {
      event.preventDefault()
      setPlace((choices.indexOf(active) + step + choices.length) % choices.length)
    } else if (event.key === 'Enter') {
      event.preventDefault()
      if (active && (isSettled || place > 0)) choose(active)
      else wantsFirst.current = !isSettled
    }
  }

  function status(): string {
    if (!typed.trim()) return hintFor(me)
    if (query.isPaused) return 'You are offline. The search will run when you are back.'
    if (!isSettled) return 'Searching…'
    if (choices.length === 0)
      return `Nothing matches “${typed.trim()}”. Try fewer or shorter words.`
    if (choices.every(({ approximate }) => approximate)) return 'No exact match. These are close.'
    if ([...groups.values()].some(({ length }) => length >= PER_TYPE))
      return 'These are the best matches. Type more to narrow them.'
    return counted(choices.length, 'result')
  }

  return (
    <Dialog
      className="search-dialog"
      title={<span className="visually-hidden">Search</span>}
      width={640}
      footer={null}
      closable={false}
      transitionName=""
      focusTriggerAfterClose={false}
      // The dialog takes the focus for itself as it opens.
      afterOpenChange={(isOpen) => isOpen && input.current?.focus()}
      onCancel={() => onClose(false)}
    >
      <div className="search-field">
        <Search size={20} aria-hidden />
        <input
          ref={input}
          autoFocus
          role="combobox"
          aria-label="Search"
          aria-autocomplete="list"
          aria-expanded={choices.length > 0}
          aria-controls={listId}
          aria-activedescendant={activeId}
          placeholder="A name, number or word"
          enterKeyHint="go"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          maxLength={200}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value)
            setPlace(0)
            wantsFirst.current = false
          }}
          onKeyDown={onKeyDown}
        />
        <Button type="text" onClick={() => onClose(false)}>
          Close
        </Button>
      </div>

      <div
        id={listId}
        className="search-results"
        role="listbox"
        aria-label="Results"
        hidden={!active}
      >
        {[...groups].map(([group, members]) => (
          <div key={group} role="group" aria-label={group}>
            <div className="navigation-group" aria-hidden>
              {group}
            </div>
            {members.map((choice) => (
              <div
                key={choice.path}
                id={idOf(choice)}
                role="option"
                aria-selected={choice === active}
                onMouseMove={() => setPlace(choices.indexOf(choice))}
                onClick={() => choose(choice)}
              >
                <ChoiceText choice={choice} typed={typed} />
              </div>
            ))}
          </div>
        ))}
      </div>

      {query.error ? (
        <Failed error={query.error} retry={query.refetch} />
      ) : (
        <p className="search-status" role="status">
          {status()}
        </p>
      )}
    </Dialog>
  )
}

function ChoiceText({ choice, typed }: { choice: Choice; typed: string }): ReactElement {
  const { icon: Icon, title, detail, snippet } = choice
  // An invoice's detail has its student's name already.
  const notes = [detail, snippet && !detail?.includes(snippet) ? snippet : null]

  return (
    <>
      <Icon size={18} aria-hidden />
      <div>
        <MarkedMatches text={title} typed={typed} />
        {notes.map(
          (note, index) =>
            note && (
              <small key={index}>
                <MarkedMatches text={note} typed={typed} />
              </small>
            )
        )}
      </div>
    </>
  )
}
