// A straight piece of a function, along its last operand. It is an array, so that it passes numbers with no boxing.

/** It holds at and above `from`, and below `to`, for the earlier `operands` that it was found with. */
export const PIECE = { from: 0, to: 1, origin: 2, width: 3, value: 4, rise: 5, operands: 6 };

/** It holds nowhere at first. */
export function newPiece(operands: number): Float64Array {
  return new Float64Array(new ArrayBuffer(8 * (PIECE.operands + operands)));
}

/** Makes it good for the operands in hand alone. */
export function setPoint(piece: Float64Array, value: number): void {
  piece[PIECE.from] = piece[PIECE.to] = piece[PIECE.rise] = 0;
  piece[PIECE.value] = value;
}

function onLine(piece: string, last: string): string {
  const [origin, width, value, rise] = [PIECE.origin, PIECE.width, PIECE.value, PIECE.rise].map(
    (at) => `${piece}[${at}]`,
  );
  return `${rise} === 0 ? ${value} : ${value} + ((${last} - ${origin}) / ${width}) * ${rise}`;
}

export const valueOn = new Function('piece', 'last', `return ${onLine('piece', 'last')}`) as (
  piece: Float64Array,
  last: number,
) => number;

/** JavaScript for the function's value. It calls `find` only if the operands have left the piece. */
export function readPiece(piece: string, find: string, operands: string[]): string {
  const last = operands[operands.length - 1];
  const cells = operands.map((_, at) => `${piece}[${PIECE.operands + at}]`);
  const holds = [
    `${last} >= ${piece}[${PIECE.from}] && ${last} < ${piece}[${PIECE.to}]`,
    ...operands.slice(0, -1).map((operand, at) => `${operand} === ${cells[at]}`),
  ];
  const put = operands.map((operand, at) => `${cells[at]} = ${operand}, `).join('');
  return `((${holds.join(' && ')}) || (${put}${find}(${piece})), ${onLine(piece, last)})`;
}
