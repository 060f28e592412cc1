interface Policy {
  createHTML(text: string): string
}

const policyName = 'pikelet-xml'
/** `null` where the page has no Trusted Types, or does not allow the policy. */
let policy: Policy | null | undefined

/**
 * Under Trusted Types, `DOMParser` refuses a string even as XML. The policy that lets it through is
 * private to this module, and the document that it makes runs no script and loads nothing.
 */
function createPolicy(): Policy | null {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy }
  }
  try {
    return trustedTypes?.createPolicy(policyName, { createHTML: (text) => text }) ?? null
  } catch {
    return null
  }
}

function parseTrusted(text: string): Document {
  if (typeof DOMParser === 'undefined') {
    throw new Error("there is no DOMParser here. Provide one, or ask for response: 'plain'")
  }
  if (policy === undefined) policy = createPolicy()
  try {
    return new DOMParser().parseFromString(policy?.createHTML(text) ?? text, 'application/xml')
  } catch (cause) {
    if (policy || !('trustedTypes' in globalThis)) throw cause
    const advice = `add ${policyName} to the trusted-types of the page's Content-Security-Policy`
    throw new Error(advice, { cause })
  }
}

export function parseXml(text: string): Document {
  const parsed = parseTrusted(text)
  // DOMParser reports bad XML by adding an element in the XHTML namespace, or in one of Mozilla's.
  const fault = Array.from(parsed.getElementsByTagName('parsererror')).find((element) =>
    /\/1999\/xhtml$|\/parsererror\.xml$/.test(element.namespaceURI ?? ''),
  )
  if (fault) throw new SyntaxError((fault.querySelector('div') ?? fault).textContent.trim())
  return parsed
}

/** A document with no root element, for a response that has no body. */
export function emptyXml(): Document {
  const parsed = parseTrusted('<empty/>')
  parsed.removeChild(parsed.documentElement)
  return parsed
}
