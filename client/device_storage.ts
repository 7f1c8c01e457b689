const PREFIX = 'aetherlearn.kept.'

/** The `localStorage` key for something that one user keeps on this device until signing out. */
export function keptKey(userId: string, name: string): string {
  return `${PREFIX}${userId}.${name}`
}

export function forgetKept(userId: string): void {
  try {
    sessionStorage.clear()
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(keptKey(userId, '')))
    for (const key of keys) localStorage.removeItem(key)
  } catch {
    // A browser that refuses storage has kept nothing.
  }
}
