const [WIDTH, LABELS, BARS, ROW, GAP] = [760, 300, 380, 20, 14];

/** Speed results as an SVG bar chart, on one scale. */
export function drawChart(results) {
  const fastest = Math.max(...results.map(({ speed }) => speed));
  let y = 30;
  const rows = results.map(({ job, name, speed }) => {
    const isOurs = name === 'Transloom';
    y += ROW + (isOurs ? GAP : 0);
    const length = Math.max(1, Math.round((speed / fastest) * BARS));
    const colour = isOurs ? '#2563eb' : name === 'by hand' ? '#cbd5e1' : '#64748b';
    return [
      isOurs ? `<text x="12" y="${y}" font-weight="bold">${job}</text>` : '',
      `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${name}</text>`,
      `<rect x="${LABELS}" y="${y - 12}" width="${length}" height="15" rx="2" fill="${colour}"/>`,
      `<text x="${LABELS + length + 6}" y="${y}">${speed.toFixed(speed < 10 ? 1 : 0)}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + ROW}" font-family="sans-serif" font-size="13" fill="#0f172a">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="26" font-size="15">Megabytes of input a second, as whole processes</text>',
    ...rows,
    '</svg>\n',
  ].join('\n');
}
