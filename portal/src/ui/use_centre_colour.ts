import { useLayoutEffect } from 'react'

/** The stylesheet derives the brand's shades from it. */
export function useCentreColour(colour: string): void {
  useLayoutEffect(() => {
    document.documentElement.style.setProperty('--centre-colour', colour)
  }, [colour])
}
