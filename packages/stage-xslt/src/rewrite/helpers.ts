/** How the names of the functions start that are added to a style sheet. It needs no prefix, which a result would copy. */
export const OWN = 'Q{urn:transloom:xslt}';

const XS = 'http://www.w3.org/2001/XMLSchema';

function declaration(name: string, parameters: string[], body: string): string {
  const declared = parameters.map((parameter) => `<xsl:param name="${parameter}"/>`).join('');
  const namespaces = `xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="${XS}"`;
  return `<xsl:function ${namespaces} version="3.0" name="${OWN}${name}">${declared}${body}</xsl:function>`;
}

const gives = (expression: string): string => `<xsl:sequence select="${expression}"/>`;

/** Numbers as XPath 1.0 writes them (its section 4.2). Other items stay as they are. */
const TEXT = gives(`$items ! (
  if (not(. instance of xs:numeric)) then .
  else if (. instance of xs:decimal) then string(.)
  else if (. ne .) then 'NaN'
  else if (. eq 0) then '0'
  else if (abs(.) eq xs:double('INF')) then replace(string(.), 'INF', 'Infinity')
  else string(xs:decimal(.)))`);

/** Copied values are text in 1.0, so no space comes between two of them. */
const COPY = `<xsl:choose>
  <xsl:when test="$items instance of xs:anyAtomicType"><xsl:value-of select="${OWN}spell($items)"/></xsl:when>
  <xsl:otherwise>${gives('$items')}</xsl:otherwise>
</xsl:choose>`;

/** XPath 1.0's `!=`, which compares with a number as numbers. */
const DIFFER = `<xsl:choose>
  <xsl:when test="(some $each in ($left, $right) satisfies $each instance of xs:numeric)
    and not(some $each in ($left, $right) satisfies $each instance of xs:boolean)">
    ${gives('some $a in $left, $b in $right satisfies number($a) ne number($b)')}
  </xsl:when>
  <xsl:otherwise><xsl:sequence version="1.0" select="$left != $right"/></xsl:otherwise>
</xsl:choose>`;

const NUMBERS = gives('$items ! (if (. instance of node()) then number(.) else .)');

/** A decimal with only the digits that a picture with an exponent shows, which must be few enough for a double. */
const ROUNDED_TO_MANTISSA = `(if (not($n instance of xs:decimal)) then $n else
  let $text := string(abs($n)),
    $magnitude := if (abs($n) ge 1) then string-length(replace($text, '[.].*', ''))
      else -string-length(replace($text, '^0[.](0*).*', '$1')),
    $digits := string-length(replace(substring-before($mantissa || $point, $point), '[^0-9]', ''))
      + string-length(replace(substring-after($mantissa, $point), '[^0-9#]', '')),
    $rounded := round-half-to-even($n, max(($digits, 1)) - $magnitude)
  return if (string-length(replace(translate(string($rounded), '-.', ''), '^0+|0+$', '')) le 15) then $rounded
    else error(QName('', 'FODF1310'), 'format-number() cannot write ' || $n || ' exactly with an exponent.'))`;

/**
 * Gives the number and picture to hand to format-number(). The engine formats a double's shortest spelling, so it loses
 * digits of a long decimal and garbles a tiny number. Those get a stand-in of the same shape, and then their digits.
 * In 1.0, the picture `#.##` means `0.##`, as it does to Xalan.
 */
const PLAN = gives(`
  let $given := if ($isVersion1) then data($value[1]) else data($value),
    $picture := if (not($isVersion1) or empty($point)) then $written else string-join(tokenize($written, ';') !
      (if (contains(., '0') or not(contains(., '#' || $point))) then .
      else substring-before(., '#' || $point) || '0' || $point || substring-after(., '#' || $point)), ';'),
    $n := if ($given instance of xs:untypedAtomic and not($isVersion1)) then xs:double($given)
      else if ($isVersion1 and not($given instance of xs:numeric)) then number($given) else $given,
    $isTiny := $n instance of xs:numeric and $n ne 0 and abs($n) lt 0.000001,
    $isLong := $n instance of xs:decimal and string-length(replace(translate(string($n), '-.', ''), '^0+|0+$', '')) gt 15,
    $mayTie := $n instance of xs:decimal and not($isVersion1) and matches(string($n), '[.].*5$')
  return if (not($isTiny or $isLong or $mayTie)) then [$n, $picture, '']
  else if (empty($point)) then (
    if ($isTiny or $isLong) then error(QName('', 'FODF1310'),
      'format-number() cannot write ' || $n || ' exactly with a decimal format that has its own digits or signs.')
    else [$n, $picture, ''])
  else
    let $parts := tokenize($picture, ';'),
      $part := string(if ($n lt 0) then $parts[last()] else $parts[1]),
      $mantissa := replace($part, '([0-9#])([^0-9#]?)e[0-9].*', '$1$2')
    return if ($mantissa ne $part) then [${ROUNDED_TO_MANTISSA}, $picture, '']
    else let $scale := if (contains($part, '%')) then 100 else if (contains($part, '&#x2030;')) then 1000 else 1,
      $after := substring-after($part, $point),
      $places := string-length(replace($after, '[^0-9#]', '')),
      $rounded := string(round-half-to-even(abs(xs:decimal($n)) * $scale, $places)),
      $whole := replace($rounded, '^0|[.].*', ''),
      $fraction := substring-after($rounded, '.'),
      $shown := max((string-length($fraction), string-length(replace($after, '[^0-9]', '')))),
      $signs := string-to-codepoints($after) ! codepoints-to-string(.),
      $fixed := if (not(contains($part, $point))) then $part else substring-before($part, $point) || $point || string-join(
        for $at in 1 to count($signs) return
          if ($signs[$at] eq '#' and string-length(replace(substring($after, 1, $at), '[^0-9#]', '')) le $shown)
          then '0' else $signs[$at]),
      $size := if ($whole) then xs:double('2e' || string-length($whole) - 1) else if ($fraction) then 0.2e0 else 0e0
    return [
      (if ($n lt 0) then -$size else $size) div $scale,
      if ($n lt 0 and $parts[2]) then $parts[1] || ';' || $fixed else $fixed,
      $whole || substring($fraction || string-join((1 to $shown) ! '0'), 1, $shown)]`);

/** Puts a plan's digits in the place of the last digits of the stand-in's text. */
const FILL = gives(`
  if ($digits eq '') then $text else
    let $signs := string-to-codepoints($text),
      $places := (1 to count($signs))[let $at := . return $signs[$at] = (48 to 57)],
      $own := string-to-codepoints($digits)
    return codepoints-to-string(for $at in 1 to count($signs) return
      (index-of($places, $at) ! (let $nth := . - count($places) + count($own) return $own[$nth]), $signs[$at])[1])`);

/** The declarations of those functions that the texts call. `points` has each plain decimal format's separator. */
export function helpersFor(texts: readonly string[], points: ReadonlyMap<string, string>): string {
  const calls = (name: string): boolean => texts.some((text) => text.includes(`${OWN}${name}(`));
  const entries = [...points].map(([name, point]) => `'${name}': codepoints-to-string(${point.codePointAt(0) ?? 46})`);
  const point = `<xsl:variable name="point" select="map { ${entries.join()} }(replace(string($format), '.*[:}]', ''))"/>`;
  return [
    calls('spell') || calls('copy') ? declaration('spell', ['items'], TEXT) : '',
    calls('copy') ? declaration('copy', ['items'], COPY) : '',
    calls('differ') ? declaration('differ', ['left', 'right'], DIFFER) : '',
    calls('numbers') ? declaration('numbers', ['items'], NUMBERS) : '',
    calls('plan') ? declaration('plan', ['value', 'written', 'format', 'isVersion1'], point + PLAN) : '',
    calls('fill') ? declaration('fill', ['text', 'digits'], FILL) : '',
  ].join('');
}
