export function dialectOf(text) {
  return { isMathematica: /==|Sqrt\[|Out\[|_\]|\(\*|\{[xyz] ->/.test(text), isLatex: text.includes("\\") };
}
