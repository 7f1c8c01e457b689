import { Grid } from 'antd'
import { createContext, type Dispatch, type SetStateAction, use, useEffect, useState } from 'react'

type CountDialogs = Dispatch<SetStateAction<number>>

export const LayoutContext = createContext<CountDialogs | null>(null)

/**
 * For a part that is drawn anew at a phone's width. It keeps its layout while a dialog inside its
 * `LayoutContext` is open, or turning the phone would close the dialog and lose what was typed.
 */
export function useLayout(): { isNarrow: boolean; countDialogs: CountDialogs } {
  const isNarrowNow = !Grid.useBreakpoint().md
  const [isNarrow, setIsNarrow] = useState(isNarrowNow)
  const [dialogs, countDialogs] = useState(0)
  if (dialogs === 0 && isNarrow !== isNarrowNow) setIsNarrow(isNarrowNow)

  return { isNarrow, countDialogs }
}

export function useHeldLayout(): void {
  const countDialogs = use(LayoutContext)
  useEffect(() => {
    countDialogs?.((open) => open + 1)
    return () => countDialogs?.((open) => open - 1)
  }, [countDialogs])
}
